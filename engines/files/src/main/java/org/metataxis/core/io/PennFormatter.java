package org.metataxis.core.io;

import java.util.List;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;

/** Writes sentences as Penn Treebank brackets. */
public final class PennFormatter {
  private PennFormatter() {}

  /** Returns one line without its end. Words without a tree hang directly from a root. */
  public static String format(AnalyzedSentence sentence) {
    if (sentence.size() == 0) {
      return "(ROOT)";
    }
    ConstituentTree tree = sentence.constituents();
    StringBuilder text = new StringBuilder();
    append(
        tree != null ? tree : new ConstituentTree("ROOT", 0, sentence.size(), List.of()),
        sentence,
        text);
    return text.toString();
  }

  private static void append(ConstituentTree tree, AnalyzedSentence sentence, StringBuilder text) {
    text.append('(').append(atom(tree.label()));
    int reached = tree.start();
    for (ConstituentTree child : tree.children()) {
      appendWords(reached, child.start(), sentence, text);
      append(child, sentence, text.append(' '));
      reached = child.end();
    }
    appendWords(reached, tree.end(), sentence, text);
    text.append(')');
  }

  private static void appendWords(int from, int to, AnalyzedSentence sentence, StringBuilder text) {
    for (int word = from; word < to; word++) {
      text.append(" (").append(atom(sentence.tag(word))).append(' ');
      text.append(atom(sentence.words().get(word))).append(')');
    }
  }

  private static String atom(String value) {
    return value.isBlank() ? AnalyzedSentence.NO_LABEL : PennEscapes.escape(value);
  }
}
