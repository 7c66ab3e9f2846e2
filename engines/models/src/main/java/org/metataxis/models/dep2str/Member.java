package org.metataxis.models.dep2str;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.IntConsumer;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.rules.SymbolRole;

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
    HEAD(1, SymbolRole.WORD, SymbolRole.CATEGORY),
    /** The head with its nearest dependents, already translated. Not in the paper. */
    CORE(1, SymbolRole.CORE_WORD, SymbolRole.CORE_TAG),
    /** A dependent with dependents of its own. */
    INTERNAL(2, SymbolRole.SUBTREE_WORD, SymbolRole.SUBTREE_TAG),
    /** A dependent without any, of an open word class. */
    OPEN_LEAF(4, SymbolRole.LEAF_WORD, SymbolRole.LEAF_TAG),
    /** A dependent without any, which always stays a word. */
    CLOSED_LEAF(0, SymbolRole.LEAF_WORD, SymbolRole.LEAF_WORD),
    /** A variable over several nodes, with a category of its own (Meng et al. 2013). */
    PHRASAL(0, SymbolRole.CATEGORY, SymbolRole.CATEGORY);

    /** The bit that stands for this type in an instance of a relation. */
    final int bit;

    private final SymbolRole lexicalized;
    private final SymbolRole generalized;

    Type(int bit, SymbolRole lexicalized, SymbolRole generalized) {
      this.bit = bit;
      this.lexicalized = lexicalized;
      this.generalized = generalized;
    }
  }

  /** Returns the node's role in an instance, which has a bit for each generalized type. */
  SymbolRole role(int instance) {
    return (instance & type.bit) == 0 ? type.lexicalized : type.generalized;
  }

  /** Appends the node's source symbols in an instance. */
  void spell(int instance, EncodedSentence sentence, IntConsumer symbols) {
    if (type == Type.PHRASAL) {
      Arrays.stream(category).forEach(symbols);
    } else {
      SymbolRole role = role(instance);
      symbols.accept(
          role.symbol(role.namesWord() ? sentence.words()[word] : sentence.tags()[word]));
    }
  }

  /** Returns the variable that stands for the node in a pseudo rule, whatever its word class. */
  int variable(EncodedSentence sentence) {
    return (type == Type.CLOSED_LEAF ? SymbolRole.LEAF_TAG : type.generalized)
        .symbol(sentence.tags()[word]);
  }
}
