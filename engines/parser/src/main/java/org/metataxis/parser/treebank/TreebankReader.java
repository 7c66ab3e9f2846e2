package org.metataxis.parser.treebank;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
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
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.Limits;
import org.metataxis.parser.result.ParsedSentence;
import org.metataxis.parser.result.ParsedWord;

/** Reads CoNLL-U as it stands: with multiword tokens, spacing, both tags and crossing arcs. */
final class TreebankReader {
  private static final int COLUMNS = 10;
  private static final Span UNPLACED = new Span(0, 0);
  private static final Pattern TEXT = Pattern.compile("#\\s*text\\s*=(.*)", Pattern.DOTALL);
  private static final Pattern PARAGRAPH = Pattern.compile("#\\s*new(?:par|doc)\\b");
  private static final Pattern EMPTY_NODE = Pattern.compile("\\d+\\.\\d+");

  private final LineReader lines;
  private final List<ParsedSentence> sentences = new ArrayList<>();
  private final BitSet opensParagraph = new BitSet();
  private final Map<String, String> shared = new HashMap<>();

  private final List<WordPlaces.Token> tokens = new ArrayList<>();
  private final IntArrayList heads = new IntArrayList();
  private final LongArrayList lineOfWord = new LongArrayList();
  private final StringBuilder spaced = new StringBuilder();
  private String comment = "";

  /** The number of the last word of the multiword token that is being read. */
  private int rangeEnd;

  TreebankReader(LineReader lines) {
    this.lines = lines;
  }

  Treebank read() {
    for (String line = lines.next(); line != null; line = lines.next()) {
      if (line.isBlank()) {
        endSentence();
      } else if (line.stripLeading().startsWith("#")) {
        readComment(line.strip());
      } else {
        readRow(line);
      }
    }
    endSentence();
    return new Treebank(sentences, opensParagraph);
  }

  private void readComment(String line) {
    Matcher text = TEXT.matcher(line);
    if (text.matches()) {
      comment = text.group(1).strip();
    } else if (PARAGRAPH.matcher(line).lookingAt()) {
      opensParagraph.set(sentences.size());
    }
  }

  private void readRow(String line) {
    List<String> row = Arrays.stream(line.split("\t", -1)).map(String::strip).toList();
    if (row.size() < COLUMNS - 2) {
      int found = row.size();
      row = Fields.onWhiteSpace(line);
      if (row.size() != COLUMNS) {
        throw lines.error("CoNLL-U has 10 columns separated by tabs, but found " + found);
      }
    }
    String id = row.get(0);
    int dash = id.indexOf('-');
    if (id.indexOf('.') > 0 && EMPTY_NODE.matcher(id).matches()) {
      return;
    }
    if (Fields.number(id, 0, dash < 0 ? id.length() : dash) != heads.size() + 1) {
      throw lines.error(
          "expected word number "
              + (heads.size() + 1)
              + ", but found "
              + Fields.quote(id)
              + (id.equals("1") ? "; put a blank line between sentences" : ""));
    }
    if (row.get(1).isEmpty()) {
      throw lines.error("the word in column 2 is empty");
    }
    if (heads.size() >= rangeEnd) {
      tokens.add(new WordPlaces.Token(row.get(1), new ArrayList<>(1)));
      spaced
          .append(row.get(1))
          .append(row.get(row.size() - 1).contains("SpaceAfter=No") ? "" : " ");
    }
    if (dash < 0) {
      readWord(row);
      return;
    }
    int last = Fields.number(id, dash + 1, id.length());
    if (last <= heads.size() || heads.size() < rangeEnd) {
      throw lines.error("the range " + Fields.quote(id) + " runs backwards, or overlaps another");
    }
    rangeEnd = last;
  }

  private void readWord(List<String> row) {
    int head = Fields.number(row.get(6), 0, row.get(6).length());
    if (head < 0) {
      throw lines.error(
          "a treebank needs a number for the head in column 7, not " + Fields.quote(row.get(6)));
    }
    heads.add(head - 1);
    lineOfWord.add(lines.lineNumber());
    Limits.checkWords(heads.size(), () -> lines.name() + ", line " + lines.lineNumber());
    tokens
        .get(tokens.size() - 1)
        .words()
        .add(
            new ParsedWord(
                label(row.get(1)),
                UNPLACED,
                false,
                label(row.get(3)),
                label(row.get(4)),
                head - 1,
                label(row.get(7))));
  }

  /** Returns one instance for equal texts, since a treebank is held in memory. */
  private String label(String column) {
    return column.isEmpty()
        ? AnalyzedSentence.NO_LABEL
        : shared.computeIfAbsent(column, same -> same);
  }

  private void endSentence() {
    if (heads.size() < rangeEnd) {
      throw lines.error("the sentence ends before word " + rangeEnd + ", which a range names");
    }
    if (!heads.isEmpty()) {
      checkHeads();
      ParsedSentence asCommented = WordPlaces.placed(tokens, comment);
      sentences.add(
          asCommented != null
              ? asCommented
              : Objects.requireNonNull(
                  WordPlaces.placed(tokens, spaced.toString().stripTrailing())));
    }
    tokens.clear();
    heads.clear();
    lineOfWord.clear();
    spaced.setLength(0);
    comment = "";
    rangeEnd = 0;
  }

  /**
   * Several roots are common in other parsers' output, and are mended later. A cycle is a fault.
   */
  private void checkHeads() {
    int[] reachedFrom = new int[heads.size()];
    for (int first = 0; first < heads.size(); first++) {
      int word = first;
      while (word >= 0 && reachedFrom[word] == 0) {
        reachedFrom[word] = first + 1;
        if (heads.getInt(word) >= heads.size()) {
          throw errorAt(
              word,
              "head "
                  + (heads.getInt(word) + 1)
                  + " is outside the sentence; use 0 to "
                  + heads.size());
        }
        word = heads.getInt(word);
      }
      if (word >= 0 && reachedFrom[word] == first + 1) {
        throw errorAt(
            word, "word " + (word + 1) + " is its own ancestor; the heads must form a tree");
      }
    }
  }

  private BadInputException errorAt(int word, String cause) {
    return new BadInputException(lines.name(), lineOfWord.getLong(word), cause);
  }
}
