package org.metataxis.core.decode;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.TreeRepair;

/**
 * A part of a sentence that is searched on its own. Charts grow with the square of the length, so a
 * very long sentence is cut, at punctuation where it has any.
 *
 * @param start the position of its first word in the sentence
 * @param sentence its words, with what is left of the trees
 */
record SentencePart(int start, AnalyzedSentence sentence) {
  /** A sentence of up to this many words stays whole. */
  static final int LONGEST_WHOLE = 200;

  private static final int LONGEST_PART = 100;
  private static final int SHORTEST_PART = 20;

  /** Marks to cut after, the better ones first. */
  private static final List<String> BREAKS = List.of(".!?。！？…", ";:；：", ",，", "、)）—");

  static List<SentencePart> of(AnalyzedSentence sentence) {
    if (sentence.size() <= LONGEST_WHOLE) {
      return List.of(new SentencePart(0, sentence));
    }
    List<SentencePart> parts = new ArrayList<>();
    for (int start = 0; start < sentence.size(); ) {
      int end = endOf(sentence.words(), start);
      parts.add(new SentencePart(start, slice(sentence, start, end)));
      start = end;
    }
    return parts;
  }

  private static int endOf(List<String> words, int start) {
    int latest = start + LONGEST_PART;
    if (latest >= words.size()) {
      return words.size();
    }
    for (String marks : BREAKS) {
      for (int end = latest; end >= start + SHORTEST_PART; end--) {
        String last = words.get(end - 1);
        if (last.length() == 1 && marks.contains(last)) {
          return end;
        }
      }
    }
    return latest;
  }

  private static AnalyzedSentence slice(AnalyzedSentence sentence, int start, int end) {
    DependencyTree tree = sentence.dependencies();
    ConstituentTree root = sentence.constituents();
    return new AnalyzedSentence(
        sentence.words().subList(start, end),
        sentence.tags().isEmpty() ? List.of() : sentence.tags().subList(start, end),
        tree == null ? null : slice(tree, start, end),
        root == null ? null : slice(root, start, end));
  }

  private static DependencyTree slice(DependencyTree tree, int start, int end) {
    int[] heads =
        IntStream.range(start, end)
            .map(tree::head)
            .map(head -> head >= start && head < end ? head - start : TreeRepair.UNATTACHED)
            .toArray();
    return TreeRepair.of(heads, IntStream.range(start, end).mapToObj(tree::relation).toList())
        .tree();
  }

  private static ConstituentTree slice(ConstituentTree node, int start, int end) {
    List<ConstituentTree> children = new ArrayList<>();
    for (ConstituentTree child : node.children()) {
      if (child.start() < end && child.end() > start) {
        children.add(slice(child, start, end));
      }
    }
    return new ConstituentTree(
        node.label(),
        Math.max(start, node.start()) - start,
        Math.min(end, node.end()) - start,
        children);
  }

  /** Joins the translations of the parts. The later trees hang from the first one's root. */
  static AnalyzedSentence join(List<AnalyzedSentence> targets) {
    if (targets.size() == 1) {
      return targets.get(0);
    }
    List<String> words = new ArrayList<>();
    List<String> tags = new ArrayList<>();
    List<String> relations = new ArrayList<>();
    IntArrayList heads = new IntArrayList();
    for (AnalyzedSentence target : targets) {
      DependencyTree tree = target.dependencies();
      for (int word = 0; tree != null && word < tree.size(); word++) {
        heads.add(word == tree.root() ? DependencyTree.NO_HEAD : words.size() + tree.head(word));
        relations.add(tree.relation(word));
      }
      words.addAll(target.words());
      tags.addAll(target.tags());
    }
    return new AnalyzedSentence(
        words,
        tags,
        heads.isEmpty() ? null : TreeRepair.of(heads.toIntArray(), relations).tree(),
        null);
  }
}
