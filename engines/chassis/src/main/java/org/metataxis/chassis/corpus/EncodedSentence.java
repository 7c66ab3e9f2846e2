package org.metataxis.chassis.corpus;

import java.util.Arrays;
import java.util.Objects;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.Layer;

/**
 * A sentence as ids.
 *
 * @param words the lower-cased words' ids
 * @param tags the tags' ids; empty if the sentence is untagged
 * @param relations the id of the relation into each word; empty without dependencies
 * @param dependencies the dependency tree, if any
 * @param constituents the constituency tree, if any
 */
public record EncodedSentence(
    int[] words,
    int[] tags,
    int[] relations,
    @Nullable DependencyTree dependencies,
    @Nullable ConstituentTree constituents) {

  /** Encodes a sentence with functions that give the ids of words and of labels. */
  public static EncodedSentence of(
      AnalyzedSentence sentence, ToIntFunction<String> wordIds, ToIntFunction<String> labelIds) {
    DependencyTree tree = sentence.dependencies();
    int[] words = new int[sentence.size()];
    int[] tags = new int[sentence.tags().size()];
    int[] relations = new int[tree == null ? 0 : words.length];
    Arrays.setAll(words, i -> wordIds.applyAsInt(Vocabulary.fold(sentence.words().get(i))));
    Arrays.setAll(tags, i -> labelIds.applyAsInt(sentence.tag(i)));
    if (tree != null) {
      Arrays.setAll(relations, i -> labelIds.applyAsInt(tree.relation(i)));
    }
    return new EncodedSentence(words, tags, relations, tree, sentence.constituents());
  }

  /** Returns the sentence without the layers that are not named. */
  public EncodedSentence withOnly(Set<Layer> layers) {
    boolean arcs = layers.contains(Layer.DEPENDENCIES);
    return new EncodedSentence(
        words,
        layers.contains(Layer.TAGS) ? tags : new int[0],
        arcs ? relations : new int[0],
        arcs ? dependencies : null,
        layers.contains(Layer.CONSTITUENTS) ? constituents : null);
  }

  /** Returns the number of words. */
  public int size() {
    return words.length;
  }

  /** Returns the dependency tree, to a model that asked for one. */
  public DependencyTree tree() {
    return Objects.requireNonNull(dependencies, "dependencies");
  }

  /** Returns the constituency tree, to a model that asked for one. */
  public ConstituentTree root() {
    return Objects.requireNonNull(constituents, "constituents");
  }
}
