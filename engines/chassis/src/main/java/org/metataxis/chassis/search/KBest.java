package org.metataxis.chassis.search;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;

/**
 * Enumerates derivations lazily, best first (Huang and Chiang 2005, algorithm 3), over the graph of
 * recombined hypotheses. Every vertex drops a derivation whose yield it has seen, which keeps the
 * lists unique at little cost (Huang, Knight and Joshi 2006).
 */
final class KBest {
  private final Map<Hypothesis, Vertex> vertices = new HashMap<>();

  /** A derivation, which of each tail's it uses, and the first tail that may still advance. */
  private record Candidate(Derivation derivation, int[] ranks, int firstOpen) {}

  List<Derivation> best(Hypothesis[] finished, int k) {
    if (k == 1 && finished.length > 0) {
      return List.of(viterbi(finished[0]));
    }
    Vertex top = new Vertex(finished);
    top.get(k - 1);
    return top.found;
  }

  private static Derivation viterbi(Hypothesis hypothesis) {
    Derivation[] children = new Derivation[hypothesis.tails.length];
    for (int i = 0; i < children.length; i++) {
      children[i] = viterbi(hypothesis.tails[i]);
    }
    return new Derivation(hypothesis, children);
  }

  private Vertex vertex(Hypothesis winner) {
    return vertices.computeIfAbsent(winner, Vertex::new);
  }

  /** The derivations of some hypotheses and of all that were recombined into them. */
  private final class Vertex {
    private final List<Derivation> found = new ArrayList<>(2);
    private final LongOpenHashSet yields = new LongOpenHashSet(2);
    private final PriorityQueue<Candidate> candidates =
        new PriorityQueue<>((a, b) -> Double.compare(b.derivation.score(), a.derivation.score()));

    /** Hypotheses not yet made into candidates, best last. Most are never needed. */
    private final List<Hypothesis> waiting = new ArrayList<>();

    private @Nullable Candidate last;

    Vertex(Hypothesis... winners) {
      for (Hypothesis winner : winners) {
        for (Hypothesis next = winner; next != null; next = next.alternative) {
          waiting.add(next);
        }
      }
      // Among equal scores the winner comes first, so that the list starts with the 1-best.
      waiting.sort((a, b) -> Double.compare(b.score, a.score));
      Collections.reverse(waiting);
    }

    @Nullable Derivation get(int rank) {
      while (found.size() <= rank) {
        if (last != null) {
          addSuccessors(last);
        }
        admitWaiting();
        last = candidates.poll();
        if (last == null) {
          return null;
        }
        if (yields.add(last.derivation.yieldHash())) {
          found.add(last.derivation);
        }
      }
      return found.get(rank);
    }

    private void admitWaiting() {
      int next = waiting.size() - 1;
      if (next >= 0
          && (candidates.isEmpty()
              || waiting.get(next).score > candidates.element().derivation.score())) {
        Hypothesis hypothesis = waiting.remove(next);
        Derivation[] children = new Derivation[hypothesis.tails.length];
        for (int i = 0; i < children.length; i++) {
          children[i] = Objects.requireNonNull(vertex(hypothesis.tails[i]).get(0));
        }
        candidates.add(
            new Candidate(new Derivation(hypothesis, children), new int[children.length], 0));
      }
    }

    private void addSuccessors(Candidate from) {
      Hypothesis hypothesis = from.derivation.hypothesis;
      for (int tail = from.firstOpen; tail < from.ranks.length; tail++) {
        Derivation child = vertex(hypothesis.tails[tail]).get(from.ranks[tail] + 1);
        if (child != null) {
          int[] ranks = from.ranks.clone();
          ranks[tail]++;
          Derivation[] children = from.derivation.children.clone();
          children[tail] = child;
          candidates.add(new Candidate(new Derivation(hypothesis, children), ranks, tail));
        }
      }
    }
  }
}
