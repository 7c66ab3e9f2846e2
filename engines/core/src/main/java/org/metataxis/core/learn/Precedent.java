package org.metataxis.core.learn;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.BitSet;
import java.util.List;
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
 */
record Precedent(KnownPair example, AlignedPair pair, Overlap overlap, List<Overlap.Run> common) {
  /** From this closeness on, a pair is a near match. */
  static final double CLOSE = 0.5;

  /** From so many words on, a run says something though each of them is common. */
  static final int TELLING_LENGTH = 3;

  /**
   * Takes the sentence's words under their keys, with an empty one for a term, which equals
   * nothing.
   */
  static Precedent of(
      KnownPair example, List<String> keys, SourceSentence sentence, Vocabulary sourceWords) {
    Vocabulary local = new Vocabulary();
    int[] words =
        keys.stream()
            .mapToInt(key -> key.isEmpty() ? Vocabulary.UNKNOWN : local.add(key))
            .toArray();
    int[] known = example.sourceKeys().stream().mapToInt(local::id).toArray();
    return new Precedent(
        example,
        new AlignedPair(
            encoded(example.sourceKeys(), sourceWords::id),
            encoded(example.targetKeys(), sentence::targetId),
            example.links()),
        Overlap.of(words, known),
        Overlap.commonRuns(words, known));
  }

  private static EncodedSentence encoded(List<String> words, ToIntFunction<String> ids) {
    return new EncodedSentence(
        words.stream().mapToInt(ids).toArray(),
        IntArrays.EMPTY_ARRAY,
        IntArrays.EMPTY_ARRAY,
        null,
        null);
  }

  int[] target() {
    return pair.target().words();
  }

  /**
   * Returns the target words with a source that the sentence lacks. Common words count as shared
   * only in their place in a close pair.
   */
  BitSet unsharedWords(BitSet telling) {
    BitSet shared = new BitSet();
    for (Overlap.Run run : common) {
      if (isTelling(telling, run.start(), run.end())
          || (closeness() >= CLOSE && overlap.runs().contains(run))) {
        shared.set(run.knownStart(), run.knownEnd());
      }
    }
    Alignment links = example.links();
    BitSet unshared = new BitSet();
    IntStream.range(0, links.size())
        .filter(link -> !shared.get(links.source(link)))
        .map(links::target)
        .forEach(unshared::set);
    return unshared;
  }

  /** Tells whether a span of the sentence is worth learning something for. */
  static boolean isTelling(BitSet telling, int start, int end) {
    int next = telling.nextSetBit(start);
    return end - start >= TELLING_LENGTH || (next >= 0 && next < end);
  }

  double closeness() {
    return overlap.closeness();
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
