package org.metataxis.chassis.rules.extract;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.ByteCursor;
import org.metataxis.base.storage.Bytes;
import org.metataxis.chassis.rules.TableFormat;
import org.metataxis.chassis.rules.TableSpec;
import org.metataxis.chassis.search.Rule;

/**
 * Counts the occurrences of rules. An occurrence is stored as source, target, structure, links and
 * count. Counts are whole numbers of {@link #UNIT}s, so their sums do not depend on the order.
 */
public final class RuleCounts {
  /** What one occurrence counts. It is divisible by 1 to 10, the usual numbers of variants. */
  static final int UNIT = 2520;

  /** The bytes of a partition for each distinct rule, roughly. */
  private static final int TYPICAL_BYTES = 32;

  private static final VarHandle INTS =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private RuleCounts() {}

  /** Writes an occurrence to the partition of its target side. */
  public static void write(RuleDraft rule, double count, Partitioner byTarget) {
    if (rule.source.size() >= Rule.MAX_SYMBOLS || rule.target.size() >= Rule.MAX_SYMBOLS) {
      return;
    }
    write(
        rule,
        count,
        byTarget.bufferFor(TableFormat.hash(rule.target.elements(), rule.target.size())));
  }

  static void write(RuleDraft rule, double count, Bytes out) {
    out.putInts(rule.source.elements(), rule.source.size());
    out.putInts(rule.target.elements(), rule.target.size());
    out.putInts(rule.structure.elements(), rule.structure.size());
    out.putInts(rule.links.elements(), rule.links.size());
    out.putNumber(Math.max(1, Math.round(count * UNIT)));
  }

  /** The sum of a target side's occurrences. */
  private static final class Total {
    long count;
  }

  /** A rule, with the different structures and links that it occurs with. */
  private static final class CountedRule {
    final Total target;
    Variant variants;
    long count;

    CountedRule(Total target, Variant first) {
      this.target = target;
      this.variants = first;
    }

    /** Counts the occurrence {@code bytes[start, end)}. */
    void add(byte[] bytes, int start, int end, long occurrence) {
      count += occurrence;
      target.count += occurrence;
      Variant variant = variants;
      while (variant != null && variant.compare(bytes, start, end) != 0) {
        variant = variant.next;
      }
      if (variant == null) {
        variant = new Variant(start, end, variants);
        variants = variant;
      }
      variant.count += occurrence;
    }

    /**
     * Returns the most frequent variant. The bytes break a tie, so the order of counting cannot.
     */
    Variant best(byte[] bytes) {
      Variant best = variants;
      for (Variant other = best.next; other != null; other = other.next) {
        if (other.count > best.count
            || (other.count == best.count && other.compare(bytes, best.start, best.end) > 0)) {
          best = other;
        }
      }
      return best;
    }
  }

  /**
   * A rule with one structure and one set of links, as bytes {@code [start, end)} of a partition.
   */
  private static final class Variant {
    final int start;
    final int end;
    final @Nullable Variant next;
    long count;

    Variant(int start, int end, @Nullable Variant next) {
      this.start = start;
      this.end = end;
      this.next = next;
    }

    int compare(byte[] bytes, int from, int to) {
      return Arrays.compare(bytes, start, end, bytes, from, to);
    }
  }

  /**
   * Sums one partition of occurrences. Each rule goes to the partition of its source side once,
   * with its count, its target side's count and its most frequent links. One that is too rare to be
   * stored still counts towards its source side, and goes with its count alone.
   */
  public static void sum(byte[] occurrences, TableSpec spec, Partitioner bySource) {
    ByteCursor cursor = ByteCursor.over(occurrences);
    for (CountedRule rule : count(occurrences, spec)) {
      Variant variant = rule.best(occurrences);
      int[] source = cursor.seek(variant.start).ints();
      Bytes out = bySource.bufferFor(TableFormat.hash(source, source.length));
      out.putBytes(occurrences, variant.start, (int) cursor.position());
      out.putNumber(rule.count);
      if (isStored(rule.count, spec)) {
        out.putNumber(rule.target.count);
        out.putNumber(variant.end - cursor.position());
        out.putBytes(occurrences, (int) cursor.position(), variant.end);
      }
    }
  }

  /** Sums the occurrences of one source side, which say nothing of their target sides' counts. */
  static List<RuleScorer.Counted> ofOneSource(byte[] occurrences, TableSpec spec) {
    int sourceBytes = (int) ByteCursor.over(occurrences).skipInts();
    List<RuleScorer.Counted> rules = new ArrayList<>();
    for (CountedRule rule : count(occurrences, spec)) {
      Variant variant = rule.best(occurrences);
      rules.add(
          new RuleScorer.Counted(
              variant.start + sourceBytes, variant.end, (double) rule.count / UNIT, Double.NaN));
    }
    return rules;
  }

  static boolean isStored(long count, TableSpec spec) {
    return (double) count / UNIT >= spec.minCount();
  }

  private static List<CountedRule> count(byte[] occurrences, TableSpec spec) {
    int expected = occurrences.length / TYPICAL_BYTES;

    Long2ObjectOpenHashMap<CountedRule> rules = new Long2ObjectOpenHashMap<>(expected);
    Long2ObjectOpenHashMap<Total> targets = new Long2ObjectOpenHashMap<>(expected / 2);
    List<CountedRule> inOrder = new ArrayList<>(expected);
    ByteCursor cursor = ByteCursor.over(occurrences);
    while (cursor.position() < occurrences.length) {
      int start = (int) cursor.position();
      int sourceEnd = (int) cursor.skipInts();
      int targetEnd = (int) cursor.skipInts();
      int structureEnd = (int) cursor.skipInts();
      int end = (int) cursor.skipInts();
      int identityEnd = spec.structuresDiffer() ? structureEnd : targetEnd;
      long identity = hash(occurrences, start, identityEnd);
      CountedRule rule = rules.get(identity);
      if (rule == null) {
        rule =
            new CountedRule(
                targets.computeIfAbsent(
                    hash(occurrences, sourceEnd, identityEnd), key -> new Total()),
                new Variant(start, end, null));
        rules.put(identity, rule);
        inOrder.add(rule);
      }
      rule.add(occurrences, start, end, cursor.number());
    }
    return inOrder;
  }

  /**
   * Within a partition, 64 bits tell records apart: a clash has odds of about one in ten million.
   */
  private static long hash(byte[] bytes, int from, int to) {
    long hash = (long) to - from;
    int i = from;
    for (; i + Integer.BYTES <= to; i += Integer.BYTES) {
      hash = (Long.rotateLeft(hash, 29) ^ (int) INTS.get(bytes, i)) * 0x9E3779B97F4A7C15L;
    }
    for (; i < to; i++) {
      hash = (Long.rotateLeft(hash, 29) ^ bytes[i]) * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }
}
