package org.metataxis.formats.office;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.formats.prose.ElementProse;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/** The paragraphs of a part of an OpenDocument text. */
final class OdtProse extends ElementProse<XmlElement> {
  private static final Set<String> PARAGRAPHS =
      Set.of("text:p", "text:h", "text:index-title-template", "svg:title", "svg:desc");
  private static final Set<String> SPANS =
      Set.of("text:span", "text:a", "text:meta", "text:ruby", "text:ruby-base");
  private static final Set<String> CODE_STYLES = Set.of("Source_20_Text", "Teletype");

  OdtProse(String xml, Rewriting rewriting) {
    super(xml, rewriting);
  }

  /** Any other element that holds text is a field, whose text the program computes. */
  @Override
  protected PieceRole roleOf(XmlElement element) {
    if (element.prefix().matches("draw:|dr3d:")) {
      return isInLine(element) ? PieceRole.OBJECT : PieceRole.POINT;
    }
    return switch (element.name()) {
      case "tab", "line-break" -> PieceRole.BREAK;
      case "s" -> PieceRole.WRAP;
      case "note", "annotation", "ruby-text" -> PieceRole.POINT;
      default -> element.contentStart() == element.contentEnd() ? PieceRole.POINT : PieceRole.OPEN;
    };
  }

  private static boolean isInLine(XmlElement shape) {
    return shape.get("text:anchor-type").equals("as-char")
        || (shape.name().equals("a") && shape.children().stream().anyMatch(OdtProse::isInLine));
  }

  @Override
  protected boolean translates(XmlElement element, boolean inherited) {
    boolean repeatsText =
        element.name().endsWith("-ref")
            && element.get("text:reference-format").matches("text|caption|category-and-value");
    return PARAGRAPHS.contains(element.qualifiedName())
        || (inherited
            && (SPANS.contains(element.qualifiedName()) || repeatsText)
            && !CODE_STYLES.contains(element.get("text:style-name")));
  }

  /** Deleted text stays as it was written. */
  @Override
  protected @Nullable String ownContent(XmlElement element) {
    return element.name().equals("tracked-changes") ? element.content(text) : null;
  }
}
