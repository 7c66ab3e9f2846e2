package org.metataxis.formats.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metataxis.files.xml.Tagged;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;
import org.metataxis.language.unit.Rewriting;

/**
 * Translates the text in a tree of elements, and leaves every other character as it is. The text
 * and the inline elements between two blocks are one unit. A format says what each element is.
 *
 * @param <E> the type of the elements
 */
public abstract class ElementProse<E extends Tagged<E>> {
  protected final String text;
  protected final Rewriting rewriting;

  protected ElementProse(String text, Rewriting rewriting) {
    this.text = text;
    this.rewriting = rewriting;
  }

  /**
   * Returns what an element is to the sentence around it, or null if it ends a unit. The text in
   * one that is not {@link PieceRole#OPEN} is no part of that sentence.
   */
  protected abstract @Nullable PieceRole roleOf(E element);

  /** Tells whether the text directly in an element is translated, given that of its parent. */
  protected abstract boolean translates(E element, boolean inherited);

  /** Returns what a reader sees of an element. */
  private String shown(E element) {
    return CharacterReferences.resolve(element.content(text).replaceAll("<[^<>]*>", ""));
  }

  /** Returns the translation of what is in an element that the format treats itself, or null. */
  protected @Nullable String ownContent(E element) {
    return null;
  }

  /** Tells an element whose children are no parts of one sentence, whatever they are elsewhere. */
  protected boolean isList(E element) {
    return false;
  }

  /** Returns a start tag, with those of its attributes translated that are text. */
  protected String startTag(E element) {
    return element.startTag(text);
  }

  /** Returns the pieces of a stretch without elements. */
  protected List<Piece> pieces(int from, int to) {
    return XmlContent.flowing(text.substring(from, to));
  }

  /** Returns a unit's translation as it is to be written, unless it stays as it is. */
  protected Optional<String> translate(List<Piece> unit) {
    return rewriting.changed(unit).map(pieces -> Piece.join(pieces, XmlElement::escape));
  }

  /** Returns the whole text, with what is in its root translated. */
  public final String translated(E root, boolean translates) {
    StringBuilder out = new StringBuilder().append(text, 0, root.start());
    writeElement(root, translates, out);
    return out.append(text, root.end(), text.length()).toString();
  }

  /** Returns the translation of what is in an element. */
  protected final String content(E element, boolean translates) {
    StringBuilder out = new StringBuilder();
    writeContent(element, translates, out);
    return out.toString();
  }

  private void writeElement(E element, boolean inherited, StringBuilder out) {
    rewriting.enterBlock(element.name());
    out.append(startTag(element));
    String own = ownContent(element);
    if (own != null) {
      out.append(own);
    } else {
      writeContent(element, translates(element, inherited), out);
    }
    out.append(text, element.contentEnd(), element.end());
  }

  private void writeContent(E element, boolean translates, StringBuilder out) {
    Run run = new Run(element.name(), translates);
    int reached = element.contentStart();
    for (E child : element.children()) {
      run.addText(reached, child.start());
      if (translates && !isList(element) && roleOf(child) != null) {
        run.addInline(child);
      } else {
        run.flush(out);
        writeElement(child, translates, out);
      }
      reached = child.end();
    }
    run.addText(reached, element.contentEnd());
    run.flush(out);
  }

  /** A unit so far: its pieces, and its spelling in case it stays as it is. */
  private final class Run {
    private final String block;
    private final boolean translates;
    private final List<Piece> pieces = new ArrayList<>();
    private final StringBuilder unchanged = new StringBuilder();

    Run(String block, boolean translates) {
      this.block = block;
      this.translates = translates;
    }

    void addText(int from, int to) {
      unchanged.append(text, from, to);
      if (translates && from < to) {
        pieces.addAll(pieces(from, to));
      }
    }

    void addInline(E element) {
      PieceRole role = Objects.requireNonNullElse(roleOf(element), PieceRole.BREAK);
      boolean open = translates(element, true);
      if (role != PieceRole.OPEN || (!open && shown(element).isBlank())) {
        StringBuilder whole = new StringBuilder();
        writeElement(element, true, whole);
        add(role == PieceRole.OPEN ? PieceRole.OBJECT : role, whole.toString(), "");
        return;
      }
      String key = element.name();
      boolean closed = element.contentEnd() < element.end();
      add(
          !closed ? PieceRole.POINT : open ? role : PieceRole.OPEN_VERBATIM,
          startTag(element),
          key);
      if (open) {
        addContent(element);
      } else {
        add(PieceRole.LITERAL, content(element, false), shown(element).replaceAll("\\s+", " "));
      }
      if (closed) {
        add(PieceRole.CLOSE, element.endTag(text), key);
      }
    }

    private void addContent(E element) {
      int reached = element.contentStart();
      for (E child : element.children()) {
        addText(reached, child.start());
        addInline(child);
        reached = child.end();
      }
      addText(reached, element.contentEnd());
    }

    private void add(PieceRole role, String written, String detail) {
      pieces.add(Piece.tag(role, written, detail));
      unchanged.append(written);
    }

    void flush(StringBuilder out) {
      rewriting.enterBlock(block);
      Optional<String> translation =
          pieces.isEmpty() || unchanged.toString().isBlank() ? Optional.empty() : translate(pieces);
      out.append(translation.isPresent() ? translation.get() : unchanged);
      pieces.clear();
      unchanged.setLength(0);
    }
  }
}
