package org.metataxis.formats.html;

import java.util.function.Predicate;
import org.metataxis.files.xml.Tagged;

/**
 * Follows the HTML in a Markdown page. A blank line ends an HTML block but not its element, so what
 * comes next may still be in a {@code pre}, or in something that is not to be translated.
 */
public final class KeptElement {
  private final Predicate<String> isOtherLanguage;
  private String name = "";
  private int depth;

  /** Starts outside any. */
  public KeptElement(Predicate<String> isOtherLanguage) {
    this.isOtherLanguage = isOtherLanguage;
  }

  /** Tells whether the HTML so far has left one open. */
  public boolean isOpen() {
    return depth > 0;
  }

  /** Takes the next HTML. */
  public void pass(String html) {
    for (HtmlElement element : Tagged.all(HtmlTree.parse(html))) {
      boolean unclosed =
          element.end() == html.length()
              && element.contentEnd() == element.end()
              && !HtmlNames.isEmpty(element.name())
              && !element.startTag(html).endsWith("/>");
      if (isOpen() && element.name().equals("/" + name)) {
        depth--;
      } else if (isOpen()) {
        depth += unclosed && element.name().equals(name) ? 1 : 0;
      } else if (unclosed && keeps(element)) {
        name = element.name();
        depth = 1;
      }
    }
  }

  private boolean keeps(HtmlElement element) {
    return !HtmlNames.isInline(element.name())
        && !HtmlNames.ends(element.name(), element.name())
        && (HtmlNames.isCode(element.name())
            || !element.wish().orElse(true)
            || isOtherLanguage.test(element.language()));
  }
}
