package org.metataxis.chassis.model;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.rules.TableSpec;
import org.metataxis.chassis.rules.extract.PhrasePairs;
import org.metataxis.chassis.rules.extract.RuleExtractor;
import org.metataxis.core.text.Layer;
import org.metataxis.core.work.Progress;

/** A translation model with its options settled. It is immutable. */
public interface TranslationModel {

  /** Returns the layers that source sentences need, in training and in translation. */
  Set<Layer> sourceLayers();

  /** Returns the layers that target sentences need in training. */
  default Set<Layer> targetLayers() {
    return Set.of();
  }

  /** Returns the model's rule tables. Extractors and builders name them by index. */
  List<TableSpec> tables();

  /** Returns the features beyond the tables', the LM and the word count, with untuned weights. */
  Map<String, Double> initialWeights();

  /**
   * Returns the most words that a rule covers, if the model is a plain grammar of phrases with
   * gaps.
   */
  default OptionalInt hierarchicalSpan() {
    return OptionalInt.empty();
  }

  /** Returns what fills the model's table of bilingual phrases, if it has one. */
  default Optional<PhrasePairs> phrases() {
    return Optional.empty();
  }

  /**
   * Returns the {@linkplain Rule#structure structure} for a target side of which nothing more is
   * known.
   */
  default int[] plainStructure(int[] target) {
    return IntArrays.EMPTY_ARRAY;
  }

  /** Returns the rule extractor for a corpus with these vocabularies. */
  RuleExtractor extractor(Vocabularies vocabularies);

  /** Trains whatever the model has besides rules, and writes it into the model directory. */
  default void trainParts(
      TrainingCorpus corpus, Workers workers, Progress progress, Path directory) {}

  /** Loads those parts, and returns a way to make one forest builder per thread. */
  Function<DecodingContext, ForestBuilder> load(
      MappedDirectory directory, Vocabularies vocabularies);
}
