package org.metataxis.language.trees;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metataxis.base.storage.ByteCursor;
import org.metataxis.base.storage.Bytes;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;

/** A sentence as bytes. Unlike CoNLL-U and Penn brackets, they give back exactly what went in. */
final class SentenceBytes {
  private final Bytes out = new Bytes();

  private SentenceBytes() {}

  static byte[] of(AnalyzedSentence sentence) {
    SentenceBytes bytes = new SentenceBytes();
    bytes.putStrings(sentence.words());
    bytes.putStrings(sentence.tags());
    DependencyTree tree = sentence.dependencies();
    if (tree == null) {
      bytes.putStrings(List.of());
    } else {
      bytes.putStrings(IntStream.range(0, tree.size()).mapToObj(tree::relation).toList());
      bytes.out.putInts(IntStream.range(0, tree.size()).map(tree::head).toArray(), tree.size());
    }
    bytes.putTrees(Stream.ofNullable(sentence.constituents()).toList());
    bytes.putStrings(Stream.ofNullable(sentence.raw()).toList());
    return bytes.out.toArray();
  }

  private void putString(String text) {
    out.putInts(text.chars().toArray(), text.length());
  }

  private void putStrings(List<String> texts) {
    out.putNumber(texts.size());
    texts.forEach(this::putString);
  }

  private void putTrees(List<ConstituentTree> trees) {
    out.putNumber(trees.size());
    for (ConstituentTree tree : trees) {
      putString(tree.label());
      out.putNumber(tree.start());
      out.putNumber(tree.end());
      putTrees(tree.children());
    }
  }

  static AnalyzedSentence read(ByteCursor in) {
    List<String> words = strings(in);
    List<String> tags = strings(in);
    List<String> relations = strings(in);
    return new AnalyzedSentence(
        words,
        tags,
        relations.isEmpty() ? null : new DependencyTree(in.ints(), relations),
        trees(in).stream().findFirst().orElse(null),
        strings(in).stream().findFirst().orElse(null));
  }

  private static String string(ByteCursor in) {
    int[] chars = in.ints();
    return new String(chars, 0, chars.length);
  }

  private static List<String> strings(ByteCursor in) {
    return IntStream.range(0, (int) in.number()).mapToObj(unused -> string(in)).toList();
  }

  private static List<ConstituentTree> trees(ByteCursor in) {
    List<ConstituentTree> trees = new ArrayList<>();
    for (long left = in.number(); left > 0; left--) {
      trees.add(new ConstituentTree(string(in), (int) in.number(), (int) in.number(), trees(in)));
    }
    return trees;
  }
}
