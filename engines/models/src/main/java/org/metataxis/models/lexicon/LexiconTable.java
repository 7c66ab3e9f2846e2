package org.metataxis.models.lexicon;

import java.nio.file.Path;
import java.util.Arrays;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.base.storage.Vocabulary;

/**
 * The classifiers of all source words, in a mapped file. It starts with each word's offset and the
 * end of the last. A word that has a classifier then has its number of outcomes, each outcome's
 * target word and prior, and its entries.
 */
final class LexiconTable {
  private static final String KIND = "context-lex";
  private static final int OUTCOME_BYTES = Integer.BYTES + Float.BYTES;

  private final MappedFile file;

  /** What one context adds to the log probability of each of a word's translations. */
  record Gains(int[] translations, double[] values) {
    private static final Gains NONE = new Gains(new int[] {Vocabulary.UNKNOWN}, new double[1]);

    /** Returns ln P(e | f, context) − ln P(e | f) for a target word e. */
    double of(int translation) {
      for (int outcome = 1; outcome < translations.length; outcome++) {
        if (translations[outcome] == translation) {
          return values[outcome];
        }
      }
      return values[0];
    }
  }

  LexiconTable(MappedDirectory directory, String name) {
    file = directory.map(name, KIND);
  }

  /** Writes a classifier for each id of the source vocabulary. */
  static void write(WordClassifier[] classifiers, Path path) {
    try (BinaryWriter out = new BinaryWriter(path, KIND)) {
      long offset = (classifiers.length + 1L) * Long.BYTES;
      for (WordClassifier classifier : classifiers) {
        out.putLong(offset);
        offset += bytesOf(classifier);
      }
      out.putLong(offset);
      for (WordClassifier classifier : classifiers) {
        if (bytesOf(classifier) > 0) {
          write(classifier, out);
        }
      }
    }
  }

  private static long bytesOf(WordClassifier classifier) {
    return classifier.entries().length == 0
        ? 0
        : Integer.BYTES
            + (long) classifier.priors().length * OUTCOME_BYTES
            + (long) classifier.entries().length * Long.BYTES;
  }

  private static void write(WordClassifier classifier, BinaryWriter out) {
    out.putInt(classifier.priors().length);
    for (int outcome = 0; outcome < classifier.priors().length; outcome++) {
      out.putInt(classifier.translations()[outcome]);
      out.putFloat(classifier.priors()[outcome]);
    }
    Arrays.stream(classifier.entries()).forEach(out::putLong);
  }

  /** Classifies a source word in a context. */
  Gains gains(int word, int[] clues) {
    long start = file.getLong((long) word * Long.BYTES);
    long end = file.getLong((word + 1L) * Long.BYTES);
    if (start == end) {
      return Gains.NONE;
    }
    int[] translations = new int[file.getInt(start)];
    double[] values = new double[translations.length];
    long outcomes = start + Integer.BYTES;
    long entries = outcomes + (long) translations.length * OUTCOME_BYTES;
    for (int clue : clues) {
      for (long at = firstEntry(clue, entries, end);
          at < end && WordClassifier.clue(file.getLong(at)) == clue;
          at += Long.BYTES) {
        long entry = file.getLong(at);
        values[WordClassifier.outcome(entry)] += WordClassifier.weight(entry);
      }
    }
    double total = 0;
    for (int outcome = 0; outcome < values.length; outcome++) {
      long at = outcomes + (long) outcome * OUTCOME_BYTES;
      translations[outcome] = file.getInt(at);
      total += file.getFloat(at + Integer.BYTES) * StrictMath.exp(values[outcome]);
    }
    double logTotal = StrictMath.log(total);
    Arrays.setAll(values, outcome -> values[outcome] - logTotal);
    return new Gains(translations, values);
  }

  private long firstEntry(int clue, long start, long end) {
    long low = 0;
    long high = (end - start) / Long.BYTES;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (WordClassifier.clue(file.getLong(start + middle * Long.BYTES)) < clue) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return start + low * Long.BYTES;
  }
}
