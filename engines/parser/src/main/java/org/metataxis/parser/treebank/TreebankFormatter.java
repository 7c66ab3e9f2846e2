package org.metataxis.parser.treebank;

import java.util.List;
import java.util.regex.Pattern;
import org.metataxis.parser.result.ParsedSentence;
import org.metataxis.parser.result.ParsedWord;

/** Writes what the parser found as CoNLL-U. */
public final class TreebankFormatter {
  private static final Pattern BREAK = Pattern.compile("\\s*+\\R\\s*+|\\t");

  private TreebankFormatter() {}

  /** Returns a block with its closing blank line. The comment keeps an empty sentence. */
  public static String format(ParsedSentence sentence) {
    StringBuilder block = new StringBuilder("# text = ");
    block.append(oneLine(sentence.text().strip())).append('\n');
    List<ParsedWord> words = sentence.words();
    for (int first = 0; first < words.size(); first = sentence.tokenEnd(first)) {
      int end = sentence.tokenEnd(first);
      int last = words.get(end - 1).place().end();
      String misc =
          end < words.size() && words.get(end).place().start() == last ? "SpaceAfter=No" : "_";
      if (end > first + 1) {
        String token = oneLine(sentence.text().substring(words.get(first).place().start(), last));
        block.append(first + 1).append('-').append(end).append('\t').append(token);
        block.append("\t_".repeat(7)).append('\t').append(misc).append('\n');
      }
      for (int i = first; i < end; i++) {
        ParsedWord word = words.get(i);
        block
            .append(
                String.join(
                    "\t",
                    String.valueOf(i + 1),
                    oneLine(word.form()),
                    "_",
                    word.upos(),
                    word.xpos(),
                    "_",
                    String.valueOf(word.head() + 1),
                    word.relation(),
                    "_",
                    end > first + 1 ? "_" : misc))
            .append('\n');
      }
    }
    return block.append('\n').toString();
  }

  private static String oneLine(String text) {
    return BREAK.matcher(text).replaceAll(" ");
  }
}
