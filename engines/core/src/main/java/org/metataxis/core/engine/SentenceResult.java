package org.metataxis.core.engine;

import java.util.List;
import java.util.Optional;
import org.metataxis.base.Internal;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.language.pipeline.PipelineResult;

/** One sentence of a text, with its translations. */
public final class SentenceResult {
  private final PipelineResult result;

  SentenceResult(PipelineResult result) {
    this.result = result;
  }

  /** Returns what the writers of formats take. */
  @Internal
  public PipelineResult result() {
    return result;
  }

  /** Returns the sentence as it was written. */
  public String source() {
    return result.segment().text();
  }

  /** Returns its words and trees, whose positions the links and derivations count. */
  public AnalyzedSentence analysis() {
    return result.source();
  }

  /** Returns the best translation, or the sentence itself after a failure. */
  public String text() {
    return result.text();
  }

  /**
   * Returns the k-best list, each entry with its features, word links and derivation. It is empty
   * only after a failure.
   */
  public List<TranslatedSentence> translations() {
    return result.translations();
  }

  /** Returns why the decoder failed on the sentence, if it did. */
  public Optional<String> failure() {
    return Optional.ofNullable(result.failure());
  }
}
