package org.metataxis.files.corpus.format;

import static org.metataxis.files.corpus.format.XliffText.attribute;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.XmlSource;

/** Streams the segments of an XLIFF file of version 1 or 2. */
final class XliffEntries implements Entries {
  /** They hold suggestions and other data, with sources and targets of their own. */
  private static final Set<String> ASIDES =
      Set.of("alt-trans", "bin-unit", "matches", "glossary", "resourceData", "ignorable");

  private static final Set<String> SCOPES = Set.of("file", "group", "unit", "trans-unit");
  private static final Pattern UNFINISHED = Pattern.compile("new|initial|.*needs-.*");
  private static final Pattern SUGGESTED =
      Pattern.compile(".*(fuzzy|suggestion|rejected|needs-).*");
  private static final Set<String> ACCEPTED = Set.of("final", "signed-off", "reviewed");

  private final XMLStreamReader xml;
  private final Reader text;
  private final Path file;
  private final Deque<Entry> ready = new ArrayDeque<>();

  /** For each open scope, whether its text is to be translated. */
  private final Deque<Boolean> translatable = new ArrayDeque<>(List.of(true));

  private final Map<String, String> data = new HashMap<>();
  private Languages languages;
  private int line = 1;

  /** Takes a parser at the root element. */
  XliffEntries(XMLStreamReader xml, Reader text, Path file) {
    this.xml = xml;
    this.text = text;
    this.file = file;
    languages = new Languages(attribute(xml, "srcLang"), attribute(xml, "trgLang"), false);
  }

  @Override
  public @Nullable Entry next() {
    try {
      while (ready.isEmpty() && xml.hasNext()) {
        xml.next();
        if (xml.isStartElement()) {
          open(xml.getLocalName());
        } else if (xml.isEndElement() && SCOPES.contains(xml.getLocalName())) {
          translatable.pop();
        }
      }
    } catch (XMLStreamException e) {
      throw XmlSource.malformed(file, line, e);
    }
    return ready.poll();
  }

  private void open(String element) throws XMLStreamException {
    if (SCOPES.contains(element)) {
      String flag = attribute(xml, "translate");
      translatable.push(flag.isEmpty() ? translatable.element() : !flag.equals("no"));
      data.clear();
    }
    switch (element) {
      case "file" -> languages = declared("source-language", "target-language");
      case "data" -> data.put(attribute(xml, "id"), XliffText.content(xml, file));
      case "segment" -> unit();
      case "trans-unit" -> {
        unit();
        translatable.pop();
      }
      default -> {
        if (ASIDES.contains(element)) {
          XliffText.content(xml, file);
        }
      }
    }
  }

  /** XLIFF 1 declares the languages for each file, and XLIFF 2 once for all. */
  private Languages declared(String source, String target) {
    return attribute(xml, source).isEmpty() && attribute(xml, target).isEmpty()
        ? languages
        : new Languages(attribute(xml, source), attribute(xml, target), false);
  }

  /** Reads a {@code trans-unit} or a {@code segment} to its end. */
  private void unit() throws XMLStreamException {
    line = xml.getLocation().getLineNumber();
    boolean wanted =
        translatable.element() && !attribute(xml, "restype").equals("x-gettext-domain-header");
    String approved = attribute(xml, "approved");
    String state = attribute(xml, "state");
    String qualifier = attribute(xml, "subState");
    Languages own = languages;
    Map<String, XliffText> parts = new HashMap<>();
    while (xml.next() != XMLStreamConstants.END_ELEMENT) {
      if (!xml.isStartElement()) {
        continue;
      }
      String name = xml.getLocalName();
      if (name.equals("target")) {
        state += attribute(xml, "state");
        qualifier += attribute(xml, "state-qualifier");
        String language = attribute(xml, "lang");
        own = language.isEmpty() ? own : new Languages(own.source(), language, false);
      }
      if (name.equals("source") || name.equals("seg-source") || name.equals("target")) {
        parts.putIfAbsent(name, XliffText.read(xml, data, file));
      } else {
        XliffText.content(xml, file);
      }
    }
    add(parts, own, wanted ? flaw(approved, state, qualifier) : SkipReason.NO_TRANSLATION);
  }

  /** Most tools write no state, so a unit without one counts as finished. */
  private static @Nullable SkipReason flaw(String approved, String state, String qualifier) {
    if (approved.equals("yes") || ACCEPTED.contains(state)) {
      return null;
    }
    return UNFINISHED.matcher(state).matches()
            || SUGGESTED.matcher(qualifier).matches()
            || (approved.equals("no") && state.isEmpty())
        ? SkipReason.UNREVIEWED
        : null;
  }

  private void add(Map<String, XliffText> parts, Languages own, @Nullable SkipReason flaw) {
    String place = file + ", line " + line;
    XliffText target = parts.getOrDefault("target", XliffText.ABSENT);
    Map<String, String> segments = parts.getOrDefault("seg-source", XliffText.ABSENT).segments();
    if (segments.isEmpty() || target.segments().isEmpty()) {
      String source = parts.getOrDefault("source", XliffText.ABSENT).whole();
      ready.add(new Entry(source, target.whole(), own, flaw, place));
    } else {
      segments.forEach(
          (id, source) ->
              ready.add(
                  new Entry(source, target.segments().getOrDefault(id, ""), own, flaw, place)));
    }
  }

  @Override
  public void close() {
    try {
      text.close();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot close " + file, e);
    }
  }
}
