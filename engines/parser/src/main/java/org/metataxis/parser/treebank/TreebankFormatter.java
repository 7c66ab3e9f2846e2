package org.metataxis.parser.treebank;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.metataxis.files.conllu.ConlluRow;
import org.metataxis.parser.result.ParsedSentence;
import org.metataxis.parser.result.ParsedWord;

/** Writes what the parser found as CoNLL-U. */
public final class TreebankFormatter {
  private static final Pattern BREAK = Pattern.compile("\\s*+\\R\\s*+|\\t");

  private TreebankFormatter() {}

  /** Returns a block with its closing blank line. The comment keeps an empty sentence. */
  public static String format(ParsedSentence sentence) {
    List<ConlluRow> rows = new ArrayList<>();
    List<ParsedWord> words = sentence.words();
    for (int first = 0; first < words.size(); first = sentence.tokenEnd(first)) {
      int end = sentence.tokenEnd(first);
      int last = words.get(end - 1).place().end();
      boolean spaceAfter = end == words.size() || words.get(end).place().start() != last;
      boolean several = end > first + 1;
      if (several) {
        String token = oneLine(sentence.text().substring(words.get(first).place().start(), last));
        rows.add(ConlluRow.range(first + 1, end, token, spaceAfter));
      }
      for (int i = first; i < end; i++) {
        ParsedWord word = words.get(i);
        rows.add(
            new ConlluRow(
                i + 1,
                ConlluRow.ONE_WORD,
                oneLine(word.form()),
                word.upos(),
                word.xpos(),
                word.head() + 1,
                word.relation(),
                several || spaceAfter));
      }
    }
    return ConlluRow.block(oneLine(sentence.text().strip()), rows);
  }

  private static String oneLine(String text) {
    return BREAK.matcher(text).replaceAll(" ");
  }
}
