package org.metataxis.uima;

import java.util.List;
import java.util.Optional;
import org.apache.uima.jcas.JCas;
import org.metataxis.core.text.BadInputException;
import org.metataxis.language.pipeline.Analysis;
import org.metataxis.type.convert.AnnotatedSentence;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.SourceText;

/** Reads a view's sentences for the pipeline, with whichever layers it has. Not thread-safe. */
final class SourceReader {
  private final LayerReader layers = new LayerReader();

  /**
   * Reads a view that has sentences. Its tokens and trees may be left to the pipeline.
   *
   * @throws BadInputException if the view has tokens, and lacks a layer that {@code analysis}
   *     cannot supply; it names the annotator to add
   */
  List<AnnotatedSentence> read(JCas view, Analysis analysis) {
    if (!SourceText.hasTokens(view) && SourceText.hasSentences(view)) {
      return layers.readBare(view);
    }
    try {
      return layers.read(view, analysis.layers());
    } catch (BadInputException lacking) {
      List<AnnotatedSentence> present = layers.read(view);
      if (present.stream().map(AnnotatedSentence::analysis).allMatch(analysis::canComplete)) {
        return present;
      }
      throw lacking;
    }
  }

  Optional<String> repairSummary() {
    return layers.repairSummary();
  }
}
