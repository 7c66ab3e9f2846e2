package org.metataxis.parser;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.metataxis.parser.result.ParsedSentence;
import org.metataxis.parser.result.ParsedWord;
import org.metataxis.parser.result.ParserScore;
import org.metataxis.parser.treebank.SharedTaskScore;
import org.metataxis.parser.treebank.Treebank;

/**
 * How well a parser does on a treebank.
 *
 * @param fromText given the running text, with a break between paragraphs
 * @param fromWords given the treebank's sentences and words, but not its tags
 */
public record ParserEvaluation(ParserScore fromText, ParserScore fromWords) {
  /** Scores a parser on a file of CoNLL-U. */
  public static ParserEvaluation of(TrainedParser parser, Path treebank) {
    return of(parser, Treebank.read(treebank, parser.language()));
  }

  static ParserEvaluation of(TrainedParser parser, Treebank gold) {
    return new ParserEvaluation(
        SharedTaskScore.of(
            gold.sentences(),
            gold.paragraphs(Integer.MAX_VALUE).stream()
                .flatMap(paragraph -> parser.parseText(paragraph.text()).stream())
                .toList()),
        SharedTaskScore.of(
            gold.sentences(),
            gold.sentences().stream().map(sentence -> reparsed(parser, sentence)).toList()));
  }

  private static ParsedSentence reparsed(TrainedParser parser, ParsedSentence gold) {
    List<ParsedWord> found = parser.parseWords(gold.forms()).words();
    List<ParsedWord> placed = new ArrayList<>();
    for (ParsedWord right : gold.words()) {
      ParsedWord own = found.get(placed.size());
      placed.add(
          new ParsedWord(
              right.form(),
              right.place(),
              right.joined(),
              own.upos(),
              own.xpos(),
              own.head(),
              own.relation()));
    }
    return new ParsedSentence(gold.text(), 0, placed, null);
  }

  /** Returns the scores as a table of three lines. */
  public String table() {
    return "            Sentences  Tokens   Words    UPOS    XPOS     UAS     LAS\n"
        + row("raw text", fromText)
        + row("gold words", fromWords);
  }

  private static String row(String name, ParserScore score) {
    return String.format(
        Locale.ROOT,
        "%-12s%9.2f%8.2f%8.2f%8.2f%8.2f%8.2f%8.2f\n",
        name,
        score.sentences(),
        score.tokens(),
        score.words(),
        score.upos(),
        score.xpos(),
        score.uas(),
        score.las());
  }
}
