package org.metataxis.core.decode;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.objects.ReferenceOpenHashSet;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.search.Edge;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.RuleList;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.language.pipeline.Segment;

/**
 * Keeps forbidden terms out of a translation.
 *
 * @param terms each as lower-case target words
 */
record ForbiddenTerms(List<List<String>> terms) {
  static final ForbiddenTerms NONE = new ForbiddenTerms(List.of());

  /** Collects what a sentence forbids in a target language. */
  static ForbiddenTerms of(Segment segment, String language) {
    return new ForbiddenTerms(
        segment.terms().stream()
            .filter(term -> term.forbids() && term.holdsFor(language))
            .map(
                term ->
                    Tokenizer.forLanguage(language)
                        .tokenize(Objects.requireNonNull(term.translation())))
            .filter(words -> !words.isEmpty())
            .map(ForbiddenTerms::folded)
            .toList());
  }

  private static List<String> folded(List<String> words) {
    return words.stream().map(Vocabulary::fold).toList();
  }

  /** Tells whether some words have one of the terms. */
  boolean isIn(List<String> words) {
    List<String> text = folded(words);
    return terms.stream().anyMatch(term -> Collections.indexOfSubList(text, term) >= 0);
  }

  /**
   * Takes the rules that write a term's last word out of a forest. A source word that has no other
   * rule keeps them.
   */
  Node cleared(Node goal, ToIntFunction<String> targetIds) {
    IntSet banned = new IntOpenHashSet();
    terms.forEach(term -> banned.add(targetIds.applyAsInt(term.get(term.size() - 1))));
    Set<Node> seen = new ReferenceOpenHashSet<>();
    for (Deque<Node> open = new ArrayDeque<>(List.of(goal)); !open.isEmpty(); ) {
      Node node = open.pop();
      List<Edge> allowed =
          node.edges().stream().flatMap(edge -> without(banned, edge).stream()).toList();
      if (!allowed.isEmpty() || node.end() - node.start() > 1) {
        node.edges().clear();
        node.edges().addAll(allowed);
      }
      node.edges().stream()
          .flatMap(edge -> Arrays.stream(edge.tails()))
          .filter(seen::add)
          .forEach(open::push);
    }
    return goal;
  }

  private static Optional<Edge> without(IntSet banned, Edge edge) {
    RuleList rules = edge.rules();
    int[] ranks =
        IntStream.range(0, rules.size())
            .filter(
                rank ->
                    !rules.get(rank).verbatim().isEmpty()
                        || Arrays.stream(rules.get(rank).target()).noneMatch(banned::contains))
            .toArray();
    return ranks.length == 0
        ? Optional.empty()
        : Optional.of(
            new Edge(
                edge.kind(), rules.select(ranks), edge.tails(), edge.features(), edge.positions()));
  }
}
