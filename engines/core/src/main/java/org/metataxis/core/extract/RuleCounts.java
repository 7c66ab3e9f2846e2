package org.metataxis.core.extract;

import it.unimi.dsi.fastutil.longs.Long2LongOpenHashMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import org.metataxis.core.rules.ByteCursor;
import org.metataxis.core.rules.Bytes;
import org.metataxis.core.rules.TableFormat;
import org.metataxis.core.rules.TableSpec;
import org.metataxis.core.search.Rule;

/**
 * Counts the occurrences of rules. An occurrence is stored as source, target, structure, links and
 * count. Counts are whole numbers of {@link #UNIT}s, so their sums do not depend on the order.
 */
public final class RuleCounts {
  /** What one occurrence counts. It is divisible by 1 to 10, the usual numbers of variants. */
  static final int UNIT = 2520;

  private RuleCounts() {}

  /** Writes an occurrence to the partition of its target side. */
  public static void write(RuleDraft rule, double count, Partitioner byTarget) {
    if (rule.source.size() >= Rule.MAX_SYMBOLS || rule.target.size() >= Rule.MAX_SYMBOLS) {
      return;
    }
    Bytes out = byTarget.bufferFor(TableFormat.hash(rule.target.elements(), rule.target.size()));
    out.putInts(rule.source.elements(), rule.source.size());
    out.putInts(rule.target.elements(), rule.target.size());
    out.putInts(rule.structure.elements(), rule.structure.size());
    out.putInts(rule.links.elements(), rule.links.size());
    out.putNumber(Math.max(1, Math.round(count * UNIT)));
  }

  /**
   * A rule with one structure and one set of links, as bytes {@code [start, end)} of a partition.
   */
  private static final class Variant {
    final int start;
    final int end;
    final long hash;
    final long rule;
    final long target;
    long count;

    Variant(int start, int end, long hash, long rule, long target) {
      this.start = start;
      this.end = end;
      this.hash = hash;
      this.rule = rule;
      this.target = target;
    }

    boolean beats(Variant other) {
      return count != other.count ? count > other.count : hash > other.hash;
    }
  }

  /**
   * Sums one partition of occurrences. Each rule goes to the partition of its source side once,
   * with its most frequent links, its count and its target side's count.
   */
  public static void sum(byte[] occurrences, TableSpec spec, Partitioner bySource) {
    Collection<Variant> variants = variants(occurrences, spec);
    Long2ObjectOpenHashMap<Variant> chosen = new Long2ObjectOpenHashMap<>(variants.size());
    Long2LongOpenHashMap ruleCounts = new Long2LongOpenHashMap(variants.size());
    Long2LongOpenHashMap targetCounts = new Long2LongOpenHashMap(variants.size());
    for (Variant variant : variants) {
      ruleCounts.addTo(variant.rule, variant.count);
      targetCounts.addTo(variant.target, variant.count);
      Variant rival = chosen.putIfAbsent(variant.rule, variant);
      if (rival != null && variant.beats(rival)) {
        chosen.put(variant.rule, variant);
      }
    }
    ByteCursor cursor = ByteCursor.over(occurrences);
    for (Variant variant : chosen.values()) {
      int[] source = cursor.seek(variant.start).ints();
      Bytes out = bySource.bufferFor(TableFormat.hash(source, source.length));
      out.putBytes(occurrences, variant.start, variant.end);
      out.putNumber(ruleCounts.get(variant.rule));
      out.putNumber(targetCounts.get(variant.target));
    }
  }

  private static Collection<Variant> variants(byte[] occurrences, TableSpec spec) {
    Long2ObjectOpenHashMap<Variant> byHash = new Long2ObjectOpenHashMap<>(occurrences.length / 64);
    List<Variant> variants = new ArrayList<>();
    ByteCursor cursor = ByteCursor.over(occurrences);
    while (cursor.position() < occurrences.length) {
      int start = (int) cursor.position();
      int sourceEnd = (int) cursor.skipInts();
      int targetEnd = (int) cursor.skipInts();
      int structureEnd = (int) cursor.skipInts();
      int end = (int) cursor.skipInts();
      long hash = hash(occurrences, start, end);
      Variant variant = byHash.get(hash);
      if (variant == null) {
        int identityEnd = spec.structuresDiffer() ? structureEnd : targetEnd;
        variant =
            new Variant(
                start,
                end,
                hash,
                hash(occurrences, start, identityEnd),
                hash(occurrences, sourceEnd, identityEnd));
        byHash.put(hash, variant);
        variants.add(variant);
      }
      variant.count += cursor.number();
    }
    return variants;
  }

  /**
   * Within a partition, 64 bits tell records apart: a clash has odds of about one in ten million.
   */
  private static long hash(byte[] bytes, int from, int to) {
    long hash = (long) to - from;
    for (int i = from; i < to; i++) {
      hash = (Long.rotateLeft(hash, 29) ^ bytes[i]) * 0x9E3779B97F4A7C15L;
    }
    return hash;
  }
}
