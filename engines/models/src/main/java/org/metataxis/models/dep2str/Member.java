package org.metataxis.models.dep2str;

import org.metataxis.core.corpus.EncodedSentence;
import org.metataxis.core.rules.Role;

/**
 * One node of a head-dependents relation, with the source words that it stands for.
 *
 * @param type what kind of node it is
 * @param word the position of its own word
 * @param start the first word it covers
 * @param end one past the last
 */
public record Member(Type type, int word, int start, int end) {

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
    CLOSED_LEAF(0, Role.LEAF_WORD, Role.LEAF_WORD);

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

  /** Returns the node's source symbol in an instance. */
  int symbol(int instance, EncodedSentence sentence) {
    Role role = role(instance);
    return role.symbol(role.namesWord() ? sentence.words()[word] : sentence.tags()[word]);
  }

  /** Returns the variable that stands for the node in a pseudo rule, whatever its word class. */
  int variable(EncodedSentence sentence) {
    return (type == Type.CLOSED_LEAF ? Role.LEAF_TAG : type.generalized)
        .symbol(sentence.tags()[word]);
  }
}
