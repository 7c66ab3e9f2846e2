package org.metataxis.models.dep2str;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.metataxis.core.corpus.EncodedSentence;
import org.metataxis.core.rules.Role;

/**
 * One node of a head-dependents relation, with the source words that it stands for.
 *
 * @param type what kind of node it is
 * @param word the position of its own word
 * @param start the first word it covers
 * @param end one past the last
 * @param category the symbols of a phrasal node; empty for the other types
 */
public record Member(Type type, int word, int start, int end, int[] category) {

  /** Creates a node that is named by its word or tag. */
  public Member(Type type, int word, int start, int end) {
    this(type, word, start, end, IntArrays.EMPTY_ARRAY);
  }

  /** The types of node (section 4.2). Nodes of one type turn into their tags together. */
  public enum Type {
    /** The head word alone. */
    HEAD(1, Role.WORD, Role.CATEGORY),
    /** The head with its nearest dependents, already translated. Not in the paper. */
    CORE(1, Role.CORE_WORD, Role.CORE_TAG),
    /** A dependent with dependents of its own. */
    INTERNAL(2, Role.SUBTREE_WORD, Role.SUBTREE_TAG),
    /** A dependent without any, of an open word class. */
    OPEN_LEAF(4, Role.LEAF_WORD, Role.LEAF_TAG),
    /** A dependent without any, which always stays a word. */
    CLOSED_LEAF(0, Role.LEAF_WORD, Role.LEAF_WORD),
    /** A variable over several nodes, with a category of its own (Meng et al. 2013). */
    PHRASAL(0, Role.CATEGORY, Role.CATEGORY);

    /** The bit that stands for this type in an instance of a relation. */
    final int bit;

    private final Role lexicalized;
    private final Role generalized;

    Type(int bit, Role lexicalized, Role generalized) {
      this.bit = bit;
      this.lexicalized = lexicalized;
      this.generalized = generalized;
    }
  }

  /** Returns the node's role in an instance, which has a bit for each generalized type. */
  Role role(int instance) {
    return (instance & type.bit) == 0 ? type.lexicalized : type.generalized;
  }

  /** Appends the node's source symbols in an instance. */
  void spell(int instance, EncodedSentence sentence, IntConsumer symbols) {
    if (type == Type.PHRASAL) {
      Arrays.stream(category).forEach(symbols);
    } else {
      Role role = role(instance);
      symbols.accept(
          role.symbol(role.namesWord() ? sentence.words()[word] : sentence.tags()[word]));
    }
  }

  /** Returns the variable that stands for the node in a pseudo rule, whatever its word class. */
  int variable(EncodedSentence sentence) {
    return (type == Type.CLOSED_LEAF ? Role.LEAF_TAG : type.generalized)
        .symbol(sentence.tags()[word]);
  }
}
