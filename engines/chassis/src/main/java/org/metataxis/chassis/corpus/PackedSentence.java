package org.metataxis.chassis.corpus;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.Layer;

/**
 * A training sentence in two flat arrays, so that millions fit in memory.
 *
 * @param words the words' ids
 * @param analysis the number of tags and the tags; the number of arcs and each one's head and
 *     relation; then the constituents in preorder, as label, start, end and number of children
 */
public record PackedSentence(int[] words, int[] analysis) {

  /** Packs the wanted layers of a sentence, adding its strings to the vocabularies. */
  static PackedSentence of(
      AnalyzedSentence sentence, Set<Layer> layers, Vocabulary words, Vocabulary labels) {
    AnalyzedSentence wanted =
        new AnalyzedSentence(
            sentence.words(),
            layers.contains(Layer.TAGS) ? sentence.tags() : List.of(),
            layers.contains(Layer.DEPENDENCIES) ? sentence.dependencies() : null,
            layers.contains(Layer.CONSTITUENTS) ? sentence.constituents() : null);
    EncodedSentence encoded = EncodedSentence.of(wanted, words::add, labels::add);
    IntArrayList analysis = new IntArrayList();
    analysis.add(encoded.tags().length);
    analysis.addElements(1, encoded.tags());
    analysis.add(encoded.relations().length);
    for (int word = 0; word < encoded.relations().length; word++) {
      analysis.add(encoded.tree().head(word));
      analysis.add(encoded.relations()[word]);
    }
    if (encoded.constituents() != null) {
      pack(encoded.root(), labels, analysis);
    }
    return new PackedSentence(encoded.words(), analysis.toIntArray());
  }

  private static void pack(ConstituentTree node, Vocabulary labels, IntArrayList out) {
    out.add(labels.add(node.label()));
    out.add(node.start());
    out.add(node.end());
    out.add(node.children().size());
    for (ConstituentTree child : node.children()) {
      pack(child, labels, out);
    }
  }

  /** Returns the tags' ids; none if the sentence is untagged. */
  public int[] tags() {
    return Arrays.copyOfRange(analysis, 1, 1 + analysis[0]);
  }

  /** Rebuilds the sentence with its trees. */
  public EncodedSentence unpack(Vocabulary labels) {
    IntBuffer in = IntBuffer.wrap(analysis);
    int[] tags = new int[in.get()];
    in.get(tags);
    int[] heads = new int[in.get()];
    int[] relations = new int[heads.length];
    String[] names = new String[heads.length];
    for (int word = 0; word < heads.length; word++) {
      heads[word] = in.get();
      relations[word] = in.get();
      names[word] = labels.word(relations[word]);
    }
    return new EncodedSentence(
        words,
        tags,
        relations,
        heads.length == 0 ? null : new DependencyTree(heads, List.of(names)),
        in.hasRemaining() ? unpackConstituent(in, labels) : null);
  }

  private static ConstituentTree unpackConstituent(IntBuffer in, Vocabulary labels) {
    String label = labels.word(in.get());
    int start = in.get();
    int end = in.get();
    List<ConstituentTree> children = new ArrayList<>();
    for (int left = in.get(); left > 0; left--) {
      children.add(unpackConstituent(in, labels));
    }
    return new ConstituentTree(label, start, end, children);
  }
}
