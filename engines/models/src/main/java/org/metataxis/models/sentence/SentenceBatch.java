package org.metataxis.models.sentence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.text.DependencyTree;

/**
 * Source sentences and translations of them, laid out as rows for the network. A sentence has a
 * place for each word and one for its end. Its translations form a tree of steps, one for each word
 * piece, in which they share what they begin with.
 */
final class SentenceBatch {
  /** The rows of source clues of each place. */
  final List<int[]> clues = new ArrayList<>();

  /**
   * The place of each place's head. The root hangs from the end, and so does every word without a
   * tree.
   */
  final IntArrayList heads = new IntArrayList();

  final List<Source> sources = new ArrayList<>();
  final List<Step> steps = new ArrayList<>();

  private final Map<Key, Step> known = new HashMap<>();

  /** The places {@code [first, end]} of a sentence, and the step before any translation of it. */
  record Source(int first, int end, int start) {}

  /**
   * A target word.
   *
   * @param link the source word that it translates, or the one that it stands in front of
   * @param covers all source words that it is linked to
   */
  record Word(int[] pieces, int link, BitSet covers) {}

  /**
   * One piece of a translation.
   *
   * @param before null for the step before the first piece
   * @param place that of its word's link
   * @param covered the source words that this word and those before it are linked to
   */
  record Step(
      int index,
      Source source,
      @Nullable Step before,
      int piece,
      int place,
      boolean startsWord,
      BitSet covered) {
    Step previous() {
      return Objects.requireNonNull(before);
    }
  }

  private record Key(int before, int piece, int link, BitSet covers) {}

  /** Adds a sentence, given the clues of its places. */
  Source add(int[][] places, @Nullable DependencyTree tree) {
    Source source = new Source(clues.size(), clues.size() + places.length - 1, steps.size());
    for (int word = 0; word < places.length; word++) {
      clues.add(places[word]);
      heads.add(
          tree == null || word == tree.size() || word == tree.root()
              ? source.end
              : source.first + tree.head(word));
    }
    sources.add(source);
    steps.add(
        new Step(steps.size(), source, null, Vocabulary.BEGIN, source.end, false, new BitSet()));
    return source;
  }

  /** Adds a translation, and returns its last step, which ends the sentence. */
  Step add(Source source, List<Word> words) {
    Step last = steps.get(source.start);
    for (Word word : words) {
      last = add(last, word);
    }
    return add(last, new Word(new int[] {Vocabulary.END}, source.end - source.first, new BitSet()));
  }

  private Step add(Step before, Word word) {
    Step last = before;
    for (int piece : word.pieces) {
      Step previous = last;
      last =
          known.computeIfAbsent(
              new Key(previous.index, piece, word.link, word.covers),
              key -> {
                BitSet covered = (BitSet) previous.covered.clone();
                covered.or(word.covers);
                steps.add(
                    new Step(
                        steps.size(),
                        before.source,
                        previous,
                        piece,
                        before.source.first + word.link,
                        previous.index == before.index,
                        covered));
                return steps.get(steps.size() - 1);
              });
    }
    return last;
  }
}
