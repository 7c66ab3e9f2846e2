package org.metataxis.core.io;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.Fields;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.TreeRepair;

/** Joins each sentence of one file with its tree in another, checking that the words agree. */
final class TreeZipper implements SentenceReader {
  private final SentenceReader sentences;
  private final String sentencesName;
  private final boolean raw;
  private final SentenceReader trees;
  private final String treesName;

  private TreeZipper(
      SentenceReader sentences,
      String sentencesName,
      boolean raw,
      SentenceReader trees,
      String treesName) {
    this.sentences = sentences;
    this.sentencesName = sentencesName;
    this.raw = raw;
    this.trees = trees;
    this.treesName = treesName;
  }

  /** Raw text takes its tokens from the trees, so only its letters and digits must agree. */
  static TreeZipper open(
      SentenceReader sentences,
      String name,
      boolean raw,
      Path file,
      ReadOptions options,
      TreeRepair.Tally repairs) {
    SentenceReader trees = SentenceReader.open(file, options, repairs);
    if (trees instanceof PlainReader) {
      trees.close();
      throw new BadInputException(file, "holds no trees; give CoNLL-U or Penn brackets");
    }
    return new TreeZipper(sentences, name, raw, trees, file.toString());
  }

  @Override
  public @Nullable AnalyzedSentence next() {
    AnalyzedSentence sentence = sentences.next();
    AnalyzedSentence tree = trees.next();
    if (sentence == null || tree == null) {
      ParallelFiles.requireEnd(sentence, sentences, treesName);
      ParallelFiles.requireEnd(tree, trees, sentencesName);
      return null;
    }
    if (raw) {
      if (!letters(sentence).equals(letters(tree))) {
        throw mismatch("the tree is over other text");
      }
      return tree;
    }
    requireSameWords(sentence.words(), tree.words());
    // The order of the two files must not matter, so dependencies bring their words and tags.
    AnalyzedSentence first = tree.dependencies() != null ? tree : sentence;
    AnalyzedSentence second = tree.dependencies() != null ? sentence : tree;
    return new AnalyzedSentence(
        first.words(),
        first.tags().isEmpty() ? second.tags() : first.tags(),
        first.dependencies(),
        tree.constituents() != null ? tree.constituents() : sentence.constituents());
  }

  private void requireSameWords(List<String> words, List<String> leaves) {
    for (int i = 0; i < Math.min(words.size(), leaves.size()); i++) {
      String word = words.get(i);
      String leaf = leaves.get(i);
      if (!word.equals(leaf) && !unescaped(word).equals(unescaped(leaf))) {
        throw mismatch(
            "word " + (i + 1) + " is " + Fields.quote(leaf) + ", not " + Fields.quote(word));
      }
    }
    if (words.size() != leaves.size()) {
      throw mismatch("the tree has " + leaves.size() + " words, not " + words.size());
    }
  }

  private static String unescaped(String word) {
    return PennEscapes.word(word).replaceAll("``|''|[“”]", "\"").replaceAll("[`‘’]", "'");
  }

  private static String letters(AnalyzedSentence sentence) {
    StringBuilder letters = new StringBuilder();
    for (String word : sentence.words()) {
      Normalizer.normalize(PennEscapes.word(word), Normalizer.Form.NFKC)
          .codePoints()
          .filter(Character::isLetterOrDigit)
          .forEach(letters::appendCodePoint);
    }
    return letters.toString();
  }

  private BadInputException mismatch(String cause) {
    return new BadInputException(
        trees.position(),
        cause + " as in " + sentences.position() + ". Both files must hold the same sentences");
  }

  @Override
  public String position() {
    return sentences.position();
  }

  @Override
  public void close() {
    try (trees) {
      sentences.close();
    }
  }
}
