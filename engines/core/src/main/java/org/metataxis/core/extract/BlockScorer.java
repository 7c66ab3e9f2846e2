package org.metataxis.core.extract;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
  public record Block(byte[] rules, long[] index, long ruleCount) {}

  /** A rule whose target, structure and links are the bytes {@code [start, end)} of a partition. */
  private record Counted(
      int start, int end, int[] target, int[] links, double count, double targetCount) {}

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
    ByteCursor cursor = ByteCursor.over(records);
    LongArrayList hashList = new LongArrayList();
    LongArrayList startList = new LongArrayList();
    while (cursor.position() < records.length) {
      startList.add(cursor.position());
      int[] source = cursor.ints();
      hashList.add(TableFormat.hash(source, source.length));
      cursor.skipInts();
      cursor.skipInts();
      cursor.skipInts();
      cursor.number();
      cursor.number();
    }
    long[] hashes = hashList.toLongArray();
    long[] starts = startList.toLongArray();
    LongArrays.radixSort(hashes, starts);

    LongArrayList entries = new LongArrayList();
    Bytes out = new Bytes();
    StepCache steps = new StepCache(languageModel);
    long ruleCount = 0;
    for (int next = 0; next < hashes.length; ) {
      long hash = hashes[next];
      int[] source = cursor.seek(starts[next]).ints();
      List<Counted> group = new ArrayList<>();
      for (; next < hashes.length && hashes[next] == hash; next++) {
        group.add(read(cursor.seek(starts[next])));
      }
      List<Scored> best = best(source, group, records, steps);
      if (!best.isEmpty()) {
        entries.add(hash);
        entries.add(out.size());
        write(source, best, records, out);
        ruleCount += best.size();
      }
    }
    return new Block(out.toArray(), index(entries), ruleCount);
  }

  private static Counted read(ByteCursor cursor) {
    int start = (int) cursor.skipInts();
    int[] target = cursor.ints();
    cursor.skipInts();
    int[] links = cursor.ints();
    int end = (int) cursor.position();
    double count = (double) cursor.number() / RuleCounts.UNIT;
    return new Counted(
        start, end, target, links, count, (double) cursor.number() / RuleCounts.UNIT);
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

  private List<Scored> best(int[] source, List<Counted> group, byte[] records, StepCache steps) {
    IntArrayList words = new IntArrayList(source.length);
    for (int symbol : source) {
      if (Role.of(symbol).isWord()) {
        words.add(Role.id(symbol));
      }
    }
    int[] sourceWords = words.toIntArray();
    long units = 0;
    for (Counted rule : group) {
      units += Math.round(rule.count * RuleCounts.UNIT);
    }
    List<Scored> scored = new ArrayList<>(group.size());
    for (Counted rule : group) {
      if (rule.count >= spec.minCount()) {
        scored.add(score(rule, sourceWords, (double) units / RuleCounts.UNIT, steps));
      }
    }
    scored.sort(
        (a, b) ->
            a.merit != b.merit
                ? Double.compare(b.merit, a.merit)
                : Arrays.compare(
                    records, a.rule.start, a.rule.end, records, b.rule.start, b.rule.end));
    return scored.subList(0, Math.min(scored.size(), spec.limit()));
  }

  private Scored score(Counted rule, int[] sourceWords, double sourceCount, StepCache steps) {
    LexicalWeights.Evidence evidence = lexicon.weigh(sourceWords, rule.target, rule.links);
    double count = spec.smoothed() ? rule.count - DISCOUNT * Math.min(1, rule.count) : rule.count;
    double[] values = new double[columns.size() + 2];
    double merit = 0;
    for (int i = 0; i < columns.size(); i++) {
      values[i] =
          switch (columns.get(i)) {
            case FORWARD -> StrictMath.log(count / sourceCount);
            case BACKWARD -> StrictMath.log(count / rule.targetCount);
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
    for (int symbol : rule.target) {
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
