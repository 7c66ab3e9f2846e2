package org.metataxis.chassis.rules;

import org.metataxis.base.storage.Vocabulary;

/**
 * What a symbol on a rule's source side stands for. A symbol is a role and an id in one int. The
 * notation follows Xie et al. 2011, with square brackets where they leave a node not underlined.
 */
public enum SymbolRole {
  /** A word; in a head-dependents relation, the head. */
  WORD(Kind.WORD, true, "", ""),
  /** A dependent without dependents of its own, by its word. */
  LEAF_WORD(Kind.WORD, true, "(", ")"),
  /** A variable for a dependent without dependents of its own, by its tag. */
  LEAF_TAG(Kind.VARIABLE, false, "(", ")"),
  /** A variable for a dependent's subtree, by the word at its root. */
  SUBTREE_WORD(Kind.VARIABLE, true, "[", "]"),
  /** A variable for a dependent's subtree, by the tag at its root. */
  SUBTREE_TAG(Kind.VARIABLE, false, "[", "]"),
  /** A variable for a head or a constituent, by its tag or category. */
  CATEGORY(Kind.VARIABLE, false, "", ""),
  /** A variable for a head with its nearest dependents, by the head's word. */
  CORE_WORD(Kind.VARIABLE, true, "{", "}"),
  /** A variable for a head with its nearest dependents, by the head's tag. */
  CORE_TAG(Kind.VARIABLE, false, "{", "}"),
  /** A variable for anything. */
  GAP(Kind.VARIABLE, false, "", ""),
  /** The first tag of a joint category, after the constituent's. */
  JOINT(Kind.MARK, false, "|||", ""),
  /** A further tag of a joint category. */
  JOINED(Kind.MARK, false, "_", ""),
  /** The relation of the dependency edge before it. */
  RELATION(Kind.MARK, false, " :", ""),
  /** The start of a constituent, by its category. */
  OPEN(Kind.STRUCTURE, false, "", "("),
  /** The end of a constituent. */
  CLOSE(Kind.MARK, false, "", ")");

  private enum Kind {
    WORD,
    VARIABLE,
    MARK,
    STRUCTURE
  }

  private static final int ROLE_BITS = 4;
  private static final SymbolRole[] ALL = values();

  private final Kind kind;
  private final boolean namesWord;
  final String before;
  final String after;

  SymbolRole(Kind kind, boolean namesWord, String before, String after) {
    this.kind = kind;
    this.namesWord = namesWord;
    this.before = before;
    this.after = after;
  }

  /**
   * Returns the symbol with this role and an id. Rule tables store it, so roles keep their order.
   */
  @SuppressWarnings("EnumOrdinal")
  public int symbol(int id) {
    return (id << ROLE_BITS) | ordinal();
  }

  /** Returns the symbol of a role that needs no id. */
  public int symbol() {
    return symbol(Vocabulary.UNKNOWN);
  }

  /** Returns the role of a symbol. */
  public static SymbolRole of(int symbol) {
    return ALL[symbol & ((1 << ROLE_BITS) - 1)];
  }

  /** Returns the word or label id of a symbol. */
  public static int id(int symbol) {
    return symbol >>> ROLE_BITS;
  }

  /** Tells whether the rule itself translates this symbol. */
  public boolean isWord() {
    return kind == Kind.WORD;
  }

  /** Tells whether another rule translates this symbol. */
  public boolean isVariable() {
    return kind == Kind.VARIABLE;
  }

  /** Tells whether the id is a source word's, and not a label's. */
  public boolean namesWord() {
    return namesWord;
  }

  /** Tells whether the symbol is written right after the one before it. */
  boolean clings() {
    return kind == Kind.MARK;
  }
}
