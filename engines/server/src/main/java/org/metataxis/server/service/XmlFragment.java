package org.metataxis.server.service;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.metataxis.files.document.UnitDocument;
import org.metataxis.files.xml.XmlCursor;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.markup.ReviewNote;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.Rewriting;
import org.metataxis.language.unit.Unit;

/** A text with tags of XML, as a document. */
final class XmlFragment implements UnitDocument {

  private static final String CLOSING = "</text>";

  /** What may stand only before a root. */
  private static final Pattern PROLOG =
      Pattern.compile("\\A(?:\\s*<\\?xml\\s[^>]*>)?(?:\\s*<!DOCTYPE[^\\[>]*>)?");

  private static final Pattern PREFIX = Pattern.compile("[<\\s](?!xml)([A-Za-z_][\\w.-]*+):");

  private final TextFormat.Xml format;
  private final String prolog;
  private final String wrapped;
  private final XmlElement root;
  private final List<MarkedText> units = new ArrayList<>();

  XmlFragment(String text, TextFormat.Xml format) {
    this.format = format;
    Matcher start = PROLOG.matcher(text);
    prolog = start.find() ? start.group() : "";
    wrapped = opening(text) + text.substring(prolog.length()) + CLOSING;
    root = XmlCursor.parse(wrapped, TextService.NAME);
    rewrite(
        Rewriting.NO_LANGUAGE,
        unit -> {
          units.add(unit.marked());
          return Optional.empty();
        });
  }

  /** The prefixes in a part of a document were declared outside it. */
  private static String opening(String text) {
    return PREFIX
        .matcher(text)
        .results()
        .map(found -> " xmlns:%1$s='%1$s'".formatted(found.group(1)))
        .distinct()
        .collect(Collectors.joining("", "<text", ">"));
  }

  @Override
  public List<MarkedText> units() {
    return Collections.unmodifiableList(units);
  }

  @Override
  public void write(
      List<MarkedText> translations,
      List<ReviewNote> reviews,
      String targetLanguage,
      OutputStream out)
      throws IOException {
    Iterator<MarkedText> next = translations.iterator();
    String written = rewrite(targetLanguage, unit -> Optional.of(unit.write(next.next())));
    out.write(written.getBytes(StandardCharsets.UTF_8));
  }

  private String rewrite(String language, Function<Unit, Optional<List<Piece>>> action) {
    String written =
        new AnyXml(wrapped, root, format, new UnitAction(language, action)).translated(root, true);
    return prolog + written.substring(root.contentStart(), written.length() - CLOSING.length());
  }

  private record UnitAction(String language, Function<Unit, Optional<List<Piece>>> action)
      implements Rewriting {
    @Override
    public Optional<List<Piece>> translate(List<Piece> pieces) {
      return Optional.of(new Unit(pieces)).filter(Unit::hasWords).flatMap(action);
    }

    @Override
    public Optional<String> note() {
      return Optional.empty();
    }
  }
}
