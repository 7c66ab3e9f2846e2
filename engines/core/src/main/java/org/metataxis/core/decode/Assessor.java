package org.metataxis.core.decode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metataxis.chassis.model.Evidence;
import org.metataxis.chassis.model.Feature;
import org.metataxis.chassis.model.Glue;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.result.Assessment;
import org.metataxis.core.result.Doubt;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.text.Alignment;

/** Reads off a derivation how far a translation can be trusted. Safe to share among threads. */
final class Assessor {
  /** The logarithm of how seldom the corpus must lose a step's words for a loss to be a doubt. */
  private static final double SELDOM = -1.8;

  private static final int FEWEST_SEAMS = 4;
  private static final double WORDS_PER_SEAM = 3;

  /** This and the evidence come from a fit to chrF. */
  private static final double BIAS = 1;

  /** The features of the chassis, without the name of their table. */
  private static final Map<String, Evidence> BY_COLUMN =
      Map.of(
          Weights.LM,
          new Evidence(0.2, 0, false),
          "forward",
          new Evidence(0, 0.18, false),
          "lexBackward",
          new Evidence(0, 0.22, false));

  /** These are set by hand, since such words cost a rule nothing. */
  private static final Map<StepKind, Double> PER_STEP =
      Map.of(StepKind.UNKNOWN, -2.0, StepKind.GUESS, -0.5);

  /** In the order of the feature vector. */
  private final List<Evidence> evidence;

  Assessor(List<String> names, List<Feature> features) {
    Map<String, Evidence> declared = new HashMap<>(BY_COLUMN);
    features.forEach(
        feature ->
            feature
                .initialWeights()
                .keySet()
                .forEach(name -> declared.put(name, feature.evidence())));
    evidence =
        names.stream()
            .map(
                name -> declared.getOrDefault(name.substring(name.indexOf('.') + 1), Evidence.NONE))
            .toList();
  }

  Assessment of(FeatureVector features, Alignment links, Step top) {
    List<Step> steps = top.preorder();
    return new Assessment(confidence(features, steps), doubts(features, links, steps));
  }

  private List<Doubt> doubts(FeatureVector features, Alignment links, List<Step> steps) {
    BitSet linked = new BitSet();
    IntStream.range(0, links.size()).map(links::source).forEach(linked::set);
    List<Doubt> doubts = new ArrayList<>();
    Span all = steps.get(0).source();
    double seams = features.value(Glue.FEATURE);
    if (seams >= FEWEST_SEAMS && seams * WORDS_PER_SEAM >= all.length()) {
      doubts.add(new Doubt(Doubt.Kind.GLUE, all));
    }
    for (Step step : steps) {
      Optional<Doubt> own = step.doubt();
      if (own.isPresent()) {
        doubts.add(own.get());
      } else if (losesWords(step)) {
        addDropped(step, linked, doubts);
      }
    }
    doubts.sort(Comparator.comparingInt(doubt -> doubt.source().start()));
    return doubts;
  }

  private boolean losesWords(Step step) {
    for (int i = 0; i < evidence.size(); i++) {
      if (evidence.get(i).showsLoss() && step.features().value(i) <= SELDOM) {
        return true;
      }
    }
    return false;
  }

  /** Blames the step's own words without a link, or all of them if each has one. */
  private static void addDropped(Step step, BitSet linked, List<Doubt> doubts) {
    BitSet own = new BitSet();
    own.set(step.source().start(), step.source().end());
    step.children().forEach(child -> own.clear(child.source().start(), child.source().end()));
    if (own.stream().anyMatch(word -> !linked.get(word))) {
      own.andNot(linked);
    }
    for (int start = own.nextSetBit(0);
        start >= 0;
        start = own.nextSetBit(own.nextClearBit(start))) {
      doubts.add(new Doubt(Doubt.Kind.DROPPED, new Span(start, own.nextClearBit(start))));
    }
  }

  private double confidence(FeatureVector features, List<Step> steps) {
    double sourceWords = steps.get(0).source().length() + 1;
    double targetWords = steps.get(0).target().length() + 1;
    double sum = BIAS;
    for (int i = 0; i < evidence.size(); i++) {
      sum += features.value(i) * evidence.get(i).perTargetWord() / targetWords;
      sum += features.value(i) * evidence.get(i).perSourceWord() / sourceWords;
    }
    for (Step step : steps) {
      sum += PER_STEP.getOrDefault(step.kind(), 0.0) / sourceWords;
    }
    return Math.rint(1000 / (1 + StrictMath.exp(-sum))) / 1000;
  }
}
