package org.metataxis.chassis.align;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.LinkCounts;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.core.text.Alignment;

/**
 * Links the words of one further pair with the HMM of {@link Aligner}, whose parameters are what a
 * model has stored: the counts of its links, and its jumps. Safe to share among threads.
 */
public final class PairAligner {
  /** The name of the file of jumps. */
  public static final String FILE = "aligner.jumps";

  private static final String KIND = "jumps";

  /**
   * A word counts as having had so many links to words at random. In a small corpus that would
   * outweigh its true links, so there it has one for so many of all links.
   */
  private static final double PRIOR_LINKS = 20;

  private static final double LINKS_PER_PRIOR = 200;
  private static final double TWIN_LINKS = 5;

  /**
   * Two words explain each other if they share so much of the links of both, or so much of those of
   * one.
   */
  private static final double EXPLAINED = 0.02;

  private static final double SURELY_EXPLAINED = 0.15;

  /** How probable the words that nothing explains are, given each other. */
  private static final double AMONG_STRAYS = 0.05;

  private static final int TRAINING_PAIRS = 4000;
  private static final int TRAINING_ROUNDS = 2;

  private final LinkedTerms sourceTerms;
  private final LinkedTerms targetTerms;
  private final Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
  private final double priorLinks;
  private final Jumps forward;
  private final Jumps reverse;

  /** Takes the mapped jumps, or null for a model that has none. */
  public PairAligner(LinkCounts links, Vocabularies words, @Nullable MappedFile jumps) {
    priorLinks = Math.min(PRIOR_LINKS, 1 + links.links() / LINKS_PER_PRIOR);
    sourceTerms =
        new LinkedTerms(
            words.source(), links::ofSource, word -> links.between(word, Vocabulary.UNKNOWN));
    targetTerms =
        new LinkedTerms(
            words.target(), links::ofTarget, word -> links.between(Vocabulary.UNKNOWN, word));
    for (int word = Vocabulary.FIRST_WORD; word < words.source().size(); word++) {
      int source = word;
      links
          .partners(source)
          .filter(target -> target != Vocabulary.UNKNOWN)
          .forEach(
              target ->
                  counts.addTo(
                      key(sourceTerms.of(source), targetTerms.of(target)),
                      (int) links.between(source, target)));
    }
    forward = jumps == null ? new Jumps() : Jumps.read(jumps, 0);
    reverse = jumps == null ? new Jumps() : Jumps.read(jumps, jumps.size() / 2);
  }

  /** Maps the jumps of a model that has them. */
  public static MappedFile map(MappedDirectory directory) {
    return directory.map(FILE, KIND);
  }

  /** Learns the jumps from a sample of the corpus, and writes them into a model directory. */
  public static void train(TrainingCorpus corpus, LinkCounts links, Path directory) {
    Vocabularies words = corpus.vocabularies();
    PairAligner aligner = new PairAligner(links, words, null);
    for (int round = 0; round < TRAINING_ROUNDS; round++) {
      Jumps.Counts forwardJumps = new Jumps.Counts();
      Jumps.Counts reverseJumps = new Jumps.Counts();
      for (int pair = 0; pair < corpus.size(); pair += 1 + corpus.size() / TRAINING_PAIRS) {
        Inference inference =
            aligner
            .new Inference(
                Arrays.stream(corpus.sources().get(pair).words())
                    .mapToObj(words.source()::word)
                    .toList(),
                Arrays.stream(corpus.targets().get(pair).words())
                    .mapToObj(words.target()::word)
                    .toList());
        inference.forwardTrellis.countJumps(forwardJumps);
        inference.reverseTrellis.countJumps(reverseJumps);
      }
      aligner.forward.update(forwardJumps);
      aligner.reverse.update(reverseJumps);
    }
    try (BinaryWriter out = new BinaryWriter(directory.resolve(FILE), KIND)) {
      aligner.forward.write(out);
      aligner.reverse.write(out);
    }
  }

