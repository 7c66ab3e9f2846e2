package org.metataxis.files.corpus.format;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.metataxis.files.xliff.InlineKind;
import org.metataxis.files.xml.XmlElement;

/**
 * The text of an XLIFF {@code source} or {@code target}. Inline codes leave nothing of their
 * markup; one that stands for a placeholder leaves that, and one for a line break a space.
 *
 * @param segments the stretches that XLIFF 1.2 marks as segments, by their ids
 */
record XliffText(String whole, Map<String, String> segments) {
  static final XliffText ABSENT = new XliffText("", Map.of());

  private static final Pattern PLACEHOLDER =
      Pattern.compile("%\\S{1,40}|\\$\\w{1,40}|[$#%]?\\{[^\\\\<>]{1,80}}");
  private static final Pattern BREAK = Pattern.compile("(?i)<br\\b|\\\\(line|tab|par|n|t)\\b");

  /**
   * Returns the text in an element.
   *
   * @param data the unit's {@code originalData}, by id
   */
  static XliffText of(XmlElement element, Map<String, String> data, Path file) {
    StringBuilder text = new StringBuilder(element.textBefore(0));
    Map<String, String> segments = new LinkedHashMap<>();
    int next = 1;
    for (XmlElement child : element.children()) {
      switch (InlineKind.of(child)) {
        case START, END, PLACEHOLDER, ISOLATED -> text.append(code(child, data));
        case CHARACTER -> text.appendCodePoint(InlineKind.codePoint(child, file));
        case SEGMENT -> {
          String segment = of(child, data, file).whole;
          segments.merge(child.get("mid"), segment, String::concat);
          text.append(segment);
        }
        case ENCLOSING, FOREIGN -> {
          if (!child.get("mtype").endsWith("-deleted")) {
            XliffText inner = of(child, data, file);
            inner.segments.forEach((id, segment) -> segments.merge(id, segment, String::concat));
            text.append(inner.whole);
          }
        }
      }
      text.append(element.textBefore(next++));
    }
    return new XliffText(text.toString(), segments);
  }

  private static String code(XmlElement code, Map<String, String> data) {
    boolean isBreak =
        code.get("ctype").matches("lb|pb|x-tab") || code.get("subType").matches("xlf:(lb|pb)");
    List<String> spellings =
        List.of(
            data.getOrDefault(code.get("dataRef"), ""),
            code.get("equiv-text"),
            code.get("disp"),
            code.get("equiv"),
            code.text());
    if (isBreak || spellings.stream().anyMatch(spelling -> BREAK.matcher(spelling).find())) {
      return " ";
    }
    boolean alone = InlineKind.of(code) == InlineKind.PLACEHOLDER;
    return spellings.stream()
        .filter(spelling -> alone && PLACEHOLDER.matcher(spelling).matches())
        .findFirst()
        .orElse("");
  }
}
