package org.metataxis.core.learn;

import java.nio.file.Path;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.chassis.align.PairAligner;
import org.metataxis.chassis.corpus.LinkCounts;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.rules.extract.LexicalWeights;

/** The aligner that a model has stored, as far as it has. Safe to share among threads. */
public final class StoredAligner implements Supplier<PairAligner> {
  private final LinkLexicon lexicon;
  private final @Nullable MappedFile jumps;
  private @Nullable PairAligner aligner;

  /** Maps those of its files that are among a model's. */
  public StoredAligner(MappedDirectory directory, Set<String> files, Vocabularies vocabularies) {
    lexicon =
        new LinkLexicon(
            files.contains(LexicalWeights.FILE) ? new LexicalWeights(directory) : LinkCounts.NONE,
            vocabularies);
    jumps = files.contains(PairAligner.FILE) ? PairAligner.map(directory) : null;
  }

  /** Writes it into a model directory, which may have the counts of the links already. */
  public static void train(TrainingCorpus corpus, boolean hasCounts, Path directory) {
    if (!hasCounts) {
      LexicalWeights.write(corpus, directory);
    }
    try (MappedDirectory files = new MappedDirectory(directory)) {
      PairAligner.train(corpus, new LexicalWeights(files), directory);
    }
  }

  /** Returns what its counts say of words. */
  public LinkLexicon lexicon() {
    return lexicon;
  }

  @Override
  public synchronized PairAligner get() {
    if (aligner == null) {
      aligner = new PairAligner(lexicon.counts(), lexicon.vocabularies(), jumps);
    }
    return aligner;
  }
}
