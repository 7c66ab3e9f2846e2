package org.metataxis.files.corpus.format;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.XmlSource;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;

/**
 * Streams the units of a TMX file. A unit that lacks one of the languages has an empty side. No DTD
 * is read and no entity is resolved, so nothing but the file is ever opened.
 */
final class TmxReader implements TextPairReader {
  /** Inline elements that hold the original format's markup, not text. */
  private static final Set<String> CODES = Set.of("bpt", "ept", "it", "ph", "ut");

  private static final Pattern BREAK = Pattern.compile("(?i)<br\\b|\\\\(line|tab|par)\\b");
  private static final Pattern BREAK_TYPE =
      Pattern.compile("(?i)(x-)?(lb|pb|cb|br|tab|line-?break|newline)");

  /** The type of the property that holds a unit's key. */
  static final String CONTEXT = "x-context";

  private static final int LANGUAGES_NAMED = 20;

  private final Reader text;
  private final BitextFile corpus;
  private final XMLStreamReader xml;
  private final CorpusTally tally;
  private final Set<String> languages = new TreeSet<>();
  private final Map<String, int[]> closeness = new HashMap<>();
  private boolean foundPair;
  private int line = 1;

  /** Takes a parser at the root element. */
  TmxReader(XMLStreamReader xml, Reader text, BitextFile corpus, CorpusTally tally) {
    this.tally = tally;
    this.xml = xml;
    this.text = text;
    this.corpus = corpus;
  }

  @Override
  public @Nullable TextPair next() {
    try {
      while (xml.hasNext()) {
        xml.next();
        if (opens("tu")) {
          line = xml.getLocation().getLineNumber();
          return unit();
        }
      }
    } catch (XMLStreamException e) {
      throw XmlSource.malformed(corpus.file(), line, e);
    }
    if (!foundPair) {
      throw new ForeignFileException(
          "no unit has both %s and %s. Its languages are %s"
              .formatted(corpus.sourceLanguage(), corpus.targetLanguage(), languages));
    }
    return null;
  }

  /** Gives each side the variant whose language is closest, the first among equals. */
  private TextPair unit() throws XMLStreamException {
    String[] sides = {"", ""};
    int[] best = new int[2];
    int[] fit = new int[2];
    String language = "";
    String context = "";
    String[] chosen = {"", ""};
    while (xml.next() != XMLStreamConstants.END_ELEMENT || !xml.getLocalName().equals("tu")) {
      if (opens("tuv")) {
        language = language();
        fit = closeness.computeIfAbsent(language, this::fit);
      } else if (opens("prop") && CONTEXT.equals(xml.getAttributeValue(null, "type"))) {
        context = segment();
      } else if (opens("seg")) {
        String segment = segment();
        int side = fit[1] > fit[0] || (fit[1] == fit[0] && best[0] >= fit[0]) ? 1 : 0;
        if (fit[side] > best[side] && !segment.isBlank()) {
          best[side] = fit[side];
          sides[side] = segment;
          chosen[side] = language;
        }
      }
    }
    if (best[0] > 0 && best[1] > 0) {
      foundPair = true;
      tally.took(corpus.sourceLanguage(), chosen[0]);
      tally.took(corpus.targetLanguage(), chosen[1]);
    }
    return TextPair.ofLines(sides[0], sides[1]).in(context);
  }

  private int[] fit(String language) {
    if (languages.size() < LANGUAGES_NAMED) {
      languages.add(language);
    }
    return new int[] {
      LanguageCode.closeness(corpus.sourceLanguage(), language),
      LanguageCode.closeness(corpus.targetLanguage(), language)
    };
  }

  /** Reads {@code xml:lang}, or the plain {@code lang} of TMX 1.1. */
  private String language() {
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      if (xml.getAttributeLocalName(i).equals("lang")) {
        return xml.getAttributeValue(i).strip();
      }
    }
    return "und";
  }

  private String segment() throws XMLStreamException {
    StringBuilder segment = new StringBuilder();
    StringBuilder code = new StringBuilder();
    int codeDepth = 0;
    for (int depth = 1; depth > 0; ) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          depth++;
          if (codeDepth == 0 && CODES.contains(xml.getLocalName())) {
            codeDepth = depth;
            code.setLength(0);
            boolean isBreak =
                BREAK_TYPE
                    .matcher(Objects.requireNonNullElse(xml.getAttributeValue(null, "type"), ""))
                    .matches();
            segment.append(isBreak ? " " : "");
          }
        }
        case XMLStreamConstants.END_ELEMENT -> {
          if (depth-- == codeDepth) {
            codeDepth = 0;
            segment.append(
                BREAK.matcher(code).find() || (code.length() > 0 && code.toString().isBlank())
                    ? " "
                    : "");
          }
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA, XMLStreamConstants.SPACE ->
            (codeDepth == 0 ? segment : code).append(xml.getText());
        case XMLStreamConstants.ENTITY_REFERENCE ->
            throw new BadInputException(
                corpus.file(),
                xml.getLocation().getLineNumber(),
                "the entity &" + xml.getLocalName() + "; is not read. Write the text itself");
        default -> {}
      }
    }
    return segment.toString();
  }

  private boolean opens(String element) {
    return xml.isStartElement() && xml.getLocalName().equals(element);
  }

  @Override
  public String position() {
    return corpus.file() + ", line " + line;
  }

  @Override
  public void close() {
    try {
      text.close();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot close " + corpus.file(), e);
    }
  }
}
