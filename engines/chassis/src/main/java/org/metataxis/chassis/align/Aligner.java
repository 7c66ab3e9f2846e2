package org.metataxis.chassis.align;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.work.Progress;

/**
 * Links the words of sentence pairs: IBM Model 1 and then an HMM, trained in both directions by
 * agreement, and symmetrized. The links are the same for any number of threads.
 */
public final class Aligner {
  /** A pair with a longer side gets no links, because memory grows with the product of the two. */
  static final int MAX_WORDS = 2000;

  private static final int MODEL_1_ROUNDS = 2;
  private static final int HMM_ROUNDS = 4;

  private final Workers workers;
  private final Progress progress;

  /** Makes an aligner that runs on some workers. */
  public Aligner(Workers workers, Progress progress) {
    this.workers = workers;
    this.progress = progress;
  }

  /** Aligns with the default symmetrization, {@link Symmetrization#GROW_POSTERIOR}. */
  public List<Alignment> align(
      List<int[]> source, List<int[]> target, Vocabulary sourceWords, Vocabulary targetWords) {
    return align(source, target, sourceWords, targetWords, Symmetrization.GROW_POSTERIOR);
  }

  /**
   * Trains on sentence pairs, given as the ids of lower-cased words, and returns each pair's links.
   * A pair gets none if a side is empty or, with a warning, longer than 2,000 words.
   */
  public List<Alignment> align(
      List<int[]> source,
      List<int[]> target,
      Vocabulary sourceWords,
      Vocabulary targetWords,
      Symmetrization symmetrization) {
    if (source.size() != target.size()) {
      throw new IllegalArgumentException(
          source.size() + " source sentences, but " + target.size() + " target sentences");
    }
    progress.begin("Aligning words", (MODEL_1_ROUNDS + HMM_ROUNDS + 1L) * source.size());
    List<int[]> usableSource = new ArrayList<>(source);
    List<int[]> usableTarget = new ArrayList<>(target);
    blankUnusablePairs(usableSource, usableTarget);
    JointModel model =
        new JointModel(
            new StemmedText(usableSource, sourceWords),
            new StemmedText(usableTarget, targetWords),
            workers,
            progress);
    for (int round = 0; round < MODEL_1_ROUNDS + HMM_ROUNDS; round++) {
      model.train(round < MODEL_1_ROUNDS ? JointModel.Stage.MODEL_1 : JointModel.Stage.HMM);
    }
    return model.decode(symmetrization);
  }

  /** Aligns a corpus with the help of its source side's tags and dependencies, if it has any. */
  public List<Alignment> alignWithTrees(TrainingCorpus corpus, Symmetrization symmetrization) {
    UsesOfWords source = new UsesOfWords(corpus);
    Vocabularies words = corpus.vocabularies();
    List<Alignment> links =
        align(
            source.sentences,
            corpus.targetWords(),
            source.vocabulary,
            words.target(),
            symmetrization);
    ParticleLinks particles = new ParticleLinks(corpus, links);
    return IntStream.range(0, links.size())
        .mapToObj(pair -> particles.mended(corpus.pair(pair, links.get(pair))))
        .toList();
  }

  private void blankUnusablePairs(List<int[]> source, List<int[]> target) {
    int[] blank = {};
    IntArrayList tooLong = new IntArrayList();
    for (int pair = 0; pair < source.size(); pair++) {
      int shorter = Math.min(source.get(pair).length, target.get(pair).length);
      int longer = Math.max(source.get(pair).length, target.get(pair).length);
      if (longer > MAX_WORDS) {
        tooLong.add(pair);
      }
      if (shorter == 0 || longer > MAX_WORDS) {
        source.set(pair, blank);
        target.set(pair, blank);
      }
    }
    if (!tooLong.isEmpty()) {
      progress.warn(
          String.format(
              Locale.ROOT,
              "Left %d pair(s) of over %d words unaligned, first pair %d. Split them into sentences.",
              tooLong.size(),
              MAX_WORDS,
              tooLong.getInt(0) + 1));
    }
  }
}
