package org.metataxis.core.decode;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.learn.LinkLexicon;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.language.writing.Word;

/**
 * What is known of a translation that says something of its quality, by name. Tuning weighs the
 * clues.
 */
final class ConfidenceClues {

  /** The probabilities, as logarithms, under which a word counts as unsure and as unlikely. */
  private static final float UNSURE = -1;

  private static final float UNLIKELY = -4;

  private ConfidenceClues() {}

  static Map<String, Double> of(TranslationDraft draft, LinkLexicon lexicon) {
    Map<String, Double> clues = new LinkedHashMap<>();
    double sourceWords = draft.source.size() + 1;
    double words = draft.words.size() + 1;
    clues.put("bias", 1.0);
    clues.put("length", StrictMath.log(words));
    clues.put("shortness", 1 / words);
    clues.put("lengthRatio", StrictMath.log(words / sourceWords));
    FeatureVector features = draft.features();
    for (int i = 0; i < features.names().size(); i++) {
      clues.put(features.names().get(i) + "/word", features.value(i) / words);
    }
    List<Step> steps = draft.top().preorder();
    for (StepKind kind : List.of(StepKind.UNKNOWN, StepKind.GUESS)) {
      clues.put(
          kind.label() + "Share",
          steps.stream().filter(step -> step.kind() == kind).count() / sourceWords);
    }
    clues.put("listAgreement", draft.agreement);
    clues.put("searchAgreement", draft.agreementWithSearch);
    clues.put("plainSource", plainness(draft.source.segment().sentence().words(), lexicon));
    clues.put("closeness", draft.closeness);
    clues.put("stepsPerWord", steps.size() / sourceWords);
    addLetters(draft, clues);
    return clues;
  }

  /** Returns how far the corpus agrees on the translation of each word, as a mean over letters. */
  private static double plainness(List<String> source, LinkLexicon lexicon) {
    double sum = 0;
    int letters = 1;
    for (String word : source) {
      sum += word.length() * lexicon.usualShare(Vocabulary.fold(word));
      letters += word.length();
    }
    return sum / letters;
  }

  /** chrF counts characters, so a long word weighs more than a short one. */
  private static void addLetters(TranslationDraft draft, Map<String, Double> clues) {
    double all = 1;
    double copied = 0;
    double probable = 0;
    double unsure = 0;
    double unlikely = 0;
    for (int at = 0; at < draft.words.size(); at++) {
      Word word = draft.words.get(at);
      int letters = word.text().length();
      float score = draft.wordScores.isEmpty() ? 0 : draft.wordScores.getFloat(at);
      all += letters;
      copied +=
          word.copyOf() != Word.TRANSLATED || draft.source.segment().text().contains(word.text())
              ? letters
              : 0;
      probable += letters * StrictMath.exp(score);
      unsure += score < UNSURE ? letters : 0;
      unlikely += score < UNLIKELY ? letters : 0;
    }
    clues.put("wordLength", all / (draft.words.size() + 1));
    clues.put("copiedShare", copied / all);
    if (!draft.wordScores.isEmpty()) {
      clues.put("wordProbability", probable / all);
      clues.put("unsureShare", unsure / all);
      clues.put("unlikelyShare", unlikely / all);
      clues.put("endProbability", StrictMath.exp(draft.endScore));
    }
  }
}
