package org.metataxis.core.io;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.Fields;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.Limits;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.language.trees.heads.JoinedWords;

/** Reads the words, tags and basic dependencies of CoNLL-U and CoNLL-X. */
final class ConlluReader implements SentenceReader {
  private static final int ID = 0;
  private static final int FORM = 1;
  private static final int LEMMA = 2;
  private static final int UPOS = 3;
  private static final int XPOS = 4;
  private static final int FEATS = 5;
  private static final int HEAD = 6;
  private static final int DEPREL = 7;
  private static final int COLUMNS = 10;
  private static final String NONE = AnalyzedSentence.NO_LABEL;
  private static final Pattern RANGE_OR_EMPTY_NODE = Pattern.compile("\\d+[-.]\\d+");
  private static final Pattern SENTENCE_COMMENT = Pattern.compile("#\\s*(sent_id|text)\\s*(=|$)");

  private static final Pattern EMPTY =
      Pattern.compile(
          "# (" + ConlluBlocks.EMPTY_BEFORE + "|" + ConlluBlocks.EMPTY_AFTER + ") = (\\d{1,6})");

  private final LineReader lines;
  private final TreeRepair.Tally repairs;
  private final List<String> words = new ArrayList<>();
  private final List<String> tags = new ArrayList<>();
  private final List<String> relations = new ArrayList<>();
  private final IntArrayList heads = new IntArrayList();
  private final LongArrayList lineOfWord = new LongArrayList();
  private final List<Range> ranges = new ArrayList<>();
  private long firstLine;

  /** Empty sentences that a comment has announced, and the sentence that waits behind them. */
  private int emptyBefore;

  private int emptyAfter;
  private @Nullable AnalyzedSentence waiting;

  /** A multiword token, with the positions of its first and last word. */
  private record Range(String form, int first, int last) {}

  ConlluReader(LineReader lines, TreeRepair.Tally repairs) {
    this.lines = lines;
    this.repairs = repairs;
  }

  @Override
  public @Nullable AnalyzedSentence next() {
    if (waiting == null && emptyAfter > 0) {
      emptyAfter--;
      return AnalyzedSentence.of(List.of());
    }
    AnalyzedSentence next = waiting != null ? waiting : block();
    waiting = next != null && emptyBefore-- > 0 ? next : null;
    return waiting != null ? AnalyzedSentence.of(List.of()) : next;
  }

  private void countEmpty(String comment) {
    Matcher count = EMPTY.matcher(comment);
    if (count.matches() && count.group(1).equals(ConlluBlocks.EMPTY_BEFORE)) {
      emptyBefore = Integer.parseInt(count.group(2));
    } else if (count.matches()) {
      emptyAfter = Integer.parseInt(count.group(2));
    }
  }

  private @Nullable AnalyzedSentence block() {
    emptyBefore = 0;
    words.clear();
    tags.clear();
    relations.clear();
    heads.clear();
    lineOfWord.clear();
    ranges.clear();
    boolean begun = false;
    for (String line = lines.next(); line != null; line = lines.next()) {
      String text = line.stripLeading();
      if (text.isEmpty()) {
        if (begun) {
          break;
        }
        continue;
      }
      boolean comment = text.charAt(0) == '#';
      if (!begun && (!comment || SENTENCE_COMMENT.matcher(text).lookingAt())) {
        begun = true;
        firstLine = lines.lineNumber();
      }
      if (comment) {
        countEmpty(text);
      } else {
        addWord(columns(text));
      }
    }
    if (!begun) {
      return null;
    }
    boolean tagged = Collections.frequency(tags, NONE) < tags.size();
    return new AnalyzedSentence(words, tagged ? tags : List.of(), tree(), null);
  }

