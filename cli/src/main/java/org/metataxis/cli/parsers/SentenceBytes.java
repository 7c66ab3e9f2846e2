package org.metataxis.cli.parsers;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;

/** A sentence as bytes. Unlike CoNLL-U and Penn brackets, they give back exactly what went in. */
final class SentenceBytes {
  private final ByteArrayOutputStream out = new ByteArrayOutputStream();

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
      IntStream.range(0, tree.size()).map(tree::head).forEach(bytes::putInt);
    }
    bytes.putTrees(Stream.ofNullable(sentence.constituents()).toList());
    bytes.putStrings(Stream.ofNullable(sentence.raw()).toList());
    return bytes.out.toByteArray();
  }

  private void putInt(int value) {
    out.writeBytes(ByteBuffer.allocate(Integer.BYTES).putInt(value).array());
  }

  private void putString(String text) {
    byte[] utf8 = text.getBytes(StandardCharsets.UTF_8);
    putInt(utf8.length);
    out.writeBytes(utf8);
  }

  private void putStrings(List<String> texts) {
    putInt(texts.size());
    texts.forEach(this::putString);
  }

  private void putTrees(List<ConstituentTree> trees) {
    putInt(trees.size());
    for (ConstituentTree tree : trees) {
      putString(tree.label());
      putInt(tree.start());
      putInt(tree.end());
      putTrees(tree.children());
    }
  }

  static AnalyzedSentence read(ByteBuffer in) {
    List<String> words = strings(in);
    List<String> tags = strings(in);
    List<String> relations = strings(in);
    int[] heads = IntStream.generate(in::getInt).limit(relations.size()).toArray();
    return new AnalyzedSentence(
        words,
        tags,
        heads.length == 0 ? null : new DependencyTree(heads, relations),
        trees(in).stream().findFirst().orElse(null),
        strings(in).stream().findFirst().orElse(null));
  }

  private static String string(ByteBuffer in) {
    byte[] utf8 = new byte[in.getInt()];
    in.get(utf8);
    return new String(utf8, StandardCharsets.UTF_8);
  }

  private static List<String> strings(ByteBuffer in) {
    return IntStream.range(0, in.getInt()).mapToObj(unused -> string(in)).toList();
  }

  private static List<ConstituentTree> trees(ByteBuffer in) {
    List<ConstituentTree> trees = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      trees.add(new ConstituentTree(string(in), in.getInt(), in.getInt(), trees(in)));
    }
    return trees;
  }
}
