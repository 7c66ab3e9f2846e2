package org.metataxis.core.io;

import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.DependencyTree;

/** Writes sentences as CoNLL-U, with the tag in XPOS. */
public final class ConlluFormatter {
  private ConlluFormatter() {}

  /** Returns a block with its closing blank line. The text comment keeps an empty sentence. */
  public static String format(AnalyzedSentence sentence) {
    return format(sentence, String.join(" ", sentence.words()));
  }

  /** Returns a block whose text comment is the sentence as it was written. */
  public static String format(AnalyzedSentence sentence, String text) {
    StringBuilder block = new StringBuilder("# text = ").append(oneLine(text)).append('\n');
    DependencyTree tree = sentence.dependencies();
    for (int word = 0; word < sentence.size(); word++) {
      block.append(word + 1).append('\t').append(column(sentence.words().get(word)));
      block.append("\t_\t_\t").append(column(sentence.tag(word))).append("\t_\t");
      block.append(
          tree == null ? "_\t_" : (tree.head(word) + 1) + "\t" + column(tree.relation(word)));
      block.append("\t_\t_\n");
    }
    return block.append('\n').toString();
  }

  private static String column(String value) {
    return value.isBlank() ? AnalyzedSentence.NO_LABEL : oneLine(value);
  }

  private static String oneLine(String value) {
    return value.replace('\t', ' ').replace('\n', ' ').replace('\r', ' ');
  }
}
