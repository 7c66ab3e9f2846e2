package org.metataxis.models.forms;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.PackedNumbers;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.Feature;
import org.metataxis.chassis.model.FeatureProvider;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.work.Progress;

/**
 * Registers rules that translate a single word by another form of one of its best translations, and
 * the feature that counts them. The file has where each target word's forms start, and then the
 * forms.
 */
public final class OtherForms implements FeatureProvider {
  static final String NAME = "otherForm";
  private static final String FILE = "target.forms";
  private static final String KIND = "forms";
  private static final double INITIAL_WEIGHT = -1;

  private static final Option<Boolean> ENABLED =
      Option.flag("other-forms", true, false).whenAbsent(false);

  @Override
  public List<Option<?>> options() {
    return List.of(ENABLED);
  }

  @Override
  public Map<String, String> forSmallCorpus() {
    return Map.of(ENABLED.name(), "false");
  }

  @Override
  public Optional<Feature> configure(Options options, TranslationModel model) {
    return options.get(ENABLED) ? Optional.of(new Configured()) : Optional.empty();
  }

  private static final class Configured implements Feature {
    @Override
    public Map<String, Double> initialWeights() {
      return Map.of(NAME, INITIAL_WEIGHT);
    }

    @Override
    public boolean isCostly() {
      return true;
    }

    @Override
    public void train(TrainingCorpus corpus, Workers workers, Progress progress, Path directory) {
      IntArrayList starts = IntArrayList.of(0);
      IntArrayList all = new IntArrayList();
      for (int[] forms : new FormFinder(corpus.vocabularies().target()).forms()) {
        all.addElements(all.size(), forms);
        starts.add(all.size());
      }
      try (BinaryWriter out = new BinaryWriter(directory.resolve(FILE), KIND)) {
        PackedNumbers.write(out, starts.size(), starts::getInt);
        PackedNumbers.write(out, all.size(), all::getInt);
      }
    }

    @Override
    public Function<Weights, FeatureScorer> load(
        MappedDirectory directory, Vocabularies vocabularies) {
      PackedNumbers starts = new PackedNumbers(directory.map(FILE, KIND), 0);
      PackedNumbers all = starts.next();
      IntFunction<IntStream> forms =
          word ->
              word + 1 < starts.size()
                  ? IntStream.range(starts.getInt(word), starts.getInt(word + 1)).map(all::getInt)
                  : IntStream.empty();
      return weights -> new FormRules(forms, weights.count(NAME));
    }
  }
}
