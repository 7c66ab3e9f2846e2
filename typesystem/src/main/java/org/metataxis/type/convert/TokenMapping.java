package org.metataxis.type.convert;

import it.unimi.dsi.fastutil.objects.Reference2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metataxis.core.result.Assessment;
import org.metataxis.core.result.Doubt;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.language.terms.SentenceText;

/** Carries what is known of a model's own words over to another tokenizer's tokens. */
final class TokenMapping {
  /** The relation of a token to the first one of its word. */
  private static final String REST_OF_WORD = "dep";

  private final List<String> tokens;
  private final List<Span> tokensOfWord;
  private final List<Span> wordsOfToken;

  /** Takes two ways to cut one text. */
  TokenMapping(SentenceText words, SentenceText tokens) {
    this.tokens = tokens.words();
    tokensOfWord = overlaps(words.places(), tokens.places());
    wordsOfToken = overlaps(tokens.places(), words.places());
  }

  /** Returns the mapping of a sentence, unless its words are its tokens. */
  static Optional<TokenMapping> between(Segment analyzed, AnnotatedSentence given) {
    AnalyzedSentence own = analyzed.sentence();
    SentenceText tokens = TermLayer.located(given);
    boolean same =
        own.words().equals(tokens.words()) || analyzed.located().places().equals(tokens.places());
    return same || own.size() == 0 || tokens.words().isEmpty()
        ? Optional.empty()
        : Optional.of(new TokenMapping(analyzed.located(), tokens));
  }

  /** Returns for each place the others that share a character with it. Both are in order. */
  private static List<Span> overlaps(List<Span> places, List<Span> others) {
    List<Span> overlaps = new ArrayList<>();
    int first = 0;
    for (Span place : places) {
      while (first < others.size() && others.get(first).end() <= place.start()) {
        first++;
      }
      int end = first;
      while (end < others.size() && others.get(end).start() < place.end()) {
        end++;
      }
      overlaps.add(new Span(first, end));
    }
    return overlaps;
  }

  /** Returns a translation whose links, steps and doubts count tokens. */
  TranslatedSentence translation(TranslatedSentence own) {
    return new TranslatedSentence(
        own.text(),
        own.target(),
        own.offsets(),
        own.score(),
        own.features(),
        links(own.alignment()),
        derivation(own.derivation()),
        new Assessment(
            own.confidence(),
            own.doubts().stream()
                .map(doubt -> new Doubt(doubt.kind(), tokens(doubt.source())))
                .filter(doubt -> doubt.source().length() > 0)
                .distinct()
                .toList(),
            own.match().orElse(null)));
  }

  private Span tokens(Span words) {
    return words.length() == 0
        ? new Span(0, 0)
        : new Span(
            tokensOfWord.get(words.start()).start(), tokensOfWord.get(words.end() - 1).end());
  }

  private Alignment links(Alignment own) {
    Alignment.Builder links = new Alignment.Builder();
    for (int link = 0; link < own.size(); link++) {
      Span linked = tokensOfWord.get(own.source(link));
      for (int token = linked.start(); token < linked.end(); token++) {
        links.link(token, own.target(link));
      }
    }
    return links.build();
  }

  /** Builds from the leaves up, without recursion: glue makes a derivation very deep. */
  private Step derivation(Step top) {
    List<Step> steps = top.preorder();
    Map<Step, Step> mapped = new Reference2ObjectOpenHashMap<>();
    for (int next = steps.size() - 1; next >= 0; next--) {
      Step step = steps.get(next);
      mapped.put(
          step,
          new Step(
              step.kind(),
              step.rule(),
              tokens(step.source()),
              step.target(),
              step.features(),
              step.score(),
              step.children().stream().map(mapped::get).toList()));
    }
    return Objects.requireNonNull(mapped.get(top));
  }

  /** Returns the tokens with tags and trees. Each token stands in for its highest word. */
  AnalyzedSentence analysis(AnalyzedSentence own) {
    DependencyTree tree = own.dependencies();
    ConstituentTree root = own.constituents();
    int[] anchors = wordsOfToken.stream().mapToInt(words -> anchor(words, own)).toArray();
    return new AnalyzedSentence(
        tokens,
        own.tags().isEmpty() ? List.of() : IntStream.of(anchors).mapToObj(own::tag).toList(),
        tree == null ? null : dependencies(tree, anchors),
        root == null ? null : constituents(root, anchors));
  }

  /** A token that is part of no word, such as a list's bullet, goes with the next word. */
  private static int anchor(Span words, AnalyzedSentence own) {
    DependencyTree tree = own.dependencies();
    return tree == null || words.length() == 0
        ? Math.min(words.start(), own.size() - 1)
        : highest(words, tree);
  }

  /** Returns the word of a stretch that has the largest subtree, and so no ancestor there. */
  static int highest(Span words, DependencyTree tree) {
    int highest = words.start();
    for (int word = highest + 1; word < words.end(); word++) {
      if (tree.end(word) - tree.start(word) > tree.end(highest) - tree.start(highest)) {
        highest = word;
      }
    }
    return highest;
  }

  private DependencyTree dependencies(DependencyTree tree, int[] anchors) {
    int[] tokenOf = new int[tree.size()];
    Arrays.setAll(tokenOf, word -> Math.min(tokensOfWord.get(word).start(), anchors.length - 1));
    int[] heads = new int[anchors.length];
    List<String> relations = new ArrayList<>();
    for (int token = 0; token < heads.length; token++) {
      int word = anchors[token];
      relations.add(tokenOf[word] == token ? tree.relation(word) : REST_OF_WORD);
      while (word != DependencyTree.NO_HEAD && tokenOf[word] == token) {
        word = tree.head(word);
      }
      heads[token] = word == DependencyTree.NO_HEAD ? word : tokenOf[word];
    }
    return TreeRepair.of(heads, relations).tree();
  }

  private static ConstituentTree constituents(ConstituentTree root, int[] anchors) {
    int[] tokensBefore = new int[root.end() + 1];
    IntStream.of(anchors).forEach(word -> tokensBefore[word + 1]++);
    Arrays.parallelPrefix(tokensBefore, Integer::sum);
    return phrase(root, tokensBefore);
  }

  private static ConstituentTree phrase(ConstituentTree own, int[] tokensBefore) {
    return new ConstituentTree(
        own.label(),
        tokensBefore[own.start()],
        tokensBefore[own.end()],
        own.children().stream()
            .filter(child -> tokensBefore[child.start()] < tokensBefore[child.end()])
            .map(child -> phrase(child, tokensBefore))
            .toList());
  }
}
