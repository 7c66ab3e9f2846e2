package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import org.metataxis.core.text.AnalyzedSentence;

/**
 * A sentence as a plain value, with the annotations that it was read from.
 *
 * @param sentence the annotation
 * @param tokens the token of each word of {@code analysis}
 * @param analysis the words and their analysis
 */
public record AnnotatedSentence(Sentence sentence, List<Token> tokens, AnalyzedSentence analysis) {

  /** Copies the tokens. */
  public AnnotatedSentence {
    tokens = List.copyOf(tokens);
  }
}
