package org.metataxis.core.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.setting.Setting;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.TreeRepair;

/**
 * The best model that the trees at hand allow. On the development set of {@code docs/results.md},
 * {@code dep2str} is ahead of {@code cons2str}, and of {@code hiero}, which needs no trees. No
 * parser is looked for, since finding one may download it.
 *
 * @param reason why, as a clause
 */
record ModelChoice(String model, String reason) {
  private static final String WITH_DEPENDENCIES = "dep2str";
  private static final String WITH_CONSTITUENTS = "cons2str";
  private static final String WITHOUT_TREES = "hiero";

  /** Chooses for all the text that will be trained and tuned on. */
  static ModelChoice of(List<ParallelText> texts, String sourceLanguage) {
    if (texts.stream().anyMatch(text -> !text.targets().isEmpty() && !text.isRereadable())) {
      return new ModelChoice(WITHOUT_TREES, "a pipe cannot be searched for trees beforehand");
    }
    List<Set<Layer>> firsts = texts.stream().map(text -> layers(text, sourceLanguage)).toList();
    if (firsts.stream()
        .allMatch(first -> first.containsAll(Set.of(Layer.TAGS, Layer.DEPENDENCIES)))) {
      return new ModelChoice(
          WITH_DEPENDENCIES, "the source has dependency trees, with which it scores best");
    }
    if (firsts.stream().allMatch(first -> first.contains(Layer.CONSTITUENTS))) {
      return new ModelChoice(WITH_CONSTITUENTS, "the source has constituency trees alone");
    }
    boolean some =
        firsts.stream()
            .anyMatch(
                first -> first.contains(Layer.CONSTITUENTS) || first.contains(Layer.DEPENDENCIES));
    return new ModelChoice(
        WITHOUT_TREES,
        some
            ? "only part of the source has tagged trees"
            : "the source has no trees, and it needs none");
  }

  /**
   * Chooses among the models that use a parser that was named: the source's, or else the target's.
   */
  static ModelChoice forParser(@Nullable Path source) {
    return source == null
        ? new ModelChoice("str2dep", "there is a parser for the target alone")
        : new ModelChoice(WITH_DEPENDENCIES, "the parser gives dependency trees");
  }

  /** Returns the layers of the first sentence that has words. */
  private static Set<Layer> layers(ParallelText text, String language) {
    if (!text.isPaired()) {
      try (SentenceReader sentences = text.openSource(language, new TreeRepair.Tally())) {
        for (AnalyzedSentence next = sentences.next(); next != null; next = sentences.next()) {
          if (next.size() > 0) {
            return Stream.of(Layer.values()).filter(next::has).collect(Collectors.toSet());
          }
        }
      }
    }
    return Set.of();
  }

  /** Returns what the user is told. */
  String announcement() {
    return "Training " + model + ", because " + reason + ". " + Setting.MODEL + " names another";
  }
}
