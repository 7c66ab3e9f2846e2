package org.metataxis.models.clause;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.core.text.DependencyTree;

/**
 * Tells which source words make up the frame of a clause: its head, and the small words that hang
 * from it, such as auxiliaries, pronouns, negations and punctuation. It learns that from the trees
 * of the corpus, and knows no tag or relation by name.
 *
 * @param verbal the tags that are the root of a full sentence far more often than others
 * @param clausal the relations whose head mostly has such a tag
 * @param closed the tags of which a few words make up most
 */
record ClauseWords(BitSet verbal, BitSet clausal, BitSet closed) {
  private static final int SHORTEST_SENTENCE = 6;
  private static final double TIMES_AS_OFTEN = 1.25;
  private static final double MOSTLY = 0.7;
  private static final int FEW_WORDS = 10;

  static ClauseWords learn(List<EncodedSentence> sentences, int labels) {
    BitSet verbal = verbalTags(sentences, labels);
    long[] all = new long[labels];
    long[] underVerbs = new long[labels];
    List<Int2IntOpenHashMap> wordsByTag =
        Stream.generate(Int2IntOpenHashMap::new).limit(labels).toList();
    for (EncodedSentence sentence : sentences) {
      for (int word = 0; word < sentence.size(); word++) {
        int head = sentence.tree().head(word);
        wordsByTag.get(sentence.tags()[word]).addTo(sentence.words()[word], 1);
        all[sentence.relations()[word]]++;
        underVerbs[sentence.relations()[word]] +=
            head != DependencyTree.NO_HEAD && verbal.get(sentence.tags()[head]) ? 1 : 0;
      }
    }
    return new ClauseWords(
        verbal,
        where(labels, relation -> underVerbs[relation] > MOSTLY * all[relation]),
        where(labels, tag -> isClosed(wordsByTag.get(tag))));
  }

  /** Titles and menu items are left out, since their roots are nouns. */
  private static BitSet verbalTags(List<EncodedSentence> sentences, int labels) {
    long[] all = new long[labels];
    long[] roots = new long[labels];
    for (EncodedSentence sentence : sentences) {
      if (sentence.size() >= SHORTEST_SENTENCE) {
        Arrays.stream(sentence.tags()).forEach(tag -> all[tag]++);
        roots[sentence.tags()[sentence.tree().root()]]++;
      }
    }
    double usual = (double) Arrays.stream(roots).sum() / Math.max(1, Arrays.stream(all).sum());
    return where(labels, tag -> roots[tag] > TIMES_AS_OFTEN * usual * all[tag]);
  }

  private static boolean isClosed(Int2IntOpenHashMap counts) {
    int[] rising = counts.values().intStream().sorted().toArray();
    return 2L * Arrays.stream(rising).skip(Math.max(0, rising.length - FEW_WORDS)).sum()
        > Arrays.stream(rising).sum();
  }

  private static BitSet where(int labels, IntPredicate wanted) {
    BitSet found = new BitSet();
    IntStream.range(0, labels).filter(wanted).forEach(found::set);
    return found;
  }

  /** Returns the positions of such words. */
  BitSet in(EncodedSentence sentence) {
    DependencyTree tree = sentence.tree();
    BitSet heads = new BitSet();
    for (int word = 0; word < sentence.size(); word++) {
      int tag = sentence.tags()[word];
      boolean isRoot = word == tree.root();
      if (verbal.get(tag) && (isRoot || !tree.isLeaf(word))) {
        heads.set(word);
      }
      // A small verb without dependents is a copula or an auxiliary, whatever its head is.
      boolean isHelper = verbal.get(tag) && closed.get(tag) && tree.isLeaf(word);
      if (!isRoot && (isHelper || clausal.get(sentence.relations()[word]))) {
        heads.set(tree.head(word));
      }
    }
    BitSet found = (BitSet) heads.clone();
    for (int word = 0; word < sentence.size(); word++) {
      int tag = sentence.tags()[word];
      if (word != tree.root()
          && tree.isLeaf(word)
          && heads.get(tree.head(word))
          && (verbal.get(tag) || closed.get(tag))) {
        found.set(word);
      }
    }
    return found;
  }
}
