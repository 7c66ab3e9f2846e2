package org.metataxis.language.message;

import java.util.List;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.unit.Piece;

/** A part of a message. */
sealed interface Part {
  /** Words to translate, without the escapes of the syntax. */
  record Text(String text) implements Part {}

  /**
   * What the program fills in, or code. A translation has it exactly once.
   *
   * @param shown what stands for it in the sentence that is translated
   */
  record Argument(String written, String shown, SpanKind kind) implements Part {
    Argument(String written, SpanKind kind) {
      this(written, written, kind);
    }

    /** Returns it as a number, which is translated like any word. */
    Argument showing(int number) {
      return new Argument(written, String.valueOf(number), SpanKind.NUMBER);
    }
  }

  /** A character that is spelled so as not to be syntax, such as {@code %%}. */
  record Escape(String written, SpanKind kind) implements Part {}

  /** Inline markup. */
  record Tag(Piece piece) implements Part {}

  /**
   * Alternatives, of which the program chooses one.
   *
   * @param head what stands before the first branch
   * @param tail what stands after the last
   */
  record Branches(Branching kind, String variable, String head, List<Branch> branches, String tail)
      implements Part {
    /** Tells whether its branches have no categories, and the last is for most numbers. */
    boolean endsInPlural() {
      return (kind == Branching.CHOICE || kind == Branching.BARS) && branches.size() > 1;
    }

    Branches with(List<Branch> others) {
      return new Branches(kind, variable, head, others, tail);
    }
  }

  /**
   * One alternative.
   *
   * @param lead its selector, with the punctuation and the spaces around that
   */
  record Branch(String lead, List<Part> body) {
    /** Returns the selector of a branch of ICU's. */
    String selector() {
      return lead.replace("{", "").strip();
    }

    Branch with(List<Part> other) {
      return new Branch(lead, other);
    }
  }

  /** The ways to write alternatives. */
  enum Branching {
    PLURAL,
    ORDINAL,
    SELECT,
    /** That of Java's ChoiceFormat. */
    CHOICE,
    /** Whole messages with bars between them. */
    BARS;

    /** Tells whether {@code #} stands for its number. */
    boolean counts() {
      return this == PLURAL || this == ORDINAL;
    }
  }
}
