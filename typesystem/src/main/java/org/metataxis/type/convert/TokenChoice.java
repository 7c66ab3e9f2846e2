package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.uima.cas.Feature;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;

/** One token for each stretch of a view, however many tokenizers have been there. */
final class TokenChoice {
  private final List<Token> tokens = new ArrayList<>();
  private final BitSet covered = new BitSet();
  private final Map<Span, List<Token>> byPlace = new HashMap<>();
  private final @Nullable Feature order;

  /** Of tokens that overlap, keeps those that later annotators used, and else the earliest. */
  TokenChoice(JCas view, LayerWarnings oddities) {
    order = view.getCasType(Token.class).getFeatureByBaseName("order");
    Set<Token> parsed = new HashSet<>();
    if (view.getTypeSystem().getType(Dependency.class.getName()) != null) {
      view.getAnnotationIndex(Dependency.class).forEach(arc -> parsed.add(arc.getDependent()));
    }
    List<Token> all = new ArrayList<>(view.getAnnotationIndex(Token.class));
    all.sort(
        Comparator.comparing((Token token) -> !parsed.contains(token))
            .thenComparing(token -> token.getPos() == null)
            .thenComparing(token -> token.getForm() == null)
            .thenComparingInt(Token::_id));
    for (Token token : all) {
      Span place = new Span(token.getBegin(), token.getEnd());
      if (isFree(place) || sharesPlace(token, byPlace.getOrDefault(place, List.of()))) {
        add(token);
      } else {
        oddities.doubledTokens++;
      }
    }
  }

  /** Takes a further token, which need not be indexed. */
  void add(Token token) {
    tokens.add(token);
    covered.set(token.getBegin(), token.getEnd());
    byPlace
        .computeIfAbsent(new Span(token.getBegin(), token.getEnd()), place -> new ArrayList<>(1))
        .add(token);
  }

  private boolean isFree(Span place) {
    return covered.get(place.start(), place.end()).isEmpty();
  }

  /** The words of a contraction have one place, and differ in their forms. */
  private boolean sharesPlace(Token token, List<Token> others) {
    return !others.isEmpty()
        && others.stream()
            .allMatch(
                other ->
                    !other.getText().equals(token.getText())
                        && (order(other) != order(token)
                            || (other.getForm() != null && token.getForm() != null)));
  }

  private int order(Token token) {
    return order == null ? 0 : token.getIntValue(order);
  }

  /** Returns the stretches of a span that no token covers. */
  List<Span> gaps(Span span) {
    List<Span> gaps = new ArrayList<>();
    for (int start = covered.nextClearBit(span.start()); start < span.end(); ) {
      int next = covered.nextSetBit(start);
      int end = next < 0 ? span.end() : Math.min(next, span.end());
      gaps.add(new Span(start, end));
      start = covered.nextClearBit(end);
    }
    return gaps;
  }

  /** Returns the tokens in reading order. */
  List<Token> inOrder() {
    return tokens.stream()
        .sorted(
            Comparator.comparingInt(Token::getBegin)
                .thenComparingInt(Token::getEnd)
                .thenComparingInt(this::order)
                .thenComparingInt(Token::_id))
        .toList();
  }
}
