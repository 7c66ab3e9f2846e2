package org.metataxis.chassis.rules.extract;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.base.storage.PackedNumbers;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.LinkCounts;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.search.Rule;
import org.metataxis.core.text.Alignment;

/**
 * Word translation probabilities in both directions, from the links of a corpus. The file has five
 * arrays: the links of each source word, and of each target word; where each source word's entries
 * start; and each entry's target word, and its count.
 */
public final class LexicalWeights implements LinkCounts {
  /** The name of the file. */
  public static final String FILE = "links.counts";

  /** Stands for the missing partner of an unaligned word. No corpus word has this id. */
  private static final int NULL = Vocabulary.UNKNOWN;

  private static final String KIND = "link-counts";

  private final PackedNumbers sourceTotals;
  private final PackedNumbers targetTotals;
  private final PackedNumbers rows;
  private final PackedNumbers partners;
  private final PackedNumbers counts;
  private final long links;

  /** Maps what {@link #write} wrote into a directory. */
  public LexicalWeights(MappedDirectory directory) {
    MappedFile file = directory.map(FILE, KIND);
    links = file.getLong(0);
    sourceTotals = new PackedNumbers(file, Long.BYTES);
    targetTotals = sourceTotals.next();
    rows = targetTotals.next();
    partners = rows.next();
    counts = partners.next();
  }

  /** Counts the links of an aligned corpus. */
  public static void write(TrainingCorpus corpus, Path directory) {
    Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
    for (int i = 0; i < corpus.size(); i++) {
      count(
          corpus.sources().get(i).words(),
          corpus.targets().get(i).words(),
          corpus.alignments().get(i),
          counts);
    }
    long[] keys = counts.keySet().toLongArray();
    Arrays.sort(keys);
    long[] sourceTotals = new long[corpus.vocabularies().source().size()];
    long[] targetTotals = new long[corpus.vocabularies().target().size()];
    int[] rows = new int[sourceTotals.length + 1];
    for (long key : keys) {
      sourceTotals[(int) (key >>> Integer.SIZE)] += counts.get(key);
      targetTotals[(int) key] += counts.get(key);
      rows[(int) (key >>> Integer.SIZE) + 1]++;
    }
    Arrays.parallelPrefix(rows, Integer::sum);
    try (BinaryWriter out = new BinaryWriter(directory.resolve(FILE), KIND)) {
      out.putLong(Arrays.stream(targetTotals).sum());
      PackedNumbers.write(out, sourceTotals.length, word -> sourceTotals[word]);
      PackedNumbers.write(out, targetTotals.length, word -> targetTotals[word]);
      PackedNumbers.write(out, rows.length, word -> rows[word]);
      PackedNumbers.write(out, keys.length, entry -> (int) keys[entry]);
      PackedNumbers.write(out, keys.length, entry -> counts.get(keys[entry]));
    }
  }

  private static void count(
      int[] source, int[] target, Alignment alignment, Long2IntOpenHashMap counts) {
    boolean[] sourceLinked = new boolean[source.length];
    boolean[] targetLinked = new boolean[target.length];
    for (int link = 0; link < alignment.size(); link++) {
      sourceLinked[alignment.source(link)] = true;
      targetLinked[alignment.target(link)] = true;
      counts.addTo(key(source[alignment.source(link)], target[alignment.target(link)]), 1);
    }
    for (int i = 0; i < source.length; i++) {
      if (!sourceLinked[i]) {
        counts.addTo(key(source[i], NULL), 1);
      }
    }
    for (int j = 0; j < target.length; j++) {
      if (!targetLinked[j]) {
        counts.addTo(key(NULL, target[j]), 1);
      }
    }
  }

  @Override
  public long links() {
    return links;
  }

  @Override
  public long ofSource(int word) {
    return sourceTotals.get(word);
  }

  @Override
  public long ofTarget(int word) {
    return word < targetTotals.size() ? targetTotals.get(word) : 0;
  }

  @Override
  public IntStream partners(int source) {
    return IntStream.range(rows.getInt(source), rows.getInt(source + 1)).map(partners::getInt);
  }

  @Override
  public long between(int source, int target) {
    int end = rows.getInt(source + 1);
    int entry = partners.firstAtLeast(rows.getInt(source), end, target);
    return entry < end && partners.get(entry) == target ? counts.get(entry) : 0;
  }

  private static long key(int source, int target) {
    return ((long) source << Integer.SIZE) | target;
  }

  /**
   * What a rule's links say about it.
   *
   * @param forward the logarithm of the target's lexical weight given the source
   * @param backward the same for the source given the target
   * @param dropped the number of source words without a link
   * @param inserted the number of target words without a link
   */
  record Evidence(double forward, double backward, int dropped, int inserted) {}

  /** Weighs a rule by Koehn et al. 2003, section 4.4. */
  Evidence weigh(int[] sourceWords, int[] target, int[] links) {
    double[] sourceSums = new double[sourceWords.length];
    double[] targetSums = new double[target.length];
    int[] sourceLinks = new int[sourceWords.length];
    int[] targetLinks = new int[target.length];
    for (int link : links) {
      int i = Rule.linkSource(link);
      int j = Rule.linkTarget(link);
      double count = (double) between(sourceWords[i], target[j]);
      targetSums[j] += count / sourceTotals.get(sourceWords[i]);
      sourceSums[i] += count / targetTotals.get(target[j]);
      sourceLinks[i]++;
      targetLinks[j]++;
    }
    double forward = 1;
    int inserted = 0;
    for (int j = 0; j < target.length; j++) {
      if (targetLinks[j] > 0) {
        forward *= targetSums[j] / targetLinks[j];
      } else if (!Rule.isVariable(target[j])) {
        forward *= unlinked(between(NULL, target[j]), sourceTotals.get(NULL));
        inserted++;
      }
    }
    double backward = 1;
    int dropped = 0;
    for (int i = 0; i < sourceWords.length; i++) {
      if (sourceLinks[i] > 0) {
        backward *= sourceSums[i] / sourceLinks[i];
      } else {
        backward *= unlinked(between(sourceWords[i], NULL), targetTotals.get(NULL));
        dropped++;
      }
    }
    return new Evidence(StrictMath.log(forward), StrictMath.log(backward), dropped, inserted);
  }

  /** A word may lack a link inside a rule although the corpus always links it. */
  private static double unlinked(long count, long total) {
    return Math.max(1.0, (double) count) / Math.max(1, total);
  }
}
