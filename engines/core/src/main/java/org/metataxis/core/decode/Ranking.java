package org.metataxis.core.decode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.search.CubePruning;
import org.metataxis.chassis.search.Derivation;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.Node;

/** Searches a forest, and ranks what it finds anew by the features of whole translations. */
record Ranking(CubePruning search, List<FeatureScorer.Rescoring> rescorers, SearchRequest request) {
  List<RankedDerivation> best(Node goal) {
    List<Derivation> found = search.search(goal, request.cancellation());
    List<RankedDerivation> ranked = new ArrayList<>();
    found.forEach(derivation -> ranked.add(new RankedDerivation(derivation, Features.NONE)));
    for (FeatureScorer.Rescoring rescorer : rescorers) {
      request.cancellation().check();
      List<Features> values = rescorer.of(found);
      for (int i = 0; i < values.size(); i++) {
        ranked.set(i, ranked.get(i).plus(values.get(i)));
      }
    }
    if (!rescorers.isEmpty()) {
      ranked.sort(Comparator.comparingDouble(one -> -one.score()));
    }
    return ranked.subList(0, Math.min(ranked.size(), request.nbest()));
  }
}
