package org.metataxis.formats.html;

import java.util.List;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.files.xml.Edits;
import org.metataxis.files.xml.Tagged;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.formats.prose.MaskedText;

/** The marks by which a page names its language and its direction. */
final class HtmlLanguage {
  private HtmlLanguage() {}

  /** Returns the language of a page, which is empty if it names none. */
  static String of(HtmlElement root) {
    return root.children().stream()
        .filter(element -> element.name().equals("html"))
        .map(HtmlElement::language)
        .findFirst()
        .orElse("");
  }

  /** Marks the page, and each element that was marked with the language that is translated. */
  static String marked(
      MaskedText page, String source, LanguageMark language, boolean declaresEncoding) {
    HtmlElement root = HtmlTree.parse(page.masked());
    String former = of(root);
    Edits edits = new Edits(page.original());
    for (HtmlElement element : Tagged.all(root)) {
      boolean top = element.name().equals("html");
      for (String name : List.of("lang", "xml:lang")) {
        String code = element.get(name);
        if (code.matches("[\\w-]+")
            && (LanguageCode.same(code, former) || LanguageCode.same(code, source))) {
          set(element, name, language.tag(), edits);
        }
      }
      if (top && former.isEmpty()) {
        set(element, "lang", language.tag(), edits);
      }
      if ((top || (element.name().equals("body") && !element.get("dir").isEmpty()))
          && element.get("dir").matches("\\w*")
          && language.isRightToLeft() != element.get("dir").equals("rtl")) {
        set(element, "dir", language.isRightToLeft() ? "rtl" : "ltr", edits);
      }
      if (element.get("http-equiv").equals("content-language")) {
        set(element, "content", language.tag(), edits);
      }
      if (declaresEncoding && element.name().equals("head")) {
        edits.replace(element.contentStart(), element.contentStart(), "<meta charset=\"utf-8\"/>");
      }
    }
    return edits.apply();
  }

  private static void set(HtmlElement element, String attribute, String value, Edits edits) {
    int afterName = element.start() + 1 + element.name().length();
    element
        .valueOf(attribute)
        .ifPresentOrElse(
            old -> edits.replace(old.start(), old.end(), value),
            () -> edits.replace(afterName, afterName, " " + attribute + "=\"" + value + "\""));
  }
}
