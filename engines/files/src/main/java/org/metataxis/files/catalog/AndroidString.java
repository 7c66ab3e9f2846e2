package org.metataxis.files.catalog;

import java.util.HashSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.files.xml.XmlElement;

/**
 * The content of one of Android's strings. In its message, elements and escaped HTML are both tags,
 * and each goes back to being what it was.
 */
final class AndroidString {
  private static final Pattern TOKEN =
      Pattern.compile("(?s)\\\\u\\p{XDigit}{4}|\\\\.|\"|\\s+|[^\\\\\"\\s]+");
  private static final Pattern TAG = Pattern.compile("</?([^\\s/<>]+)[^<>]*>");

  private final String content;
  private final StringBuilder message = new StringBuilder();
  private final Set<String> elements = new HashSet<>();
  private boolean quoted;

  AndroidString(XmlElement string, String xml) {
    content = string.content(xml);
    read(string, xml, true);
  }

  private void read(XmlElement parent, String xml, boolean outermost) {
    int count = parent.children().size();
    for (int i = 0; i <= count; i++) {
      String text = parent.textBefore(i);
      text = outermost && i == 0 ? text.stripLeading() : text;
      addText(outermost && i == count ? text.replaceFirst("(?<![\\\\\\s])\\s+$", "") : text);
      if (i < count) {
        XmlElement child = parent.children().get(i);
        elements.add(child.qualifiedName());
        message.append(child.startTag(xml));
        read(child, xml, false);
        message.append(xml, child.contentEnd(), child.end());
      }
    }
  }

  /** Outside of double quotes, a run of white space is one space. */
  private void addText(String text) {
    for (Matcher token = TOKEN.matcher(text); token.find(); ) {
      if (token.group().equals("\"")) {
        quoted = !quoted;
      } else {
        message.append(token.group().isBlank() && !quoted ? " " : Escapes.resolve(token.group()));
      }
    }
  }

  String message() {
    return message.toString();
  }

  /** Returns a translation as the content of the element. */
  String spell(String translation) {
    StringBuilder written = new StringBuilder();
    int reached = 0;
    for (Matcher tag = TAG.matcher(translation); tag.find(); ) {
      if (elements.contains(tag.group(1))) {
        written.append(escape(translation.substring(reached, tag.start()))).append(tag.group());
        reached = tag.end();
      }
    }
    String whole =
        written
            .append(escape(translation.substring(reached)))
            .toString()
            .replaceAll("^ | $|(?<= ) ", "\\\\u0020")
            .replaceFirst("^[@?]", "\\\\$0");
    return isCharacterData()
        ? "<![CDATA[" + whole.replace("]]>", "]]]]><![CDATA[>") + "]]>"
        : whole;
  }

  private boolean isCharacterData() {
    return elements.isEmpty() && content.strip().startsWith("<![CDATA[");
  }

  private String escape(String text) {
    String escaped = Escapes.apply(text, "'\"", "\\u", false);
    return isCharacterData() ? escaped : XmlCatalogs.escape(escaped, content);
  }
}
