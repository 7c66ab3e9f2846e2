package org.metataxis.chassis.rules.extract;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import org.metataxis.base.storage.ByteCursor;
import org.metataxis.base.storage.Bytes;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.rules.TableFormat;
import org.metataxis.chassis.rules.TableSpec;

/** Turns one partition of counted rules into one block of a rule table. */
public final class BlockScorer {
  /** A phrase of several words is rare if all its rules together count at most this. */
  private static final long RARE = 9L * RuleCounts.UNIT;

  private final TableSpec spec;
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

  /** A source side, where its symbols are in the partition, its count, and its rules to store. */
  private static final class Group {
    final long hash;
    final int source;
    final List<RuleScorer.Counted> rules = new ArrayList<>(0);
    long units;

    Group(long hash, int source) {
      this.hash = hash;
      this.source = source;
    }
  }

  /** Creates a scorer, which any number of threads may use. */
  public BlockScorer(TableSpec spec, LexicalWeights lexicon, NgramModel languageModel) {
    this.spec = spec;

    this.lexicon = lexicon;
    this.languageModel = languageModel;
  }

  /** Scores what {@link RuleCounts#sum} wrote. The order of the records does not matter. */
  public Block score(byte[] records) {
    LongArrayList entries = new LongArrayList();
    Bytes out = new Bytes();
    RuleScorer scorer = new RuleScorer(spec, lexicon, languageModel);
    ByteCursor cursor = ByteCursor.over(records);
    long ruleCount = 0;
    for (Group group : groups(records)) {
      int[] source = cursor.seek(group.source).ints();
      boolean onDemand = spec.rareOnDemand() && source.length > 1 && group.units <= RARE;
      if (!onDemand || !scorer.savesRoom()) {
        entries.add(group.hash);
        entries.add(out.size());
        ruleCount +=
            scorer.write(source, (double) group.units / RuleCounts.UNIT, group.rules, records, out);
      }
    }
    return new Block(
        out.toArray(), index(entries, spec.coding().offsetBits(out.size())), ruleCount);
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
            new RuleScorer.Counted(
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
  private static long[] index(LongArrayList entries, int offsetBits) {
    long[] index = new long[entries.size() / 2 * 3 / 2 + 1];
    for (int i = 0; i < entries.size(); i += 2) {
      long hash = entries.getLong(i);
      int slot = TableFormat.slot(hash, index.length);
      while (index[slot] != 0) {
        slot = (slot + 1) % index.length;
      }
      index[slot] = TableFormat.entry(hash, (int) entries.getLong(i + 1), offsetBits);
    }
    return index;
  }
}
