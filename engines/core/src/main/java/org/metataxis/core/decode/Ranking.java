package org.metataxis.core.decode;

import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.search.CubePruning;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Weights;

/** Searches a forest, and rescores the result if the model has a second language model. */
record Ranking(
    CubePruning search,
    Weights weights,
    NgramModel languageModel,
    @Nullable Rescorer rescorer,
    int nbest) {

  List<RankedDerivation> best(Node goal) {
    return search.search(goal).stream()
        .map(
            found ->
                new RankedDerivation(
                    found,
                    rescorer == null
                        ? Features.NONE
                        : weights.value(Weights.LM, rescorer.gain(found, languageModel))))
        .sorted(Comparator.comparingDouble(ranked -> rescorer == null ? 0 : -ranked.score()))
        .limit(nbest)
        .toList();
  }
}
