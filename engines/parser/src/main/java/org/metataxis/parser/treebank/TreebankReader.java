package org.metataxis.parser.treebank;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.base.lines.Fields;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.conllu.ConlluRow;
import org.metataxis.files.conllu.ConlluScanner;
import org.metataxis.files.conllu.ConlluSentence;
import org.metataxis.parser.result.ParsedSentence;
import org.metataxis.parser.result.ParsedWord;

/** Takes CoNLL-U as it stands: with multiword tokens, spacing, both tags and crossing arcs. */
final class TreebankReader {
  private static final Span UNPLACED = new Span(0, 0);
  private static final Pattern TEXT = Pattern.compile("#\\s*text\\s*=(.*)", Pattern.DOTALL);
  private static final Pattern PARAGRAPH = Pattern.compile("#\\s*new(?:par|doc)\\b");

  private final LineReader lines;
  private final Map<String, String> shared = new HashMap<>();

  TreebankReader(LineReader lines) {
    this.lines = lines;
  }

  Treebank read() {
    List<ParsedSentence> sentences = new ArrayList<>();
    BitSet opensParagraph = new BitSet();
    ConlluScanner blocks = new ConlluScanner(lines);
    for (ConlluSentence block = blocks.next(); block != null; block = blocks.next()) {
      String text = "";
      for (String comment : block.comments()) {
        Matcher given = TEXT.matcher(comment);
        if (given.matches()) {
          text = given.group(1).strip();
        } else if (PARAGRAPH.matcher(comment).lookingAt()) {
          opensParagraph.set(sentences.size());
        }
      }
      if (!block.rows().isEmpty()) {
        checkHeads(block);
        sentences.add(placed(block, text));
      }
    }
    return new Treebank(sentences, opensParagraph);
  }

  /** Places the words in the text of the comment or, failing that, as their own spacing says. */
  private ParsedSentence placed(ConlluSentence block, String text) {
    List<WordPlaces.Token> tokens = new ArrayList<>();
    StringBuilder spaced = new StringBuilder();
    int rangeEnd = 0;
    for (ConlluRow row : block.rows()) {
      if (row.isRange() && (row.last() < row.first() || row.first() <= rangeEnd)) {
        String range = Fields.quote(row.first() + "-" + row.last());
        throw error(block, row, "the range " + range + " runs backwards, or overlaps another");
      }
      if (row.first() > rangeEnd) {
        tokens.add(new WordPlaces.Token(row.form(), new ArrayList<>(1)));
        spaced.append(row.form()).append(row.spaceAfter() ? " " : "");
      }
      if (row.isRange()) {
        rangeEnd = row.last();
      } else {
        tokens.get(tokens.size() - 1).words().add(word(row));
      }
    }
    if (block.words().size() < rangeEnd) {
      throw lines.error("the sentence ends before word " + rangeEnd + ", which a range names");
    }
    ParsedSentence asCommented = WordPlaces.placed(tokens, text);
    return asCommented != null
        ? asCommented
        : Objects.requireNonNull(WordPlaces.placed(tokens, spaced.toString().stripTrailing()));
  }

  private ParsedWord word(ConlluRow row) {
    return new ParsedWord(
        label(row.form()),
        UNPLACED,
        false,
        label(row.upos()),
        label(row.xpos()),
        row.head() - 1,
        label(row.relation()));
  }

  /** Returns one instance for equal texts, since a treebank is held in memory. */
  private String label(String column) {
    return shared.computeIfAbsent(column, same -> same);
  }

  /**
   * Several roots are common in other parsers' output, and are mended later. A cycle is a fault.
   */
  private void checkHeads(ConlluSentence block) {
    List<ConlluRow> words = block.words();
    int[] reachedFrom = new int[words.size()];
    for (int first = 0; first < words.size(); first++) {
      if (words.get(first).head() == ConlluRow.NO_HEAD) {
        throw error(
            block,
            words.get(first),
            "a treebank needs a number for the head in column 7, not " + Fields.quote("_"));
      }
      int word = first;
      while (word >= 0 && reachedFrom[word] == 0) {
        reachedFrom[word] = first + 1;
        word = words.get(word).head() - 1;
      }
      if (word >= 0 && reachedFrom[word] == first + 1) {
        throw error(
            block,
            words.get(word),
            "word " + (word + 1) + " is its own ancestor; the heads must form a tree");
      }
    }
  }

  private BadInputException error(ConlluSentence block, ConlluRow row, String cause) {
    return new BadInputException(lines.name(), block.lineOf(row), cause);
  }
}
