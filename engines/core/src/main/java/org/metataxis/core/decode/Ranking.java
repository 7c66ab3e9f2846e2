package org.metataxis.core.decode;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.metataxis.base.threads.Cancellation;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.search.CubePruning;
import org.metataxis.chassis.search.Derivation;
import org.metataxis.chassis.search.Node;
import org.metataxis.core.learn.Lesson;

/** Searches a forest, and ranks what it finds anew by the features of whole translations. */
record Ranking(
    CubePruning search,
    Lesson lesson,
    List<FeatureScorer.Rescoring> rescorers,
    Cancellation cancellation) {

  List<RankedDerivation> best(Node goal, int most) {
    List<Derivation> found = search.search(goal, cancellation);
    List<RankedDerivation> ranked = new ArrayList<>();
    found.forEach(one -> ranked.add(new RankedDerivation(this, one)));
    for (FeatureScorer.Rescoring rescorer : rescorers) {
      cancellation.check();
      List<FeatureScorer.Verdict> verdicts = rescorer.of(found);
      for (int i = 0; i < verdicts.size(); i++) {
        ranked.set(i, ranked.get(i).plus(verdicts.get(i)));
      }
    }
    if (ranked.isEmpty()) {
      return ranked;
    }
    RankedDerivation ofSearch = ranked.get(0);
    if (!rescorers.isEmpty()) {
      ranked.sort(Comparator.comparingDouble(one -> -one.score()));
    }
    List<RankedDerivation> best = ranked.subList(0, Math.min(ranked.size(), most));
    if (ofSearch.wordScores().length == 0) {
      return best;
    }
    ListAgreement agreement = new ListAgreement(ranked, ofSearch);
    return best.stream().map(one -> one.in(agreement)).toList();
  }
}