  /** Returns the links of two sentences, given as lower-case words. Neither may be empty. */
  public Alignment align(List<String> source, List<String> target) {
    return Symmetrization.GROW_POSTERIOR.links(new Inference(source, target));
  }

  private static long key(int source, int target) {
    return (long) source << Integer.SIZE | target;
  }

  private final class Inference implements Posteriors {
    private final Trellis forwardTrellis = new Trellis();
    private final Trellis reverseTrellis = new Trellis();
    private final int[] source;
    private final int[] target;

    Inference(List<String> sourceWords, List<String> targetWords) {
      source = sourceWords.stream().mapToInt(sourceTerms::of).toArray();
      target = targetWords.stream().mapToInt(targetTerms::of).toArray();
      List<String> stems = targetWords.stream().map(StemmedText::stem).toList();
      double[][] links = new double[source.length][target.length];
      for (int i = 0; i < source.length; i++) {
        String stem = StemmedText.stem(sourceWords.get(i));
        for (int j = 0; j < target.length; j++) {
          links[i][j] =
              counts.get(key(source[i], target[j])) + (stem.equals(stems.get(j)) ? TWIN_LINKS : 0);
        }
      }
      forwardTrellis.reset(source, target.length);
      reverseTrellis.reset(target, source.length);
      emit(
          links,
          strays(sourceWords, source, sourceTerms),
          strays(targetWords, target, targetTerms));
      forwardTrellis.runHmm(forward);
      reverseTrellis.runHmm(reverse);
    }

    private BitSet strays(List<String> words, int[] terms, LinkedTerms known) {
      BitSet strays = new BitSet();
      for (int at = 0; at < terms.length; at++) {
        strays.set(
            at,
            known.seeksPartner(terms[at])
                && words.get(at).codePoints().anyMatch(Character::isLetter));
      }
      return strays;
    }

    /**
     * What a correction teaches is a translation that the model does not know. So the content words
     * that find no partner are taken to translate each other.
     */
    private void emit(double[][] links, BitSet sourceStrays, BitSet targetStrays) {
      for (int i = 0; i < source.length; i++) {
        for (int j = 0; j < target.length; j++) {
          double ofSource = links[i][j] / (sourceTerms.links(source[i]) + 1);
          double ofTarget = links[i][j] / (targetTerms.links(target[j]) + 1);
          if (Math.min(ofSource, ofTarget) > EXPLAINED
              || Math.max(ofSource, ofTarget) > SURELY_EXPLAINED) {
            sourceStrays.clear(i);
            targetStrays.clear(j);
          }
        }
      }
      double share =
          AMONG_STRAYS
              / Math.max(1, Math.max(sourceStrays.cardinality(), targetStrays.cardinality()));
      double[] priors = Arrays.stream(target).mapToDouble(targetTerms::prior).toArray();
      for (int j = 0; j < target.length; j++) {
        forwardTrellis.emitFromNull(j, targetTerms.fromNull(target[j]));
      }
      for (int i = 0; i < source.length; i++) {
        double prior = sourceTerms.prior(source[i]);
        reverseTrellis.emitFromNull(i, sourceTerms.fromNull(source[i]));
        for (int j = 0; j < target.length; j++) {
          double stray = sourceStrays.get(i) && targetStrays.get(j) ? share : 0;
          forwardTrellis.emit(
              i, j, stray + translation(links[i][j], priors[j], sourceTerms.links(source[i])));
          reverseTrellis.emit(
              j, i, stray + translation(links[i][j], prior, targetTerms.links(target[j])));
        }
      }
    }

    private double translation(double links, double prior, long linksOfGiven) {
      return (links + priorLinks * prior) / (linksOfGiven + priorLinks);
    }

    @Override
    public int sourceLength() {
      return source.length;
    }

    @Override
    public int targetLength() {
      return target.length;
    }

    @Override
    public double forward(int i, int j) {
      return forwardTrellis.posterior(i, j);
    }

    @Override
    public double reverse(int i, int j) {
      return reverseTrellis.posterior(j, i);
    }
  }
}
