package org.metataxis.core.learn;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.core.result.NearMatch;
import org.metataxis.core.text.Alignment;
import org.metataxis.language.memory.KnownPair;
import org.metataxis.language.memory.Overlap;

/**
 * A known pair beside the sentence that learns from it.
 *
 * @param pair its words as ids, of which a target word's may be the sentence's own
 * @param common all runs of words that the two sources share
 * @param closeness that of the overlap, terms included
 * @param isContent tells the words of the known source that must have a translation
 */
record Precedent(
    KnownPair example,
    AlignedPair pair,
    Overlap overlap,
    List<Overlap.Run> common,
    double closeness,
    IntPredicate isContent) {
  /** From this closeness on, a pair is a near match. */
  static final double CLOSE = 0.5;

  /** From so many words on, a run says something though each of them is common. */
  static final int TELLING_LENGTH = 3;

  /**
   * Takes the sentence's words under their keys. A term is shared with no pair, but makes none less
   * close.
   */
  static Precedent of(
      KnownPair example, List<String> keys, SourceSentence sentence, LinkLexicon lexicon) {
    Vocabulary local = new Vocabulary();
    int[] all = keys.stream().mapToInt(local::add).toArray();
    int[] words =
        IntStream.range(0, all.length)
            .map(word -> sentence.isTerm(word) ? Vocabulary.UNKNOWN : all[word])
            .toArray();
    int[] known = example.sourceKeys().stream().mapToInt(local::id).toArray();
    Overlap overlap = Overlap.of(words, known);
    return new Precedent(
        example,
        new AlignedPair(
            encoded(example.sourceKeys(), lexicon.vocabularies().source()::id),
            encoded(example.targetKeys(), sentence::targetId),
            example.links()),
        overlap,
        Overlap.commonRuns(words, known),
        (Arrays.equals(words, all) ? overlap : Overlap.of(all, known)).closeness(),
        word -> lexicon.isContent(example.sourceKeys().get(word)));
  }

  private static EncodedSentence encoded(List<String> words, ToIntFunction<String> ids) {
    return new EncodedSentence(
        words.stream().mapToInt(ids).toArray(),
        IntArrays.EMPTY_ARRAY,
        IntArrays.EMPTY_ARRAY,
        null,
        null);
  }

  boolean isMatch() {
    return closeness >= CLOSE;
  }

  int[] target() {
    return pair.target().words();
  }

  /**
   * Returns the target words with a source that the sentence lacks, and the unlinked ones beside
   * them. Common words count as shared only in their place in a close pair.
   */
  BitSet unsharedWords(BitSet telling) {
    BitSet shared = new BitSet();
    for (Overlap.Run run : common) {
      if (isTelling(telling, run.start(), run.end())
          || (isMatch() && overlap.runs().contains(run))) {
        shared.set(run.knownStart(), run.knownEnd());
      }
    }
    Alignment links = example.links();
    BitSet unshared = new BitSet();
    IntStream.range(0, links.size())
        .filter(link -> !shared.get(links.source(link)))
        .map(links::target)
        .forEach(unshared::set);
    BitSet linked = new BitSet();
    IntStream.range(0, links.size()).map(links::target).forEach(linked::set);
    for (int word : unshared.stream().toArray()) {
      int next = linked.nextSetBit(word + 1);
      unshared.set(linked.previousSetBit(word - 1) + 1, next < 0 ? target().length : next);
    }
    return unshared;
  }

  /** Tells whether a span of the sentence is worth learning something for. */
  static boolean isTelling(BitSet telling, int start, int end) {
    int next = telling.nextSetBit(start);
    return end - start >= TELLING_LENGTH || (next >= 0 && next < end);
  }

  /** Returns its say among the others. */
  double weight() {
    return 0.05 + closeness() * closeness();
  }

  boolean isOfProject() {
    return example.origin() == NearMatch.Origin.PROJECT;
  }

  NearMatch asMatch() {
    return new NearMatch(
        example.source(), example.target(), overlap.similarity(), example.origin());
  }
}
