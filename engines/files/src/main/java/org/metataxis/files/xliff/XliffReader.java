package org.metataxis.files.xliff;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.xml.XmlCursor;
import org.metataxis.files.xml.XmlElement;

/** Streams the units of an XLIFF file of version 1 or 2. */
public final class XliffReader {
  /** They hold suggestions and other data, with sources and targets of their own. */
  private static final Set<String> ASIDES =
      Set.of("alt-trans", "bin-unit", "matches", "glossary", "resourceData");

  /** A segment that stands outside any unit is taken as one. */
  private static final Set<String> UNITS = Set.of("trans-unit", "unit", "segment");

  private final XmlCursor cursor;
  private final List<XliffLanguages> declarations = new ArrayList<>();
  private final Deque<Scope> scopes = new ArrayDeque<>(List.of(new Scope(1, true)));
  private final boolean secondVersion;
  private XliffLanguages languages;

  /** A file or a group that is open. */
  private record Scope(int depth, boolean translatable) {}

  /** Takes a cursor at the root element. */
  public XliffReader(XmlCursor cursor, Object file) {
    this.cursor = cursor;
    XmlElement root = cursor.opened();
    if (!root.name().equals("xliff")) {
      throw new BadInputException(
          file, root.line(), "is not XLIFF: its root is <" + root.name() + ">");
    }
    languages = new XliffLanguages(root);
    secondVersion = root.get("version").startsWith("2");
    if (secondVersion) {
      declarations.add(languages);
    }
  }

  /** Returns the next unit, or null after the last. */
  public @Nullable XliffUnit next() {
    while (cursor.nextStart()) {
      while (scopes.element().depth() >= cursor.depth()) {
        scopes.pop();
      }
      String name = cursor.name();
      if (UNITS.contains(name)) {
        XmlElement unit = cursor.whole();
        return new XliffUnit(unit, languages, isTranslatable(unit));
      } else if (name.equals("file") || name.equals("group")) {
        enter(cursor.opened());
      } else if (ASIDES.contains(name)) {
        cursor.whole();
      }
    }
    return null;
  }

  /** Returns the elements so far that declare languages: each file in XLIFF 1, the root in 2. */
  public List<XliffLanguages> declarations() {
    return declarations;
  }

  private void enter(XmlElement scope) {
    scopes.push(new Scope(cursor.depth(), isTranslatable(scope)));
    if (scope.name().equals("file") && !secondVersion) {
      XliffLanguages own = new XliffLanguages(scope);
      declarations.add(own);
      if (!own.source().isEmpty() || !own.target().isEmpty()) {
        languages = own;
      }
    }
  }

  private boolean isTranslatable(XmlElement element) {
    String wish = element.get("translate");
    return wish.isEmpty() ? scopes.element().translatable() : !wish.equals("no");
  }
}
