package org.metataxis.files.conllu;

import java.util.List;
import org.metataxis.core.text.AnalyzedSentence;

/**
 * A word or a multiword token of CoNLL-U, with the columns that we use. A missing value is "_".
 *
 * @param first the number of its word, or of the first of its words, from 1
 * @param last the number of the last word of a multiword token, or {@link #ONE_WORD}
 * @param head the number of the word's head, 0 for the root, or {@link #NO_HEAD}
 * @param spaceAfter whether the text has a space after it
 */
public record ConlluRow(
    int first,
    int last,
    String form,
    String upos,
    String xpos,
    int head,
    String relation,
    boolean spaceAfter) {
  public static final int ONE_WORD = Integer.MIN_VALUE;
  public static final int NO_HEAD = -1;

  static final String NONE = AnalyzedSentence.NO_LABEL;
  static final String NO_SPACE = "SpaceAfter=No";

  /** Returns a token that stands for several words. */
  public static ConlluRow range(int first, int last, String form, boolean spaceAfter) {
    return new ConlluRow(first, last, form, NONE, NONE, NO_HEAD, NONE, spaceAfter);
  }

  /** Tells a multiword token. */
  public boolean isRange() {
    return last != ONE_WORD;
  }

  /** Returns a sentence's block with its closing blank line. The comment keeps an empty one. */
  public static String block(String text, List<ConlluRow> rows) {
    StringBuilder block = new StringBuilder("# text = ").append(text).append('\n');
    rows.forEach(row -> block.append(row.written()).append('\n'));
    return block.append('\n').toString();
  }

  private String written() {
    return String.join(
        "\t",
        isRange() ? first + "-" + last : String.valueOf(first),
        form,
        NONE,
        upos,
        xpos,
        NONE,
        head == NO_HEAD ? NONE : String.valueOf(head),
        relation,
        NONE,
        spaceAfter ? NONE : NO_SPACE);
  }
}
