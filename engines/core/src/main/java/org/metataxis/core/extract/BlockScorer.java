package org.metataxis.core.extract;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.metataxis.core.lm.NgramModel;
import org.metataxis.core.lm.StepCache;
import org.metataxis.core.rules.ByteCursor;
import org.metataxis.core.rules.Bytes;
import org.metataxis.core.rules.Column;
import org.metataxis.core.rules.Role;
import org.metataxis.core.rules.TableFormat;
import org.metataxis.core.rules.TableSpec;
import org.metataxis.core.search.Rule;

/** Turns one partition of counted rules into one block of a rule table. */
public final class BlockScorer {
  /**
   * What smoothing takes off each rule's count, as absolute discounting does (Foster et al. 2006).
   */
  private static final double DISCOUNT = 0.8;

  /** How much a rule's language model score counts when choosing which rules to store. */
  private static final double LM_WEIGHT = 0.15;

  private final TableSpec spec;
  private final List<Column> columns;
  private final LexicalWeights lexicon;
  private final NgramModel languageModel;

  /**
   * A finished block.
   *
   * @param rules the source sides, each with its rules
   * @param index the hash index into them
   * @param ruleCount the number of rules
   */
  public record Block(byte[] rules, long[] index, long ruleCount) {
    /** Returns the block of a partition without records. */
    public static Block empty() {
      return new Block(new byte[0], new long[1], 0);
    }
  }

  /** A rule whose target, structure and links are the bytes {@code [start, end)} of a partition. */
  private record Counted(int start, int end, double count, double targetCount) {}

  /** A source side, where its symbols are in the partition, its count, and its rules to store. */
  private static final class Group {
    final long hash;
    final int source;
    final List<Counted> rules = new ArrayList<>(0);
    long units;

    Group(long hash, int source) {
      this.hash = hash;
      this.source = source;
    }
  }

  /** Ratios of small counts recur, and logarithms that are the same on every machine are slow. */
  private static final class Logarithms {
    private final it.unimi.dsi.fastutil.doubles.Double2DoubleOpenHashMap known =
        new it.unimi.dsi.fastutil.doubles.Double2DoubleOpenHashMap();

    double of(double ratio) {
      return known.computeIfAbsent(ratio, (DoubleUnaryOperator) StrictMath::log);
    }
  }

  private record Scored(Counted rule, double[] values, double merit) {}

  /** Creates a scorer, which any number of threads may use. */
  public BlockScorer(TableSpec spec, LexicalWeights lexicon, NgramModel languageModel) {
    this.spec = spec;
    this.columns = spec.columns();
    this.lexicon = lexicon;
    this.languageModel = languageModel;
  }

  /** Scores what {@link RuleCounts#sum} wrote. The order of the records does not matter. */
  public Block score(byte[] records) {
    LongArrayList entries = new LongArrayList();
    Bytes out = new Bytes();
    StepCache steps = new StepCache(languageModel);
    Logarithms logs = new Logarithms();
    ByteCursor cursor = ByteCursor.over(records);
    long ruleCount = 0;
    for (Group group : groups(records)) {
      int[] source = cursor.seek(group.source).ints();
      List<Scored> best = best(source, group, records, steps, logs);
      entries.add(group.hash);
      entries.add(out.size());
      write(source, best, records, out);
      ruleCount += best.size();
    }
    return new Block(out.toArray(), index(entries), ruleCount);
  }

  /** Returns the source sides that have a rule to store, in the order of their hashes. */
  private List<Group> groups(byte[] records) {
    Long2ObjectOpenHashMap<Group> byHash = new Long2ObjectOpenHashMap<>(records.length / 64);
    LongArrayList stored = new LongArrayList();
    ByteCursor cursor = ByteCursor.over(records);
    while (cursor.position() < records.length) {
      int position = (int) cursor.position();
      int[] source = cursor.ints();
      Group group =
          byHash.computeIfAbsent(
              TableFormat.hash(source, source.length), hash -> new Group(hash, position));
      long count = cursor.number();
      group.units += count;
      if (RuleCounts.isStored(count, spec)) {
        if (group.rules.isEmpty()) {
          stored.add(group.hash);
        }
        long targetCount = cursor.number();
        int length = (int) cursor.number();
        int start = (int) cursor.position();
        group.rules.add(
            new Counted(
                start,
                start + length,
                (double) count / RuleCounts.UNIT,
                (double) targetCount / RuleCounts.UNIT));
        cursor.seek((long) start + length);
      }
    }
    return stored.longStream().sorted().mapToObj(byHash::get).toList();
  }

  /** Indexes pairs of hash and offset, with half as many slots again to keep searches short. */
  private static long[] index(LongArrayList entries) {
    long[] index = new long[entries.size() / 2 * 3 / 2 + 1];
    for (int i = 0; i < entries.size(); i += 2) {
      long hash = entries.getLong(i);
      int slot = TableFormat.slot(hash, index.length);
      while (index[slot] != 0) {
        slot = (slot + 1) % index.length;
      }
      index[slot] = TableFormat.entry(hash, (int) entries.getLong(i + 1));
    }
    return index;
  }

  private List<Scored> best(
      int[] source, Group group, byte[] records, StepCache steps, Logarithms logs) {
    IntArrayList words = new IntArrayList(source.length);
    for (int symbol : source) {
      if (Role.of(symbol).isWord()) {
        words.add(Role.id(symbol));
      }
    }
    int[] sourceWords = words.toIntArray();
    List<Scored> scored = new ArrayList<>(group.rules.size());
    ByteCursor cursor = ByteCursor.over(records);
    for (Counted rule : group.rules) {
      scored.add(
          score(rule, cursor, sourceWords, (double) group.units / RuleCounts.UNIT, steps, logs));
    }
    scored.sort(
        (a, b) ->
            a.merit != b.merit
                ? Double.compare(b.merit, a.merit)
                : Arrays.compare(
                    records, a.rule.start, a.rule.end, records, b.rule.start, b.rule.end));
    return scored.subList(0, Math.min(scored.size(), spec.limit()));
  }

  private Scored score(
      Counted rule,
      ByteCursor cursor,
      int[] sourceWords,
      double sourceCount,
      StepCache steps,
      Logarithms logs) {
    int[] target = cursor.seek(rule.start).ints();
    cursor.skipInts();
    LexicalWeights.Evidence evidence = lexicon.weigh(sourceWords, target, cursor.ints());
    double count = spec.smoothed() ? rule.count - DISCOUNT * Math.min(1, rule.count) : rule.count;
    double[] values = new double[columns.size() + 2];
    double merit = 0;
    for (int i = 0; i < columns.size(); i++) {
      values[i] =
          switch (columns.get(i)) {
            case FORWARD -> logs.of(count / sourceCount);
            case BACKWARD -> logs.of(count / rule.targetCount);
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
    double logProb = 0;
    int state = NgramModel.EMPTY;
    for (int symbol : target) {
      if (Rule.isVariable(symbol)) {
        state = NgramModel.EMPTY;
      } else {
        long step = steps.step(state, symbol);
        logProb += NgramModel.logProb(step);
        state = NgramModel.state(step);
        words++;
      }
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

  private static void write(int[] source, List<Scored> rules, byte[] records, Bytes out) {
    out.putInts(source, source.length);
    out.putNumber(rules.size());
    for (Scored scored : rules) {
      out.putNumber(scored.rule.end - scored.rule.start);
      for (double value : scored.values) {
        TableFormat.putValue(out, value);
      }
      out.putBytes(records, scored.rule.start, scored.rule.end);
    }
  }
}
