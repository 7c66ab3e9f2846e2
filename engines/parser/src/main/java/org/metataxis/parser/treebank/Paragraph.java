package org.metataxis.parser.treebank;

import java.util.ArrayList;
import java.util.List;
import org.metataxis.parser.result.ParsedSentence;

/** Sentences of a treebank as running text. */
public record Paragraph(String text, List<ParsedSentence> sentences) {
  static Paragraph of(List<ParsedSentence> sentences) {
    StringBuilder text = new StringBuilder();
    List<ParsedSentence> placed = new ArrayList<>();
    for (ParsedSentence sentence : sentences) {
      if (!text.isEmpty() && !endsWithoutSpace(text)) {
        text.append(' ');
      }
      placed.add(
          new ParsedSentence(
              sentence.text(), text.length(), sentence.words(), sentence.constituents()));
      text.append(sentence.text());
    }
    return new Paragraph(text.toString(), placed);
  }

  /** Chinese and Japanese put no space after a full stop. */
  private static boolean endsWithoutSpace(CharSequence text) {
    return "。！？".indexOf(text.charAt(text.length() - 1)) >= 0;
  }
}
