package org.metataxis.core.learn;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.objects.Reference2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.chassis.model.Glue;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.model.SpanChart;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.RankedRules;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.StepKind;

/** Counts the frames of one sentence, and puts them into its chart as rules with features. */
final class LearnedRules {
  private static final List<LearnedFeature> RULE_FEATURES =
      List.copyOf(EnumSet.range(LearnedFeature.RULES, LearnedFeature.GAPS));
  private static final int[] TWO_GAPS = {SymbolRole.GAP.symbol(), SymbolRole.GAP.symbol()};

  private final Learner learner;
  private final SourceSentence sentence;
  private final Weights weights;
  private final int[] indices;
  private final Map<Place, Map<IntList, Support>> places = new LinkedHashMap<>();

  /** By the target side, which all copies of a rule share. */
  private final Map<int[], Frame> frames = new Reference2ObjectOpenHashMap<>();

  /** What the rules of one edge have in common. */
  private record Place(Span span, List<Span> gaps, boolean isWhole) {}

  /** The pairs that give one rule. */
  private static final class Support {
    Frame closest;
    Precedent last;
    double weight;
    boolean isOfProject;

    Support(Frame first) {
      closest = first;
      last = first.from();
      weight = last.weight();
      isOfProject = last.isOfProject();
    }

    void add(Frame frame) {
      if (!frame.from().example().equals(last.example())) {
        last = frame.from();
        weight += last.weight();
        isOfProject |= last.isOfProject();
        closest = last.closeness() > closest.from().closeness() ? frame : closest;
      }
    }
  }

  LearnedRules(Learner learner, SourceSentence sentence, Weights weights) {
    this.learner = learner;
    this.sentence = sentence;
    this.weights = weights;
    indices =
        Stream.concat(Stream.of(Weights.WORDS), RULE_FEATURES.stream().map(LearnedFeature::label))
            .mapToInt(weights::index)
            .toArray();
  }

  /** Counts a frame. Those of one pair must come together. */
  void add(Frame frame) {
    places
        .computeIfAbsent(
            new Place(frame.span(), frame.gaps(), frame.isWhole()), place -> new LinkedHashMap<>())
        .computeIfAbsent(IntArrayList.wrap(frame.target()), target -> new Support(frame))
        .add(frame);
  }

  /**
   * Adds an edge for each place. The nodes of the gaps may have no edge until {@link #fillGaps}.
   */
  void addTo(SpanChart chart, ToDoubleFunction<int[]> bonus) {
    double lmWeight = weights.get(weights.index(Weights.LM));
    places.forEach(
        (place, rules) -> {
          double total = rules.values().stream().mapToDouble(support -> support.weight).sum();
          List<RankedRules.Entry> entries = new ArrayList<>();
          for (Support support : rules.values()) {
            Rule rule = rule(support, total);
            entries.add(
                new RankedRules.Entry(
                    rule,
                    rule.features().score()
                        + lmWeight * learner.logProbability(rule.target())
                        + bonus.applyAsDouble(rule.target())));
          }
          chart
              .open(place.span.start(), place.span.end())
              .add(
                  StepKind.LEARNED,
                  new RankedRules(entries),
                  place.gaps.stream()
                      .map(gap -> chart.open(gap.start(), gap.end()))
                      .toArray(Node[]::new));
        });
  }

  /**
   * A gap need not be a part that the model translates as one, so it is also glued from the parts
   * that it holds.
   */
  void fillGaps(SpanChart chart) {
    Rule append = Rule.inSourceOrder(TWO_GAPS, weights.count(Glue.FEATURE));
    Set<Span> glued = new HashSet<>();
    for (Span gap : places.keySet().stream().flatMap(place -> place.gaps.stream()).toList()) {
      for (int end = gap.start() + 2; end <= gap.end(); end++) {
        if (glued.add(new Span(gap.start(), end))) {
          Node node = chart.open(gap.start(), end);
          for (int split = gap.start() + 1; split < end; split++) {
            Node last = chart.find(split, end);
            if (last != null) {
              node.add(StepKind.GLUE, append, chart.get(gap.start(), split), last);
            }
          }
        }
      }
    }
  }

  @Nullable Frame frameOf(Rule rule) {
    return frames.get(rule.target());
  }

  private Rule rule(Support support, double total) {
    Frame frame = support.closest;
    int[] target = frame.target();
    frames.put(target, frame);
    float[] values = new float[indices.length];
    values[0] = target.length - frame.gaps().size();
    for (int i = 0; i < RULE_FEATURES.size(); i++) {
      values[i + 1] = (float) value(RULE_FEATURES.get(i), support, total, target);
    }
    return new Rule(
        source(frame),
        target,
        frame.links().toIntArray(),
        learner.model().plainStructure(target),
        weights.features(indices, values),
        List.of());
  }

  private int[] source(Frame frame) {
    IntArrayList symbols = new IntArrayList();
    for (int word = frame.span().start(), gap = 0; word < frame.span().end(); ) {
      boolean isGap = gap < frame.gaps().size() && frame.gaps().get(gap).start() == word;
      symbols.add(
          isGap
              ? SymbolRole.GAP.symbol()
              : SymbolRole.WORD.symbol(sentence.encoded().words()[word]));
      word = isGap ? frame.gaps().get(gap++).end() : word + 1;
    }
    return symbols.toIntArray();
  }

  private double value(LearnedFeature feature, Support support, double total, int[] target) {
    Frame frame = support.closest;
    int words = frame.positions().size();
    return switch (feature) {
      case RULES -> 1;
      case WORDS -> words;
      case CLOSE_WORDS -> words * frame.from().closeness();
      case PROJECT_WORDS -> support.isOfProject ? words : 0;
      case FORWARD -> StrictMath.log(support.weight / total);
      case LEXICAL -> lexical(frame, target);
      case LOOSE -> loose(frame, target);
      case NEW_WORDS -> newWords(target);
      case MATCHES -> frame.isWhole() ? 1 : 0;
      case GAPS -> frame.gaps().size();
      default -> throw new IllegalArgumentException(feature + " is no feature of a rule");
    };
  }

  /** Each word counts by its likeliest link. */
  private double lexical(Frame frame, int[] target) {
    double[] best = new double[target.length + frame.positions().size()];
    for (int link : frame.links()) {
      int i = Rule.linkSource(link);
      int j = Rule.linkTarget(link);
      int word = sentence.encoded().words()[frame.positions().getInt(i)];
      best[j] = Math.max(best[j], learner.lexicon().forward(word, target[j]));
      best[target.length + i] =
          Math.max(best[target.length + i], learner.lexicon().backward(word, target[j]));
    }
    double sum = 0;
    for (double probability : best) {
      sum += probability > 0 ? StrictMath.log(probability) : 0;
    }
    return sum;
  }

  private static int loose(Frame frame, int[] target) {
    BitSet linked = new BitSet();
    for (int link : frame.links()) {
      linked.set(Rule.linkTarget(link));
      linked.set(target.length + Rule.linkSource(link));
    }
    return target.length - frame.gaps().size() + frame.positions().size() - linked.cardinality();
  }

  private int newWords(int[] target) {
    int count = 0;
    for (int symbol : target) {
      count += learner.lexicon().isNew(symbol) ? 1 : 0;
    }
    return count;
  }
}
