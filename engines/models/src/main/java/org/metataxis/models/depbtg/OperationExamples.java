package org.metataxis.models.depbtg;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.models.mebtg.Neighbours;
import org.metataxis.models.structure.Operation;
import org.metataxis.models.structure.Shape;
import org.metataxis.models.structure.SpanFilter;

/** Section 4.2: reads off a pair how the structures of its neighbouring blocks combine. */
final class OperationExamples {
  private static final int NO_CHILD = -1;

  private final EncodedSentence sentence;
  private final DependencyTree tree;
  private final Map<Span, Shape> shapes = new HashMap<>();

  /** Larger blocks with the same feature nodes add nothing, so one example stands for them all. */
  private final Map<IntList, Combination> byPositions = new LinkedHashMap<>();

  /** One example. */
  record Combination(FeatureNodes nodes, Operation operation) {}

  private OperationExamples(EncodedSentence sentence) {
    this.sentence = sentence;
    this.tree = sentence.tree();
  }

  static Collection<Combination> of(AlignedPair pair) {
    OperationExamples examples = new OperationExamples(pair.target());
    Set<IntList> tried = new HashSet<>();
    for (Neighbours blocks : Neighbours.of(pair)) {
      Span left = blocks.isInverted() ? blocks.secondTarget() : blocks.firstTarget();
      Span right = blocks.isInverted() ? blocks.firstTarget() : blocks.secondTarget();
      // Unaligned words between the blocks may go with either.
      for (int split = left.end(); split <= right.start(); split++) {
        if (tried.add(IntList.of(left.start(), split, right.end()))) {
          examples.add(new Span(left.start(), split), new Span(split, right.end()));
        }
      }
    }
    return examples.byPositions.values();
  }

  private void add(Span left, Span right) {
    Shape leftShape = shapes.computeIfAbsent(left, span -> Shape.of(tree, span));
    Shape rightShape = shapes.computeIfAbsent(right, span -> Shape.of(tree, span));
    if (leftShape.filter() == SpanFilter.NONE || rightShape.filter() == SpanFilter.NONE) {
      return;
    }
    int leftNode =
        leftShape.rightGap() >= 0
            ? leftShape.rightGap()
            : leftShape.roots()[leftShape.roots().length - 1];
    int rightNode = rightShape.leftGap() >= 0 ? rightShape.leftGap() : rightShape.roots()[0];
    int leftHead = tree.head(leftShape.roots()[0]);
    int rightHead = tree.head(rightShape.roots()[0]);
    if (leftHead != rightHead && leftHead != rightNode && rightHead != leftNode) {
      return;
    }
    Operation adjoining = leftHead == rightNode ? Operation.LEFT_ADJOIN : Operation.RIGHT_ADJOIN;
    int leftChild = outermostChild(leftNode, left.end() - 1, -1);
    int rightChild = outermostChild(rightNode, right.start(), 1);
    byPositions.computeIfAbsent(
        IntList.of(leftNode, leftChild, rightNode, rightChild),
        positions ->
            new Combination(
                new FeatureNodes(
                    word(leftNode),
                    tag(leftNode),
                    word(leftChild),
                    tag(leftChild),
                    word(rightNode),
                    tag(rightNode),
                    word(rightChild),
                    tag(rightChild)),
                leftHead == rightHead ? Operation.LEFT_CONCATENATE : adjoining));
  }

  private int outermostChild(int head, int from, int step) {
    for (int word = from; word != head; word += step) {
      if (tree.head(word) == head) {
        return word;
      }
    }
    return NO_CHILD;
  }

  private int word(int position) {
    return position == NO_CHILD ? Vocabulary.UNKNOWN : sentence.words()[position];
  }

  private int tag(int position) {
    return position == NO_CHILD ? Vocabulary.UNKNOWN : sentence.tags()[position];
  }
}
