package org.metataxis.type.convert;

import java.util.List;
import java.util.regex.Pattern;
import org.apache.uima.jcas.JCas;
import org.metataxis.base.Internal;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Scripts;

/**
 * Leaves it to a model to cut a view's sentences into words, where the view's tokens are all that
 * would be lost. Another tokenizer's words are not those that the model was trained on.
 */
@Internal
public final class Retokenization {
  /** What follows a space only in a text that is spelled as its tokens. */
  private static final Pattern DETACHED = Pattern.compile("[.,)]|n?['’]\\p{L}{1,2}");

  private final boolean applies;

  /**
   * Looks at a view.
   *
   * @param modelCutsWords whether the model has the tokenizer or parser that it was trained with
   */
  public Retokenization(JCas view, boolean modelCutsWords) {
    applies =
        modelCutsWords
            && LayerReader.treesIn(view).stream().allMatch(tree -> Tagsets.isMapped(view, tree));
  }

  /** Returns a sentence without its tokens, unless it must be translated by them. */
  public AnnotatedSentence apply(AnnotatedSentence given) {
    return applies && !hasForms(given) && !isSpelledAsTokens(given)
        ? new AnnotatedSentence(given.sentence(), List.of(), AnalyzedSentence.of(List.of()))
        : given;
  }

  /** An annotator that respells a token wants that spelling translated. */
  private static boolean hasForms(AnnotatedSentence given) {
    return given.tokens().stream()
        .anyMatch(token -> !token.getText().equals(token.getCoveredText()));
  }

  private static boolean isSpelledAsTokens(AnnotatedSentence given) {
    List<String> words = given.analysis().words();
    return given.sentence().getCoveredText().equals(String.join(" ", words))
        && words.stream()
            .skip(1)
            .anyMatch(
                word ->
                    DETACHED.matcher(word).matches() || Scripts.isUnspaced(word.codePointAt(0)));
  }
}
