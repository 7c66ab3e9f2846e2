package org.metataxis.core.train;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.metataxis.base.setting.Setting;
import org.metataxis.chassis.corpus.PackedSentence;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.files.corpus.HeldOutText;
import org.metataxis.files.corpus.SegmentPair;

/**
 * The part of a corpus that is tuned on for want of a development set: the distinct sentences with
 * the lowest hashes. That draws evenly from a stream of any length, and keeps only the draw.
 */
public final class HeldOutPart {
  /** With fewer distinct sentences, a tenth of them is too little to rely on. */
  public static final int MIN_SENTENCES = 2000;

  private static final int MAX_HELD_OUT = 1000;
  private static final int SHARE = 10;

  /** Longer sentences are slow to translate, and shorter ones say little about the weights. */
  private static final int MAX_WORDS = 60;

  private static final int MIN_WORDS = 3;

  private final TrainingCorpus corpus;
  private final LongSet distinct = new LongOpenHashSet();
  private final NavigableMap<Long, Drawn> drawn = new TreeMap<>();
  private int offered;

  private record Drawn(SegmentPair pair, int index) {}

  /** Prepares to draw from the pairs of a collector. */
  public HeldOutPart(PairCollector pairs) {
    corpus = pairs.corpus();
  }

  /** Considers the pair that the collector was last given, unless that was skipped. */
  public void offer(SegmentPair pair) {
    if (offered == corpus.size()) {
      return;
    }
    offered = corpus.size();
    int[] words = corpus.sources().get(offered - 1).words();
    if (words.length >= MIN_WORDS && words.length <= MAX_WORDS) {
      long hash = hash(words);
      if (distinct.size() < SHARE * MAX_HELD_OUT) {
        distinct.add(hash);
      }
      drawn.putIfAbsent(hash, new Drawn(pair, offered - 1));
      if (drawn.size() > MAX_HELD_OUT) {
        drawn.pollLastEntry();
      }
    }
  }

  /** Returns why the corpus cannot spare a part, if it cannot. */
  public Optional<String> shortage() {
    return distinct.size() >= MIN_SENTENCES
        ? Optional.empty()
        : Optional.of(
            "Not tuning: holding a part out takes %s distinct sentences of %s to %s words, and there are %s. %s gives text to tune on"
                .formatted(
                    MIN_SENTENCES,
                    MIN_WORDS,
                    MAX_WORDS,
                    distinct.size(),
                    Setting.DEVELOPMENT_TEXT));
  }

  private Stream<Drawn> chosen() {
    return drawn.values().stream().limit(distinct.size() / SHARE);
  }

  /** Returns the pairs to tune on. */
  public HeldOutText text() {
    return new HeldOutText(
        chosen().map(one -> one.pair().source()).toList(),
        chosen().map(one -> List.of(one.pair().target())).toList());
  }

  /** Returns the corpus without what is held out. */
  TrainingCorpus rest() {
    return corpus.select(isInRest());
  }

  /** Tells the pairs that share no side with a held-out one. */
  IntPredicate isInRest() {
    Predicate<int[]> isSource = among(corpus.sources());
    Predicate<int[]> isReference = references();
    return index ->
        !isSource.test(corpus.sources().get(index).words())
            && !isReference.test(corpus.targets().get(index).words());
  }

  /** Returns a test for the held-out translations. */
  Predicate<int[]> references() {
    return among(corpus.targets());
  }

  private Predicate<int[]> among(List<PackedSentence> side) {
    LongSet hashes = new LongOpenHashSet();
    chosen().forEach(one -> hashes.add(hash(side.get(one.index()).words())));
    return words -> hashes.contains(hash(words));
  }

  private static long hash(int[] words) {
    long hash = words.length;
    for (int word : words) {
      hash = HashCommon.murmurHash3(hash + word);
    }
    return hash;
  }
}
