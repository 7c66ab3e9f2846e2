package org.metataxis.files.corpus;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.metataxis.base.threads.Workers;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.core.work.Progress;
import org.metataxis.language.pipeline.Analysis;

/**
 * Gives the pairs of a corpus the words and trees that they lack, in order.
 *
 * @param source the stages for the sentences
 * @param target those for their translations
 */
public record PairAnalysis(Analysis source, Analysis target, Workers workers, Progress progress) {
  private static final int PAIRS_PER_THREAD = 128;

  /** Streams the pairs of some files. */
  public void forEach(ParallelText text, TreeRepair.Tally repairs, Consumer<SegmentPair> action) {
    try (PairReader pairs = text.open(source.language(), target.language(), repairs, progress)) {
      progress.begin("Reading", 0);
      // Documents have been read through by now.
      boolean checked = !text.isRereadable() || text.needsAligning();
      for (boolean more = true; more; ) {
        List<SegmentPair> batch = nextBatch(pairs);
        more = batch.size() == batchSize();
        if (!checked && !batch.stream().allMatch(this::isReady)) {
          findFaults(text);
          checked = true;
        }
        analyze(batch).forEach(action);
        progress.advance(batch.size());
      }
    }
  }

  private int batchSize() {
    return PAIRS_PER_THREAD * workers.threads();
  }

  private List<SegmentPair> nextBatch(PairReader pairs) {
    List<SegmentPair> batch = new ArrayList<>();
    while (batch.size() < batchSize()) {
      SentencePair pair = pairs.next();
      if (pair == null) {
        break;
      }
      batch.add(SegmentPair.of(pair, pairs));
    }
    return batch;
  }

  private boolean isReady(SegmentPair pair) {
    return source.isReady(pair.source().sentence()) && target.isReady(pair.target().sentence());
  }

  /** Reads the whole corpus, so that no fault in it waits for the parser. */
  private void findFaults(ParallelText text) {
    try (PairReader pairs =
        text.open(source.language(), target.language(), new TreeRepair.Tally(), Progress.SILENT)) {
      pairs.skipAll();
    }
  }

  /** Analyzes some pairs on all threads. */
  public List<SegmentPair> analyze(List<SegmentPair> pairs) {
    return workers.map(pairs, pair -> pair.analyzed(source, target));
  }
}
