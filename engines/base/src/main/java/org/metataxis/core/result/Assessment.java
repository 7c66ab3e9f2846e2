package org.metataxis.core.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Reads off a derivation how far a translation can be trusted. */
record Assessment(TranslatedSentence translation) {
  /** The logarithm of how seldom the corpus must lose a step's words for a loss to be a doubt. */
  private static final double SELDOM = -1.8;

  private static final int FEWEST_SEAMS = 4;
  private static final double WORDS_PER_SEAM = 3;

  /** The weights of the confidence, for values per word. They come from a fit to chrF. */
  private static final double BIAS = 1;

  private static final Map<String, Double> PER_TARGET_WORD = Map.of("lm", 0.2, "neural", 0.14);
  private static final Map<String, Double> PER_SOURCE_WORD =
      Map.of("forward", 0.18, "lexBackward", 0.22, Doubt.DELETION_FEATURE, 0.4);

  /** These are set by hand, since such words cost a rule nothing. */
  private static final Map<StepKind, Double> PER_STEP =
      Map.of(StepKind.UNKNOWN, -2.0, StepKind.GUESS, -0.5);

  List<Doubt> doubts() {
    BitSet linked = new BitSet();
    IntStream.range(0, translation.alignment().size())
        .map(translation.alignment()::source)
        .forEach(linked::set);
    List<Doubt> doubts = new ArrayList<>();
    Span all = translation.derivation().source();
    double seams = translation.features().value("glue");
    if (seams >= FEWEST_SEAMS && seams * WORDS_PER_SEAM >= all.length()) {
      doubts.add(new Doubt(Doubt.Kind.GLUE, all));
    }
    for (Step step : translation.derivation().preorder()) {
      if (step.kind() == StepKind.GUESS) {
        doubts.add(new Doubt(Doubt.Kind.GUESS, step.source()));
      } else if (step.kind() == StepKind.UNKNOWN
          && step.rule().codePoints().anyMatch(Character::isLetter)) {
        doubts.add(new Doubt(Doubt.Kind.UNKNOWN, step.source()));
      } else if (step.features().value(Doubt.DELETION_FEATURE) <= SELDOM) {
        addDropped(step, linked, doubts);
      }
    }
    doubts.sort(Comparator.comparingInt(doubt -> doubt.source().start()));
    return List.copyOf(doubts);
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

  double confidence() {
    Step top = translation.derivation();
    if (top.kind() == StepKind.MEMORY || top.source().length() == 0) {
      return 1;
    }
    double sourceWords = top.source().length() + 1;
    double sum = BIAS;
    FeatureVector features = translation.features();
    for (int i = 0; i < features.names().size(); i++) {
      String name = features.names().get(i);
      String column = name.substring(name.indexOf('.') + 1);
      sum +=
          features.value(i)
              * PER_TARGET_WORD.getOrDefault(column, 0.0)
              / (top.target().length() + 1);
      sum += features.value(i) * PER_SOURCE_WORD.getOrDefault(column, 0.0) / sourceWords;
    }
    for (Step step : top.preorder()) {
      sum += PER_STEP.getOrDefault(step.kind(), 0.0) / sourceWords;
    }
    return Math.rint(1000 / (1 + StrictMath.exp(-sum))) / 1000;
  }
}
