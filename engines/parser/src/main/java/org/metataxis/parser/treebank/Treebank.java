package org.metataxis.parser.treebank;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.language.writing.spacing.Detokenizer;
import org.metataxis.parser.result.ParsedSentence;

/**
 * Sentences with their right analyses.
 *
 * @param opensParagraph tells the sentences that start a paragraph or a document
 */
public record Treebank(List<ParsedSentence> sentences, BitSet opensParagraph) {
  /**
   * Reads CoNLL-U. If it does not show how its text was spaced, that is guessed from the language.
   *
   * @throws BadInputException with the file and the line, if it is malformed
   */
  public static Treebank read(Path file, String language) {
    Treebank read;
    try (LineReader lines = LineReader.open(file)) {
      read = new TreebankReader(lines).read();
    }
    if (read.sentences.isEmpty()) {
      throw new BadInputException(file, "has no sentences; give a treebank in CoNLL-U");
    }
    if (read.sentences.stream().anyMatch(WordPlaces::hasUnspacedTokens)) {
      return read;
    }
    Detokenizer habits = Detokenizer.forLanguage(language);
    return new Treebank(
        read.sentences.stream().map(one -> WordPlaces.guessed(one, habits)).toList(),
        read.opensParagraph);
  }

  /** Adds the constituents of a file of Penn brackets over the same words. */
  public Treebank withTrees(Path file) {
    List<ParsedSentence> both = new ArrayList<>();
    try (SentenceReader trees =
        SentenceReader.open(file, ReadOptions.TOKENIZED, new TreeRepair.Tally())) {
      for (AnalyzedSentence tree = trees.next(); tree != null; tree = trees.next()) {
        if (tree.size() == 0) {
          continue;
        }
        if (tree.constituents() == null) {
          throw new BadInputException(trees.position(), "is no tree in Penn brackets");
        }
        ParsedSentence same = both.size() < sentences.size() ? sentences.get(both.size()) : null;
        if (same == null || !sameWords(same.forms(), tree.words())) {
          throw new BadInputException(
              trees.position(),
              "the tree is not over the words of the treebank's sentence "
                  + (both.size() + 1)
                  + ". Both files must hold the same sentences");
        }
        both.add(new ParsedSentence(same.text(), 0, same.words(), tree.constituents()));
      }
    }
    if (both.size() < sentences.size()) {
      throw new BadInputException(
          file,
          "has " + both.size() + " trees, but the treebank has " + sentences.size() + " sentences");
    }
    return new Treebank(both, opensParagraph);
  }

  /** Brackets and quotation marks are spelled in many ways, so only letters must agree. */
  private static boolean sameWords(List<String> words, List<String> leaves) {
    return words.size() == leaves.size()
        && IntStream.range(0, words.size())
            .allMatch(
                i ->
                    words.get(i).equals(leaves.get(i))
                        || !words.get(i).chars().allMatch(Character::isLetter));
  }

  /** Returns the number of words. */
  public long words() {
    return sentences.stream().mapToLong(sentence -> sentence.words().size()).sum();
  }

  /** Returns the paragraphs, each as its sentences with their places in its running text. */
  public List<Paragraph> paragraphs(int mostSentences) {
    List<Paragraph> paragraphs = new ArrayList<>();
    int first = 0;
    for (int next = 1; next <= sentences.size(); next++) {
      if (next == sentences.size() || opensParagraph.get(next) || next - first == mostSentences) {
        paragraphs.add(Paragraph.of(sentences.subList(first, next)));
        first = next;
      }
    }
    return paragraphs;
  }
}
