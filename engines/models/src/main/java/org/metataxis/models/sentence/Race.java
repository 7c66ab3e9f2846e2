package org.metataxis.models.sentence;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads the translations of a list side by side, towards their common end. One that has the same
 * words left as a better one, and is too far behind to pass it, is read no further, and takes that
 * one's scores for the rest. So the winner's scores are always its own.
 */
final class Race {
  private static final long HASH_BASE = 0x9E3779B97F4A7C15L;

  private final StepReader reader;
  private final Stakes stakes;
  private final List<Runner> runners = new ArrayList<>();
  private final BitSet read = new BitSet();

  /**
   * What the scores are worth.
   *
   * @param margin the most that a translation can make up, for each unit of {@link
   *     StepReader#distance}
   */
  record Stakes(double piece, double link, double margin) {}

  private static final class Runner {
    /** Its steps, from the last to the first, and for each a hash of it and those after it. */
    final List<SentenceBatch.Step> steps = new ArrayList<>();

    final LongArrayList endings = new LongArrayList();
    double score;

    /** Whose last steps stand for its own, and how many. */
    @Nullable Runner leader;

    int borrowed;

    Runner(SentenceBatch.Step end, double score) {
      this.score = score;
      long hash = 0;
      for (SentenceBatch.Step step = end; step.before() != null; step = step.previous()) {
        steps.add(step);
        hash =
            HashCommon.mix(
                (hash * HASH_BASE + step.piece()) * HASH_BASE
                    + 2L * step.place()
                    + (step.startsWord() ? 1 : 0));
        endings.add(hash);
      }
    }

    SentenceBatch.Step scored(int fromEnd) {
      return leader != null && fromEnd < borrowed ? leader.scored(fromEnd) : steps.get(fromEnd);
    }
  }

  Race(StepReader reader, Stakes stakes) {
    this.reader = reader;
    this.stakes = stakes;
  }

  /** Enters a translation by its last step, with the score that it has apart from this network. */
  void add(SentenceBatch.Step end, double score) {
    runners.add(new Runner(end, score));
  }

  /**
   * Returns for each translation the steps whose scores count for it, from the last to the first.
   */
  List<List<SentenceBatch.Step>> run() {
    int longest = runners.stream().mapToInt(runner -> runner.steps.size()).max().orElse(0);
    for (int fromEnd = longest - 1; fromEnd >= 0; fromEnd--) {
      List<Runner> running = new ArrayList<>();
      for (Runner runner : runners) {
        if (runner.leader == null && fromEnd < runner.steps.size()) {
          running.add(runner);
        }
      }
      advance(running, fromEnd);
      if (fromEnd > 0) {
        dropHopeless(running, fromEnd);
      }
    }
    return runners.stream()
        .map(runner -> IntStream.range(0, runner.steps.size()).mapToObj(runner::scored).toList())
        .toList();
  }

  private void advance(List<Runner> running, int fromEnd) {
    List<SentenceBatch.Step> fresh = new ArrayList<>();
    for (Runner runner : running) {
      SentenceBatch.Step step = runner.steps.get(fromEnd);
      if (!read.get(step.index())) {
        read.set(step.index());
        fresh.add(step);
      }
    }

    reader.read(fresh);
    for (Runner runner : running) {
      int index = runner.steps.get(fromEnd).index();
      runner.score +=
          stakes.piece * reader.scores().pieces()[index]
              + stakes.link * reader.scores().links()[index];
    }
  }

  private void dropHopeless(List<Runner> running, int left) {
    running.sort(Comparator.comparingDouble(runner -> -runner.score));
    Long2ObjectOpenHashMap<Runner> leaders = new Long2ObjectOpenHashMap<>();
    for (Runner runner : running) {
      Runner leader = leaders.putIfAbsent(runner.endings.getLong(left - 1), runner);
      if (leader != null
          && leader.score - runner.score
              > stakes.margin * reader.distance(leader.steps.get(left), runner.steps.get(left))) {
        runner.leader = leader;
        runner.borrowed = left;
      }
    }
  }
}
