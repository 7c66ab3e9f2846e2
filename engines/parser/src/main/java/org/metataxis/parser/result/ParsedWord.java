package org.metataxis.parser.result;

import org.metataxis.core.result.Span;
import org.metataxis.core.text.AnalyzedSentence;

/**
 * A word of a tree. A label that the treebank does not have is {@code _}.
 *
 * @param form the word; in a contraction such as "zum" it is not what the text has
 * @param place its characters in the sentence's text; the words of a contraction share them
 * @param joined whether it continues the multiword token of the word before it
 * @param upos its Universal tag
 * @param xpos its tag in the treebank's own tag set
 * @param head the position of its head from 0, or -1 for the root
 * @param relation the label of its arc
 */
public record ParsedWord(
    String form, Span place, boolean joined, String upos, String xpos, int head, String relation) {
  /** Returns the tag that translation uses: the treebank's own, or else the Universal one. */
  public String tag() {
    return xpos.equals(AnalyzedSentence.NO_LABEL) ? upos : xpos;
  }
}
