package org.metataxis.language.trees;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;

/** Lets a test write a tagged tree as {@code (NP (DT the) (NN cat))}. */
public final class Bracketed {
  private final List<String> words = new ArrayList<>();
  private final List<String> tags = new ArrayList<>();
  private final Deque<String> symbols;

  private Bracketed(String tree) {
    symbols = new ArrayDeque<>(List.of(tree.replaceAll("[()]", " $0 ").trim().split("\\s+")));
  }

  /** Returns the sentence of a well-formed tree. */
  public static AnalyzedSentence sentence(String tree) {
    Bracketed reader = new Bracketed(tree);
    ConstituentTree root = reader.bracket().orElseThrow();
    return new AnalyzedSentence(reader.words, reader.tags, null, root);
  }

  /** Reads one bracket, which is a constituent or a tagged word. */
  private Optional<ConstituentTree> bracket() {
    symbols.pop();
    String label = symbols.pop();
    if (!symbols.element().equals("(")) {
      tags.add(label);
      words.add(symbols.pop());
      symbols.pop();
      return Optional.empty();
    }
    int start = words.size();
    List<ConstituentTree> children = new ArrayList<>();
    while (symbols.element().equals("(")) {
      bracket().ifPresent(children::add);
    }
    symbols.pop();
    return Optional.of(new ConstituentTree(label, start, words.size(), children));
  }
}
