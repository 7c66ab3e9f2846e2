package org.metataxis.chassis.model;

import java.util.List;
import org.metataxis.chassis.search.Derivation;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Scorer;
import org.metataxis.core.text.AnalyzedSentence;

/** A model's way to lay out all translations of a sentence. An instance serves one thread. */
public interface ForestBuilder {

  /**
   * Returns the goal of the sentence's forest. Its yields begin and end with the sentence marks, as
   * {@link Glue} makes them.
   */
  Node build(SourceSentence sentence);

  /** Returns the model's own scorers, which search applies after the language models. */
  default List<Scorer> scorers() {
    return List.of();
  }

  /** Returns the target words of a derivation with the tags and tree that the model gives them. */
  default AnalyzedSentence analyze(Derivation derivation, List<String> words) {
    return AnalyzedSentence.of(words);
  }
}
