package org.metataxis.server.service;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.formats.prose.ElementProse;
import org.metataxis.formats.prose.UnitBoundary;
import org.metataxis.formats.prose.XmlContent;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/** XML of an unknown vocabulary: an element is part of a sentence if it stands amid text. */
final class AnyXml extends ElementProse<XmlElement> {
  private final TextFormat.Xml format;
  private final Set<XmlElement> inline = new HashSet<>();

  AnyXml(String xml, XmlElement root, TextFormat.Xml format, Rewriting rewriting) {
    super(xml, rewriting);
    this.format = format;
    findInline(root, false);
  }

  private void findInline(XmlElement parent, boolean inSentence) {
    List<XmlElement> children = parent.children();
    boolean amidText =
        inSentence
            || IntStream.rangeClosed(0, children.size())
                .anyMatch(i -> !parent.textBefore(i).isBlank());
    for (XmlElement child : children) {
      String name = child.qualifiedName();
      if (format.nonSplitting().contains(name)
          || (amidText && !format.splitting().contains(name))) {
        inline.add(child);
      }
      findInline(child, inline.contains(child));
    }
  }

  /** An element without content is a placeholder, unless it is called as HTML's line break is. */
  @Override
  protected @Nullable PieceRole roleOf(XmlElement element) {
    if (!inline.contains(element)) {
      return null;
    }
    if (element.contentStart() < element.contentEnd()) {
      return PieceRole.OPEN;
    }
    return element.name().equals("br") ? PieceRole.BREAK : PieceRole.VARIABLE;
  }

  @Override
  protected boolean translates(XmlElement element, boolean inherited) {
    return inherited && !format.ignored().contains(element.qualifiedName());
  }

  @Override
  protected Optional<String> translate(List<Piece> unit) {
    return UnitBoundary.changed(unit, rewriting)
        .map(pieces -> Piece.join(pieces, XmlElement::escape));
  }

  /** Clients send messages in this way, so line breaks are the text's own, and no file's layout. */
  @Override
  protected List<Piece> pieces(int from, int to) {
    return XmlContent.pieces(text.substring(from, to));
  }
}
