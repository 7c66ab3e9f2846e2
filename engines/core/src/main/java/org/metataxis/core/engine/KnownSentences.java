package org.metataxis.core.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.decode.LoadedModel;
import org.metataxis.core.learn.LearnedMemory;
import org.metataxis.core.learn.PairReading;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.files.corpus.SegmentPair;
import org.metataxis.language.markup.MessageContext;
import org.metataxis.language.memory.KnownPair;
import org.metataxis.language.memory.RememberedUnit;
import org.metataxis.language.pipeline.Analysis;
import org.metataxis.language.pipeline.Segment;

/**
 * All that is known beside a model's rules, for one request. A project memory comes before the
 * training text. Safe to share among threads.
 *
 * @param recallsTraining whether the training text counts
 * @param project gives the project memory as it is now, if there is one
 */
record KnownSentences(
    LoadedModel model,
    Analysis sources,
    boolean recallsTraining,
    @Nullable Supplier<LearnedMemory> project) {
  /** Tells whether a text is known as one unit. */
  boolean has(String unit) {
    return (project != null && model.leased(() -> project.get().has(unit)))
        || (recallsTraining && model.remembers(unit));
  }

  /** Returns the translation that a sentence is known to have, if that obeys its terms. */
  Optional<TranslatedSentence> recall(Segment sentence) {
    Optional<RememberedUnit> own =
        project == null
            ? Optional.empty()
            : model.leased(() -> project.get().recall(sentence.text(), sentence.context().key()));
    if (own.isPresent()) {
      // If it does not obey, search repairs it; what training saw is outdated.
      return model.text().present(own.get(), sentence);
    }
    return recallsTraining ? model.recall(sentence) : Optional.empty();
  }

  /**
   * Returns the known pairs that a sentence can learn from.
   *
   * @param searching the model, or one of its partners in a consensus
   */
  List<KnownPair> examples(Segment sentence, LoadedModel searching) {
    List<String> keys = PairReading.keys(model.text().masked(sentence).masked());
    List<KnownPair> examples = new ArrayList<>();
    MessageContext context = sentence.context();
    if (!context.previousSource().isBlank() && !context.previousTranslation().isBlank()) {
      SegmentPair previous =
          new SegmentPair(
              Segment.of(context.previousSource(), sentence.position()),
              Segment.of(context.previousTranslation(), sentence.position()),
              null);
      examples.add(model.leased(() -> model.pairReading(sources).example(previous)));
    }
    if (project != null) {
      examples.addAll(model.leased(() -> project.get().near(keys)));
    }
    if (recallsTraining) {
      Set<List<String>> corrected =
          examples.stream().map(KnownPair::sourceKeys).collect(Collectors.toSet());
      searching.near(keys).stream()
          .filter(seen -> !corrected.contains(seen.sourceKeys()))
          .forEach(examples::add);
    }
    return examples;
  }
}
