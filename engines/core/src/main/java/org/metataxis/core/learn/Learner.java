package org.metataxis.core.learn;

import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.search.Rule;
import org.metataxis.language.writing.casing.Recaser;

/**
 * What learning needs to know of a model. Safe to share among threads.
 *
 * @param capitalizesNewWords whether most rare words of the target language have a capital, as
 *     German's nouns do
 */
public record Learner(
    TranslationModel model,
    LinkLexicon lexicon,
    NgramModel languageModel,
    boolean capitalizesNewWords) {
  /** So many of the words that training saw last stand for the rare ones. */
  private static final int RARE_WORDS = 1000;

  /** Describes a model. */
  public static Learner of(
      TranslationModel model, LinkLexicon lexicon, NgramModel languageModel, Recaser recaser) {
    Vocabulary words = lexicon.vocabularies().target();
    double capitals =
        IntStream.range(Math.max(Vocabulary.FIRST_WORD, words.size() - RARE_WORDS), words.size())
            .mapToObj(id -> recaser.spell(new int[] {id}, 0, words.word(id)))
            .filter(word -> word.length() > 1 && Character.isLowerCase(word.charAt(1)))
            .mapToInt(word -> Character.isUpperCase(word.charAt(0)) ? 1 : 0)
            .average()
            .orElse(0);
    return new Learner(model, lexicon, languageModel, capitals > 0.5);
  }

  /** Returns the log10 probability of a target side's words, each run of them by itself. */
  double logProbability(int[] target) {
    double sum = 0;
    int state = NgramModel.EMPTY;
    for (int symbol : target) {
      long step = Rule.isVariable(symbol) ? 0 : languageModel.step(state, symbol);
      sum += NgramModel.logProb(step);
      state = Rule.isVariable(symbol) ? NgramModel.EMPTY : NgramModel.state(step);
    }
    return sum;
  }
}
