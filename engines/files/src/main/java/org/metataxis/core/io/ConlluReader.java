package org.metataxis.core.io;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.files.conllu.ConlluRow;
import org.metataxis.files.conllu.ConlluScanner;
import org.metataxis.files.conllu.ConlluSentence;
import org.metataxis.language.trees.heads.JoinedWords;

/** Reads the words, tags and basic dependencies of CoNLL-U and CoNLL-X. */
final class ConlluReader implements SentenceReader {
  private static final String NONE = AnalyzedSentence.NO_LABEL;
  private static final Pattern EMPTY =
      Pattern.compile(
          "# (" + ConlluBlocks.EMPTY_BEFORE + "|" + ConlluBlocks.EMPTY_AFTER + ") = (\\d{1,6})");

  private final LineReader lines;
  private final TreeRepair.Tally repairs;
  private final ConlluScanner blocks;
  private List<ConlluRow> ranges = List.of();

  /** Empty sentences that a comment has announced, and the sentence that waits behind them. */
  private int emptyBefore;

  private int emptyAfter;
  private @Nullable AnalyzedSentence waiting;

  ConlluReader(LineReader lines, TreeRepair.Tally repairs) {
    this.lines = lines;
    this.repairs = repairs;
    this.blocks = new ConlluScanner(lines);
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
    ConlluSentence block = blocks.next();
    if (block == null) {
      return null;
    }
    block.comments().forEach(this::countEmpty);
    ranges = block.rows().stream().filter(ConlluRow::isRange).toList();
    List<ConlluRow> words = block.words();
    List<String> tags =
        words.stream().map(word -> word.xpos().equals(NONE) ? word.upos() : word.xpos()).toList();
    boolean tagged = Collections.frequency(tags, NONE) < tags.size();
    return new AnalyzedSentence(
        words.stream().map(ConlluRow::form).toList(), tagged ? tags : List.of(), tree(words), null);
  }

  /**
   * Returns the sentence last read as it is written: with "zum" for "zu dem". A token with a mark
   * in it, such as "don't", stays apart, since spacing joins that.
   */
  AnalyzedSentence asWritten(AnalyzedSentence sentence) {
    List<String> forms = new ArrayList<>(sentence.words());
    BitSet continues = new BitSet();
    for (ConlluRow range : ranges) {
      if (range.first() < range.last()
          && range.last() <= forms.size()
          && range.form().codePoints().allMatch(Character::isAlphabetic)) {
        Collections.fill(forms.subList(range.first() - 1, range.last()), range.form());
        continues.set(range.first(), range.last());
      }
    }
    if (continues.isEmpty()) {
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
        sentence.tags().isEmpty()
            ? List.of()
            : Arrays.stream(kept).mapToObj(sentence::tag).toList(),
        joined == null ? null : joined.tree(),
        null);
  }

  private @Nullable DependencyTree tree(List<ConlluRow> words) {
    if (words.stream().allMatch(word -> word.head() == ConlluRow.NO_HEAD)) {
      return null;
    }
    return repairs.repair(
        words.stream()
            .mapToInt(
                word -> word.head() == ConlluRow.NO_HEAD ? TreeRepair.UNATTACHED : word.head() - 1)
            .toArray(),
        words.stream().map(ConlluRow::relation).toList());
  }

  @Override
  public String position() {
    return blocks.position();
  }

  @Override
  public void close() {
    lines.close();
  }
}
