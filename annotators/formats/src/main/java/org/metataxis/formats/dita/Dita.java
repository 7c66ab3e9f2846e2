package org.metataxis.formats.dita;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.files.xml.Attributes;
import org.metataxis.files.xml.XmlCursor;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.formats.file.FormatFilter;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.prose.ElementProse;
import org.metataxis.formats.prose.XmlContent;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/** DITA's topics and maps. */
public final class Dita implements FormatFilter {
  @Override
  public byte[] rewrite(SourceFile file, Rewriting rewriting) {
    String xml = file.text(XmlContent.ENCODING).stripLeading();
    XmlElement root = XmlCursor.parse(xml, file.name());
    return file.encode(new Topic(xml, root, file, rewriting).translated(root, true));
  }

  private static final class Topic extends ElementProse<XmlElement> {
    private static final Set<String> PHRASES =
        names(
            "abbreviated-form b cite em i keyword line-through overline ph q shortcut strong sub sup term text tm u uicontrol wintitle xref");
    private static final Set<String> CODE_PHRASES =
        names(
            "apiname cmdname codeph equation-inline filepath markupname msgnum msgph numcharref option parameterentity parmname"
                + " synph systemoutput textentity tt userinput varname xmlatt xmlelement xmlnsname xmlpi");
    private static final Set<String> ASIDES =
        names("data draft-comment fn indexterm required-cleanup");
    private static final Set<String> KEPT =
        names(
            "author codeblock coords copyright data draft-comment foreign mathml msgblock pre prodinfo publisher"
                + " required-cleanup screen shape svg-container syntaxdiagram");

    private final XmlElement root;
    private final SourceFile file;

    Topic(String xml, XmlElement root, SourceFile file, Rewriting rewriting) {
      super(xml, rewriting);
      this.root = root;
      this.file = file;
    }

    private static Set<String> names(String list) {
      return Set.of(list.split(" "));
    }

    /** A phrase without content gets its text from a key or from another topic. */
    @Override
    protected @Nullable PieceRole roleOf(XmlElement element) {
      String name = element.name();
      if (PHRASES.contains(name) || CODE_PHRASES.contains(name)) {
        return element.content(text).isBlank() ? PieceRole.VARIABLE : PieceRole.OPEN;
      }
      if (name.equals("image") || name.equals("menucascade")) {
        return name.equals("image") ? PieceRole.OBJECT : PieceRole.VARIABLE;
      }
      return ASIDES.contains(name) ? PieceRole.POINT : null;
    }

    @Override
    protected boolean translates(XmlElement element, boolean inherited) {
      return switch (element.get("translate")) {
        case "yes" -> true;
        case "no" -> false;
        default ->
            inherited
                && !KEPT.contains(element.name())
                && !CODE_PHRASES.contains(element.name())
                && !isForeign(element);
      };
    }

    private boolean isForeign(XmlElement element) {
      String code = element.get("xml:lang");
      return !code.isEmpty()
          && file.isOtherLanguage(code)
          && !LanguageCode.same(code, root.get("xml:lang"));
    }

    /** The steps of a menu, and the items of a list of keywords, are units of their own. */
    @Override
    protected boolean isList(XmlElement element) {
      return element.name().equals("menucascade") || element.name().equals("keywords");
    }

    @Override
    protected String startTag(XmlElement element) {
      String tag = element.startTag(text);
      if (translates(element, true)) {
        tag =
            XmlContent.withTranslated(
                XmlContent.withTranslated(tag, element, "navtitle", rewriting),
                element,
                "alt",
                rewriting);
        if (element.equals(root) || !element.get("xml:lang").isEmpty()) {
          tag = Attributes.set(tag, "xml:lang", new LanguageMark(rewriting.language()).tag());
        }
      }
      return tag;
    }
  }
}
