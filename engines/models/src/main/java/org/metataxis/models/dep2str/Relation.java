package org.metataxis.models.dep2str;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.core.text.DependencyTree;

/**
 * A head-dependents relation (section 2.2), or a part of one around its head.
 *
 * @param members the head and the dependents, in source order
 * @param head the index of the head among them
 */
public record Relation(Member[] members, int head) {
  /** The instance in which nothing is turned into its tag. */
  static final int LEXICALIZED = 0;

  /** One more than the instance in which all three types are. */
  static final int INSTANCES = 8;

  /** Returns the relation rooted at a word. */
  public static Relation at(int word, EncodedSentence sentence, IntSet openTags) {
    DependencyTree tree = sentence.tree();
    int[] words = tree.headAndDependents(word);
    Member[] members = new Member[words.length];
    for (int i = 0; i < words.length; i++) {
      int own = words[i];
      Member.Type leaf =
          openTags.contains(sentence.tags()[own]) ? Member.Type.OPEN_LEAF : Member.Type.CLOSED_LEAF;
      members[i] =
          own == word
              ? new Member(Member.Type.HEAD, word, word, word + 1)
              : new Member(
                  tree.isLeaf(own) ? leaf : Member.Type.INTERNAL,
                  own,
                  tree.start(own),
                  tree.end(own));
    }
    return new Relation(members, Arrays.binarySearch(words, word));
  }

  /** Returns the number of members. */
  public int size() {
    return members.length;
  }

  /** Returns the first source word. */
  public int start() {
    return members[0].start();
  }

  /** Returns one past the last source word. */
  public int end() {
    return members[members.length - 1].end();
  }

  /** Tells whether an instance generalizes only types that occur here (section 4.3.2). */
  boolean hasInstance(int instance) {
    int present = 0;
    for (Member member : members) {
      present |= member.type().bit;
    }
    return (instance & ~present) == 0;
  }

  /**
   * Returns the head with each run of dependents next to it, inner ones first and the whole
   * relation last. These are the fixed structures of Shen et al. 2008.
   */
  List<Relation> fixedParts() {
    List<Relation> parts = new ArrayList<>();
    for (int first = head; first >= 0; first--) {
      for (int last = first == head ? head + 1 : head; last < size(); last++) {
        parts.add(new Relation(Arrays.copyOfRange(members, first, last + 1), head - first));
      }
    }
    return parts;
  }

  /**
   * Returns each way to see this as a core with between one and {@code most} dependents outside.
   */
  List<Relation> aroundCores(int most) {
    List<Relation> relations = new ArrayList<>();
    for (int left = 0; left <= Math.min(most, head); left++) {
      for (int right = left == 0 ? 1 : 0;
          right <= Math.min(most - left, size() - 1 - head);
          right++) {
        int last = size() - 1 - right;
        if (left < last) {
          relations.add(
              merging(
                  left,
                  last,
                  new Member(
                      Member.Type.CORE,
                      members[head].word(),
                      members[left].start(),
                      members[last].end())));
        }
      }
    }
    return relations;
  }

  /**
   * Returns the relation in which one member stands for the members {@code first} to {@code last}.
   */
  public Relation merging(int first, int last, Member merged) {
    Member[] fewer = new Member[size() - (last - first)];
    System.arraycopy(members, 0, fewer, 0, first);
    fewer[first] = merged;
    System.arraycopy(members, last + 1, fewer, first + 1, size() - 1 - last);
    return new Relation(fewer, head > last ? head - (last - first) : Math.min(head, first));
  }
}
