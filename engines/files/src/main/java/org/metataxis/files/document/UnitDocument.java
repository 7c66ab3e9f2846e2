package org.metataxis.files.document;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.Consumer;
import org.metataxis.core.result.Span;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.markup.ReviewNote;
import org.metataxis.language.pipeline.Segment;

/** A document whose text comes in units, such as paragraphs or messages, amid what is no text. */
public interface UnitDocument extends DocumentPart.Origin {
  /** What lies between two units in a document's plain text. */
  String SEPARATOR = "\n\n";

  /** Returns the units to translate. None is empty, or has white space at either end. */
  List<MarkedText> units();

  /**
   * Writes the file with a translation in place of each unit, whose marks it lists in order. A
   * format that has notes for reviewers gets one for each.
   */
  void write(
      List<MarkedText> translations,
      List<ReviewNote> reviews,
      String targetLanguage,
      OutputStream out)
      throws IOException;

  /** Notes the fragments by which other pages link to this one, which its translation must keep. */
  default void keepReachable(List<String> fragments) {}

  /** Returns what to tell the user about the file that was last written. */
  default List<String> warnings() {
    return List.of();
  }

  /** Returns what {@link #write} writes. */
  default byte[] rebuild(
      List<MarkedText> translations, List<ReviewNote> reviews, String targetLanguage) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(translations, reviews, targetLanguage, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  /** The same without notes. */
  default byte[] rebuild(List<MarkedText> translations, String targetLanguage) {
    return rebuild(translations, List.of(), targetLanguage);
  }

  /** Streams this document and its parts. */
  default void stream(String name, ReadContext context, Consumer<DocumentPart> action) {
    action.accept(this);
    int number = 0;
    for (MarkedText unit : units()) {
      if (number++ > 0) {
        action.accept(new DocumentPart.Space(SEPARATOR));
      }
      action.accept(new DocumentPart.UnitStart(unit));
      int reached = 0;
      for (Span span : unit.sentences(context::sentences)) {
        MarkedText sentence = unit.slice(span);
        action.accept(new DocumentPart.Space(unit.text().substring(reached, span.start())));
        action.accept(
            new DocumentPart.Sentence(
                Segment.of(sentence.text(), name + ", paragraph " + number)
                    .withContext(unit.context())
                    .withProtections(sentence.protections())
                    .withEnclosed(sentence.enclosed())));
        reached = span.end();
      }
      action.accept(new DocumentPart.Space(unit.text().substring(reached)));
    }
    if (number > 0) {
      action.accept(new DocumentPart.Space("\n"));
    }
  }
}