  /**
   * Returns the sentence last read as it is written: with "zum" for "zu dem". A token with a mark
   * in it, such as "don't", stays apart, since spacing joins that.
   */
  AnalyzedSentence asWritten(AnalyzedSentence sentence) {
    List<String> forms = new ArrayList<>(words);
    BitSet continues = new BitSet();
    for (Range range : ranges) {
      if (range.first < range.last
          && range.last < words.size()
          && range.form.codePoints().allMatch(Character::isAlphabetic)) {
        Collections.fill(forms.subList(range.first, range.last + 1), range.form);
        continues.set(range.first + 1, range.last + 1);
      }
    }
    if (continues.isEmpty() || sentence.size() == 0) {
      return sentence;
    }
    DependencyTree tree = sentence.dependencies();
    JoinedWords joined = tree == null ? null : JoinedWords.of(tree, continues::get);
    int[] kept =
        joined != null
            ? joined.anchors()
            : IntStream.range(0, forms.size()).filter(word -> !continues.get(word)).toArray();
    return new AnalyzedSentence(
        Arrays.stream(kept).mapToObj(forms::get).toList(),
        sentence.tags().isEmpty() ? List.of() : Arrays.stream(kept).mapToObj(tags::get).toList(),
        joined == null ? null : joined.tree(),
        null);
  }

  private List<String> columns(String line) {
    List<String> columns = new ArrayList<>(COLUMNS);
    for (int from = 0; from <= line.length() && columns.size() <= DEPREL; ) {
      int tab = line.indexOf('\t', from);
      int to = tab < 0 ? line.length() : tab;
      columns.add(
          columns.size() == LEMMA || columns.size() == FEATS
              ? NONE
              : line.substring(from, to).strip());
      from = to + 1;
    }
    if (columns.size() > DEPREL) {
      return columns;
    }
    List<String> spaced = Fields.onWhiteSpace(line);
    if (spaced.size() != COLUMNS) {
      throw lines.error("CoNLL-U has 10 columns separated by tabs, but found " + columns.size());
    }
    return spaced;
  }

  private void addWord(List<String> columns) {
    String id = columns.get(ID);
    if (Fields.number(id, 0, id.length()) != words.size() + 1) {
      if (RANGE_OR_EMPTY_NODE.matcher(id).matches()) {
        int dash = id.indexOf('-');
        if (dash > 0) {
          ranges.add(
              new Range(
                  columns.get(FORM), words.size(), Fields.number(id, dash + 1, id.length()) - 1));
        }
        return;
      }
      String fix = id.equals("1") ? "; put a blank line between sentences" : "";
      throw lines.error(
          "expected word number " + (words.size() + 1) + ", but found " + Fields.quote(id) + fix);
    }
    if (columns.get(FORM).isEmpty()) {
      throw lines.error("the word in column 2 is empty");
    }
    String head = label(columns.get(HEAD));
    int number = Fields.number(head, 0, head.length());
    if (number < 0 && !head.equals(NONE)) {
      throw lines.error("the head in column 7 must be a number or _, not " + Fields.quote(head));
    }
    String tag = label(columns.get(XPOS));
    words.add(columns.get(FORM));
    Limits.checkWords(words.size(), this::position);
    tags.add(tag.equals(NONE) ? label(columns.get(UPOS)) : tag);
    heads.add(number < 0 ? TreeRepair.UNATTACHED : number - 1);
    relations.add(label(columns.get(DEPREL)));
    lineOfWord.add(lines.lineNumber());
  }

  private static String label(String column) {
    return column.isEmpty() ? NONE : column;
  }

  private @Nullable DependencyTree tree() {
    boolean parsed = false;
    for (int word = 0; word < heads.size(); word++) {
      int head = heads.getInt(word);
      if (head >= heads.size()) {
        throw new BadInputException(
            lines.name(),
            lineOfWord.getLong(word),
            "head " + (head + 1) + " is outside the sentence; use 0 to " + heads.size());
      }
      parsed |= head != TreeRepair.UNATTACHED;
    }
    return parsed ? repairs.repair(heads.toIntArray(), relations) : null;
  }

  @Override
  public String position() {
    return lines.name() + ", line " + firstLine;
  }

  @Override
  public void close() {
    lines.close();
  }
}
