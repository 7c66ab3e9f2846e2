package org.metataxis.models.sentence;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.corpus.TrainingCorpus;

/**
 * Deals the pairs of a corpus into batches, pass after pass. What a batch holds depends on its
 * number alone, so training can go on from any step. Safe to share among threads.
 */
final class Curriculum {
  /** A batch has about so many source words and target pieces. */
  private static final int BATCH_SIZE = 1200;

  /** A small corpus gets smaller batches, since a network needs a thousand steps to learn much. */
  private static final int FEWEST_BATCHES = 200;

  private static final int PIECES = 4000;
  private static final int LONGEST_SENTENCE = 100;
  private static final double HIDDEN_WORDS = 0.1;

  /**
   * Sentences of like length go together, since a recurrent layer takes as many steps as the
   * longest.
   */
  private static final double LENGTH_NOISE = 0.6;

  private final TrainingCorpus corpus;
  private final boolean seesTrees;
  private final SourceClues clues;
  private final WordPieces pieces;
  private final double[] shares;
  private final int[] sizes;
  private final int batchesPerPass;
  private List<int[]> batches = List.of();
  private int dealtPass = -1;

  Curriculum(TrainingCorpus all, boolean seesTrees) {
    this.seesTrees = seesTrees;
    corpus =
        all.select(
            pair ->
                Math.max(
                        all.sources().get(pair).words().length,
                        all.targets().get(pair).words().length)
                    <= LONGEST_SENTENCE);
    clues = SourceClues.learn(corpus);
    Map<String, Long> counts = new LinkedHashMap<>();
    corpus
        .targetWords()
        .forEach(
            words ->
                text(words, corpus.vocabularies().target())
                    .forEach(word -> counts.merge(word, 1L, Long::sum)));
    pieces = WordPieces.learn(counts, PIECES);
    shares = new double[pieces.size()];
    sizes = new int[corpus.size()];
    TargetWords cutter = new TargetWords(pieces);
    for (int pair = 0; pair < sizes.length; pair++) {
      sizes[pair] = corpus.sources().get(pair).words().length + 2;
      for (SentenceBatch.Word word : words(pair, cutter)) {
        sizes[pair] += word.pieces().length;
        Arrays.stream(word.pieces()).forEach(piece -> shares[piece]++);
      }
    }
    double total = Arrays.stream(shares).sum();
    Arrays.setAll(shares, piece -> shares[piece] / total);
    batchesPerPass =
        (int) Math.max(FEWEST_BATCHES, Arrays.stream(sizes).asLongStream().sum() / BATCH_SIZE);
  }

  SourceClues clues() {
    return clues;
  }

  WordPieces pieces() {
    return pieces;
  }

  int batchesPerPass() {
    return batchesPerPass;
  }

  Shortlist shortlist(SentenceBatch batch, int number) {
    return Shortlist.forTraining(batch, shares, number);
  }

  SentenceBatch batch(int number, ReadingOrder order, TargetWords cutter) {
    SplittableRandom random = new SplittableRandom(number);
    SentenceBatch batch = new SentenceBatch();
    for (int pair : pairsOf(number)) {
      EncodedSentence whole = corpus.sources().get(pair).unpack(corpus.vocabularies().labels());
      EncodedSentence source = seesTrees ? whole : whole.withOnly(Set.of());
      int[][] places =
          clues.of(
              source,
              text(source.words(), corpus.vocabularies().source()),
              word -> random.nextDouble() < HIDDEN_WORDS);
      batch.add(batch.add(places, source.dependencies()), order.arrange(words(pair, cutter)));
    }
    return batch;
  }

  private List<SentenceBatch.Word> words(int pair, TargetWords cutter) {
    return cutter.of(
        text(corpus.sources().get(pair).words(), corpus.vocabularies().source()),
        text(corpus.targets().get(pair).words(), corpus.vocabularies().target()),
        corpus.alignments().get(pair));
  }

  private static List<String> text(int[] words, Vocabulary vocabulary) {
    return Arrays.stream(words).mapToObj(vocabulary::word).toList();
  }

  private synchronized int[] pairsOf(int number) {
    if (number / batchesPerPass != dealtPass) {
      dealtPass = number / batchesPerPass;
      batches = deal(new Random(dealtPass));
    }
    return batches.get(number % batchesPerPass);
  }

  private List<int[]> deal(Random random) {
    double[] keys =
        Arrays.stream(sizes)
            .mapToDouble(size -> size * (1 + LENGTH_NOISE * random.nextDouble()))
            .toArray();
    int[] pairs = IntStream.range(0, sizes.length).toArray();
    IntArrays.stableSort(pairs, (a, b) -> Double.compare(keys[a], keys[b]));
    long total = Arrays.stream(sizes).asLongStream().sum();
    List<int[]> dealt = new ArrayList<>();
    int next = 0;
    long filled = 0;
    while (dealt.size() < batchesPerPass) {
      int first = next;
      while (filled < total * (dealt.size() + 1) / batchesPerPass) {
        filled += sizes[pairs[next++]];
      }
      dealt.add(Arrays.copyOfRange(pairs, first, next));
    }
    Collections.shuffle(dealt, random);
    return dealt;
  }
}
