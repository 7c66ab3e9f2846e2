package org.metataxis.formats.office;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.language.message.MessageSyntax;
import org.metataxis.language.message.MessageTranslator;
import org.metataxis.language.unit.Rewriting;

/** The strings of Excel's cells and comments. */
final class CellProse extends DrawingProse {
  private static final Set<String> STRINGS = Set.of("si", "is", "text");

  /** Excel's spelling of a character that XML cannot hold. */
  private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

  private static final Pattern ESCAPED =
      Pattern.compile("_(?=x\\p{XDigit}{4}_)|[\\p{Cntrl}&&[^\\t\\n]]");

  /** What shows a cell to hold a web page's text or a program's message. */
  private static final Pattern MARKUP =
      Pattern.compile("</\\w+>|\\*\\*\\p{L}|]\\(\\S|,\\s*(?:plural|select)\\s*,");

  private final SheetNames names;
  private final MessageTranslator messages;

  CellProse(String xml, SheetNames names, Rewriting rewriting) {
    super(xml, rewriting);
    this.names = names;
    messages = new MessageTranslator(rewriting);
  }

  /** Resolves Excel's escapes. */
  static String decoded(String written) {
    return ESCAPE
        .matcher(written)
        .replaceAll(
            found ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
  }

  /** Returns a text with Excel's escapes, and then with those of XML. */
  static String encoded(String text) {
    return XmlElement.escape(
        ESCAPED
            .matcher(text)
            .replaceAll(found -> "_x%04X_".formatted((int) found.group().charAt(0))));
  }

  @Override
  protected @Nullable String ownContent(XmlElement element) {
    if (!STRINGS.contains(element.name())) {
      return null;
    }
    String prefix = element.prefix();
    List<RunContent> content = new ArrayList<>();
    for (XmlElement child : element.children()) {
      if (child.name().equals("t")) {
        content.add(new RunContent.Words("", decoded(child.text())));
      } else if (child.name().equals("r")) {
        String format =
            child.startTag(text) + child.child("rPr").map(all -> all.written(text)).orElse("");
        content.add(
            new RunContent.Words(
                format, decoded(child.child("t").map(XmlElement::text).orElse(""))));
      }
    }
    String source = RunContent.shown(content);
    if (names.isUsed(source)) {
      return element.content(text);
    }
    boolean plain = element.child("r").isEmpty();
    if (plain && MARKUP.matcher(source).find()) {
      String settled =
          names.settle(source, messages.translate(source, MessageSyntax.UNKNOWN).orElse(source));
      return settled.equals(source) ? element.content(text) : textElement(prefix, settled);
    }
    StringBuilder target = new StringBuilder();
    BinaryOperator<String> run =
        (format, words) -> {
          target.append(words);
          String written = textElement(prefix, words);
          return plain
              ? written
              : (format.isEmpty() ? "<" + prefix + "r>" : format) + written + "</" + prefix + "r>";
        };
    // The readings of Japanese words, which are left out, do not fit a translation.
    String written = new Runs(content, run).translated(rewriting).orElse(null);
    String translation = written == null ? source : target.toString();
    String settled = names.settle(source, translation);
    if (settled.equals(source)) {
      return element.content(text);
    }
    return settled.equals(translation) ? written : textElement(prefix, settled);
  }

  private static String textElement(String prefix, String words) {
    return "<%1$st xml:space=\"preserve\">%2$s</%1$st>".formatted(prefix, encoded(words));
  }
}
