package org.metataxis.cli;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.work.Workers;

/** Gives the pairs of a corpus the layers that they lack: in order, a batch at a time. */
final class AnalyzedPairs implements PairReader {
  private static final int PAIRS_PER_THREAD = 128;

  private final PairReader pairs;
  private final Side source;
  private final Side target;
  private final Workers workers;
  private final Queue<Placed> ready = new ArrayDeque<>();
  private @Nullable Runnable check;
  private boolean ended;
  private String position = "";

  private record Placed(SentencePair pair, String position) {}

  /**
   * Takes a reader over.
   *
   * @param check finds the faults of the whole corpus; it runs before anything slow is done to a
   *     pair
   */
  AnalyzedPairs(PairReader pairs, Runnable check, Side source, Side target, int threads) {
    this.check = check;
    this.pairs = pairs;
    this.source = source;
    this.target = target;
    this.workers = new Workers(threads);
  }

  @Override
  public @Nullable SentencePair next() {
    if (ready.isEmpty()) {
      analyzeBatch();
    }
    Placed next = ready.poll();
    if (next == null) {
      return null;
    }
    position = next.position();
    return next.pair();
  }

  private void analyzeBatch() {
    List<Placed> batch = new ArrayList<>();
    while (!ended && batch.size() < PAIRS_PER_THREAD * workers.threads()) {
      SentencePair pair = pairs.next();
      if (pair == null) {
        ended = true;
      } else {
        batch.add(new Placed(pair, pairs.position()));
      }
    }
    if (check != null
        && batch.stream()
            .map(Placed::pair)
            .anyMatch(pair -> !source.isReady(pair.source()) || !target.isReady(pair.target()))) {
      check.run();
      check = null;
    }
    if (!batch.isEmpty()) {
      // What is wrong with all pairs is thus reported of the first, whichever thread is quickest.
      batch.set(0, analyze(batch.get(0)));
    }
    workers.forEach(batch.size(), index -> batch.set(index, analyze(batch.get(index))));
    ready.addAll(batch);
  }

  private Placed analyze(Placed placed) {
    SentencePair pair = placed.pair();
    boolean linked = pair.alignment() != null;
    return new Placed(
        new SentencePair(
            source.analyze(linked ? settle(pair.source()) : pair.source(), placed::position),
            target.analyze(
                linked ? settle(pair.target()) : pair.target(),
                () -> "the translation of " + placed.position()),
            pair.alignment()),
        placed.position());
  }

  /** Keeps the parser from splitting anew the words that given links count. */
  private static AnalyzedSentence settle(AnalyzedSentence sentence) {
    return sentence.raw() == null ? sentence : AnalyzedSentence.of(sentence.words());
  }

  @Override
  public String position() {
    return position;
  }

  @Override
  public void close() {
    pairs.close();
  }
}
