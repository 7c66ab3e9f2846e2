package org.metataxis.core.extract;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.nio.file.Path;
import org.metataxis.core.corpus.TrainingCorpus;
import org.metataxis.core.corpus.Vocabularies;
import org.metataxis.core.search.Rule;
import org.metataxis.core.store.BinaryWriter;
import org.metataxis.core.store.MappedFile;
import org.metataxis.core.store.Vocabulary;
import org.metataxis.core.text.Alignment;

/** Word translation probabilities in both directions, from the links of a corpus. */
public final class LexicalWeights {
  /** Stands for the missing partner of an unaligned word. No corpus word has this id. */
  private static final int NULL = Vocabulary.UNKNOWN;

  private static final String KIND = "lexicon";
  private static final int ENTRY_BYTES = Long.BYTES + Integer.BYTES;

  private final Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
  private final long[] sourceTotals;
  private final long[] targetTotals;

  /** Counts the links of an aligned corpus. */
  public LexicalWeights(TrainingCorpus corpus) {
    this(corpus.vocabularies());
    for (int i = 0; i < corpus.size(); i++) {
      count(
          corpus.sources().get(i).words(),
          corpus.targets().get(i).words(),
          corpus.alignments().get(i));
    }
  }

  private LexicalWeights(Vocabularies vocabularies) {
    sourceTotals = new long[vocabularies.source().size()];
    targetTotals = new long[vocabularies.target().size()];
  }

  /** Saves the counts, for another machine. */
  public void write(Path file) {
    try (BinaryWriter out = new BinaryWriter(file, KIND)) {
      counts
          .long2IntEntrySet()
          .fastForEach(
              pair -> {
                out.putLong(pair.getLongKey());
                out.putInt(pair.getIntValue());
              });
    }
  }

  /** Loads saved counts of the words in some vocabularies. */
  public static LexicalWeights read(Path file, Vocabularies vocabularies) {
    MappedFile in = MappedFile.open(file, KIND);
    LexicalWeights weights = new LexicalWeights(vocabularies);
    weights.counts.ensureCapacity((int) (in.size() / ENTRY_BYTES));
    for (long at = 0; at < in.size(); at += ENTRY_BYTES) {
      weights.count(
          (int) (in.getLong(at) >>> Integer.SIZE),
          (int) in.getLong(at),
          in.getInt(at + Long.BYTES));
    }
    return weights;
  }

  private void count(int[] source, int[] target, Alignment alignment) {
    boolean[] sourceLinked = new boolean[source.length];
    boolean[] targetLinked = new boolean[target.length];
    for (int link = 0; link < alignment.size(); link++) {
      sourceLinked[alignment.source(link)] = true;
      targetLinked[alignment.target(link)] = true;
      count(source[alignment.source(link)], target[alignment.target(link)], 1);
    }
    for (int i = 0; i < source.length; i++) {
      if (!sourceLinked[i]) {
        count(source[i], NULL, 1);
      }
    }
    for (int j = 0; j < target.length; j++) {
      if (!targetLinked[j]) {
        count(NULL, target[j], 1);
      }
    }
  }

  private void count(int source, int target, int times) {
    counts.addTo(key(source, target), times);
    sourceTotals[source] += times;
    targetTotals[target] += times;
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
      double count = counts.get(key(sourceWords[i], target[j]));
      targetSums[j] += count / sourceTotals[sourceWords[i]];
      sourceSums[i] += count / targetTotals[target[j]];
      sourceLinks[i]++;
      targetLinks[j]++;
    }
    double forward = 1;
    int inserted = 0;
    for (int j = 0; j < target.length; j++) {
      if (targetLinks[j] > 0) {
        forward *= targetSums[j] / targetLinks[j];
      } else if (!Rule.isVariable(target[j])) {
        forward *= unlinked(key(NULL, target[j]), sourceTotals[NULL]);
        inserted++;
      }
    }
    double backward = 1;
    int dropped = 0;
    for (int i = 0; i < sourceWords.length; i++) {
      if (sourceLinks[i] > 0) {
        backward *= sourceSums[i] / sourceLinks[i];
      } else {
        backward *= unlinked(key(sourceWords[i], NULL), targetTotals[NULL]);
        dropped++;
      }
    }
    return new Evidence(StrictMath.log(forward), StrictMath.log(backward), dropped, inserted);
  }

  /** A word may lack a link inside a rule although the corpus always links it. */
  private double unlinked(long key, long total) {
    return Math.max(1.0, counts.get(key)) / Math.max(1, total);
  }
}
