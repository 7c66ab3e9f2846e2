package org.metataxis.models.dep2str;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.DependencyTree;

/** A dependency tree with the head span and dependency span of each node (section 4.1). */
final class AnnotatedTree {
  private final AlignedPair pair;
  private final @Nullable Span[] dependencySpans;

  /** Annotates the source tree in one pass from the leaves up. */
  AnnotatedTree(AlignedPair pair) {
    this.pair = pair;
    DependencyTree tree = pair.source().tree();
    dependencySpans = new Span[tree.size()];
    for (int word : tree.bottomUp()) {
      dependencySpans[word] =
          closure(dependencySpans[word], isConsistent(word) ? closure(word) : null);
      int head = tree.head(word);
      if (head != DependencyTree.NO_HEAD) {
        dependencySpans[head] = closure(dependencySpans[head], dependencySpans[word]);
      }
    }
  }

  /** Definition 1: the target words aligned to a node. */
  int[] headSpan(int word) {
    return pair.targetsOf(word);
  }

  /** Definition 2: no other node's head span shares a word with this one. */
  boolean isConsistent(int word) {
    return Arrays.stream(headSpan(word)).allMatch(target -> pair.sourcesOf(target).length == 1);
  }

  /** Definition 3: the smallest contiguous span around a head span; null if that is empty. */
  @Nullable Span closure(int word) {
    return pair.projection(word, word + 1);
  }

  private static @Nullable Span closure(@Nullable Span a, @Nullable Span b) {
    if (a == null || b == null) {
      return a == null ? b : a;
    }
    return new Span(Math.min(a.start(), b.start()), Math.max(a.end(), b.end()));
  }

  /**
   * Definition 4: the closure of the consistent head spans in a subtree; null if there are none.
   */
  @Nullable Span dependencySpan(int word) {
    return dependencySpans[word];
  }

  /** Definition 5. An unaligned head has no place in the target, so it is left out as well. */
  boolean isAcceptableHead(int word) {
    return headSpan(word).length > 0 && isConsistent(word);
  }

  /** Definitions 5 to 7: where a member of a fragment goes, or null if it is not acceptable. */
  @Nullable Span place(Member member) {
    if (member.type() == Member.Type.HEAD) {
      return isAcceptableHead(member.word()) ? closure(member.word()) : null;
    }
    return dependencySpan(member.word());
  }
}
