package org.metataxis.core.engine;

import java.util.List;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.TreeRepair;

/**
 * The best model that the trees at hand allow. On the development set of {@code docs/results.md},
 * {@code cons2str} comes first, and {@code hiero}, which needs no trees, is ahead of all that use
 * dependencies. No parser is looked for, since finding one may download it.
 *
 * @param reason why, as a clause
 */
record ModelChoice(String model, String reason) {
  private static final String WITH_CONSTITUENTS = "cons2str";
  private static final String WITHOUT_TREES = "hiero";

  /** Chooses for all the text that will be trained and tuned on. */
  static ModelChoice of(List<ParallelText> texts, String sourceLanguage) {
    if (texts.stream().anyMatch(text -> !text.targets().isEmpty() && !text.isRereadable())) {
      return new ModelChoice(WITHOUT_TREES, "a pipe cannot be searched for trees beforehand");
    }
    List<AnalyzedSentence> firsts =
        texts.stream().map(text -> first(text, sourceLanguage)).toList();
    long parsed = firsts.stream().filter(first -> first.has(Layer.CONSTITUENTS)).count();
    if (parsed > 0) {
      return parsed == firsts.size()
          ? new ModelChoice(
              WITH_CONSTITUENTS, "the source has constituency trees, with which it scores best")
          : new ModelChoice(WITHOUT_TREES, "only part of the source has constituency trees");
    }
    return new ModelChoice(
        WITHOUT_TREES,
        firsts.stream().anyMatch(first -> first.has(Layer.DEPENDENCIES))
            ? "the source has no constituency trees, and it scores above the models for dependencies"
            : "the source has no trees, and it needs none");
  }

  private static AnalyzedSentence first(ParallelText text, String language) {
    if (!text.targets().isEmpty()) {
      try (SentenceReader sentences = text.openSource(language, new TreeRepair.Tally())) {
        for (AnalyzedSentence next = sentences.next(); next != null; next = sentences.next()) {
          if (next.size() > 0) {
            return next;
          }
        }
      }
    }
    return AnalyzedSentence.of(List.of());
  }

  /** Returns what the user is told. */
  String announcement() {
    return "Training " + model + ", because " + reason + ". --model names another";
  }
}
