package org.metataxis.core.train;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.metataxis.core.decode.LoadedModel;
import org.metataxis.core.learn.LearnedFeature;
import org.metataxis.core.learn.LearnedMemory;
import org.metataxis.core.learn.PairReading;
import org.metataxis.files.corpus.HeldOutText;
import org.metataxis.files.corpus.SegmentPair;
import org.metataxis.language.memory.KnownPair;
import org.metataxis.language.pipeline.Analysis;

/**
 * Plays a translator who corrects a held-out text from start to end, to see what learning is worth.
 */
final class PostEditing {
  /** With fewer sentences that learn something, the weights of learning stay untuned. */
  static final int FEWEST_CASES = 100;

  static final PartialTuning.Plan PLAN =
      new PartialTuning.Plan("a project memory", LearnedFeature.tunable(), 40, 0.5, 1);

  private PostEditing() {}

  /**
   * Returns each sentence with what it can learn from the references before it and from training.
   * One with a near match from training also comes without a project memory, as most users have
   * none.
   */
  static List<PartialTuning.Case> cases(
      LoadedModel model, HeldOutText text, List<PartialTuning.Case> plain) {
    LearnedMemory memory =
        new LearnedMemory(
            model.pairReading(Analysis.ofWords(model.text().source())), model.learner().lexicon());
    List<PartialTuning.Case> cases = new ArrayList<>();
    for (int i = 0; i < plain.size(); i++) {
      PartialTuning.Case one = plain.get(i);
      List<String> keys = PairReading.keys(one.source());
      List<KnownPair> matches = model.near(keys);
      List<KnownPair> corrections = memory.near(keys);
      if (!matches.isEmpty()) {
        cases.add(new PartialTuning.Case(one.source(), matches, one.references()));
      }
      if (!corrections.isEmpty()) {
        cases.add(
            new PartialTuning.Case(
                one.source(),
                Stream.concat(corrections.stream(), matches.stream()).toList(),
                one.references()));
      }
      memory.add(new SegmentPair(text.sources().get(i), text.references().get(i).get(0), null));
    }
    return cases;
  }
}
