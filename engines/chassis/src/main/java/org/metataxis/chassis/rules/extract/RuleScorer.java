package org.metataxis.chassis.rules.extract;

import it.unimi.dsi.fastutil.doubles.Double2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.metataxis.base.storage.ByteCursor;
import org.metataxis.base.storage.Bytes;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.rules.Column;
import org.metataxis.chassis.rules.RuleCoding;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.chassis.rules.TableSpec;
import org.metataxis.chassis.search.Rule;

/** Gives the rules of one source side their features, and writes the best. For one thread. */
final class RuleScorer {
  /**
   * What smoothing takes off each rule's count, as absolute discounting does (Foster et al. 2006).
   */
  private static final double DISCOUNT = 0.8;

  /** How much a rule's language model score counts when choosing which rules to store. */
  private static final double LM_WEIGHT = 0.15;

  /** A compact table leaves out a rule whose merit is so far behind the best one's. */
  private static final double REACH = 2.5;

  /** A corpus with fewer links has small tables anyway, and can spare no rule. */
  private static final int FEW_LINKS = 20_000;

  private final TableSpec spec;
  private final List<Column> columns;
  private final LexicalWeights lexicon;
  private final NgramModel languageModel;

  /** Ratios of small counts recur, and logarithms that are the same on every machine are slow. */
  private final Double2DoubleOpenHashMap logarithms = new Double2DoubleOpenHashMap();

  /**
   * A rule whose target, structure and links are the bytes {@code [start, end)} of an array.
   *
   * @param targetCount the count of its target side; NaN to have the language model guess it
   */
  record Counted(int start, int end, double count, double targetCount) {}

  private record Scored(Counted rule, double[] values, double merit) {}

  RuleScorer(TableSpec spec, LexicalWeights lexicon, NgramModel languageModel) {
    this.spec = spec;
    this.columns = spec.columns();
    this.lexicon = lexicon;
    this.languageModel = languageModel;
  }

  /** Appends a source side with its rules as a table has them, and returns how many were kept. */
  int write(int[] source, double sourceCount, List<Counted> rules, byte[] bodies, Bytes out) {
    IntArrayList words = new IntArrayList(source.length);
    for (int symbol : source) {
      if (SymbolRole.of(symbol).isWord()) {
        words.add(SymbolRole.id(symbol));
      }
    }
    int[] sourceWords = words.toIntArray();
    List<Scored> scored = new ArrayList<>(rules.size());
    ByteCursor cursor = ByteCursor.over(bodies);
    for (Counted rule : rules) {
      scored.add(score(rule, cursor, sourceWords, sourceCount));
    }
    scored.sort(
        (a, b) ->
            a.merit != b.merit
                ? Double.compare(b.merit, a.merit)
                : Arrays.compare(
                    bodies, a.rule.start, a.rule.end, bodies, b.rule.start, b.rule.end));
    int kept = Math.min(scored.size(), spec.limit());
    while (savesRoom() && scored.get(kept - 1).merit < scored.get(0).merit - REACH) {
      kept--;
    }
    out.putInts(source, source.length);
    out.putNumber(kept);
    for (Scored one : scored.subList(0, kept)) {
      spec.coding().put(out, columns, one.values, bodies, one.rule.start, one.rule.end);
    }
    return kept;
  }

  /** Tells whether the table may leave rules out. */
  boolean savesRoom() {
    return spec.coding() == RuleCoding.COMPACT && lexicon.links() >= FEW_LINKS;
  }

  private Scored score(Counted rule, ByteCursor cursor, int[] sourceWords, double sourceCount) {
    int[] target = cursor.seek(rule.start).ints();
    cursor.skipInts();
    LexicalWeights.Evidence evidence = lexicon.weigh(sourceWords, target, cursor.ints());
    double count = spec.smoothed() ? rule.count - DISCOUNT * Math.min(1, rule.count) : rule.count;
    double logProb = logProb(target);
    double[] values = new double[columns.size() + RuleCoding.EXTRA_VALUES];
    double merit = 0;
    for (int i = 0; i < columns.size(); i++) {
      values[i] =
          switch (columns.get(i)) {
            case FORWARD -> log(count / sourceCount);
            case BACKWARD -> log(count / targetCount(rule, logProb));
            case LEX_FORWARD -> evidence.forward();
            case LEX_BACKWARD -> evidence.backward();
            case RARE -> 1 / Math.max(1, rule.count);
            case RARE_SOURCE -> 1 / Math.max(1, sourceCount);
            case DROPPED -> evidence.dropped();
            case INSERTED -> evidence.inserted();
          };
      merit += columns.get(i).initialWeight() * values[i];
    }
    int words = 0;
    for (int symbol : target) {
      words += Rule.isVariable(symbol) ? 0 : 1;
    }
    values[columns.size()] = words;
    values[columns.size() + 1] = logProb;
    // Frequency counts twice, or rare targets with a perfect backward probability crowd out good
    // ones.
    return new Scored(
        rule,
        values,
        merit + Column.FORWARD.initialWeight() * values[0] + LM_WEIGHT * (logProb + 2 * words));
  }

  private double targetCount(Counted rule, double logProb) {
    return Double.isNaN(rule.targetCount)
        ? rule.count + Math.rint(lexicon.links() * StrictMath.pow(10, logProb))
        : rule.targetCount;
  }

  private double logProb(int[] target) {
    double logProb = 0;
    int state = NgramModel.EMPTY;
    for (int symbol : target) {
      if (Rule.isVariable(symbol)) {
        state = NgramModel.EMPTY;
      } else {
        long step = languageModel.step(state, symbol);
        logProb += NgramModel.logProb(step);
        state = NgramModel.state(step);
      }
    }
    return logProb;
  }

  private double log(double ratio) {
    return logarithms.computeIfAbsent(ratio, (DoubleUnaryOperator) StrictMath::log);
  }
}
