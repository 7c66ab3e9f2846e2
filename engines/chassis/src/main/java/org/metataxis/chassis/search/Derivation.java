package org.metataxis.chassis.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.text.Alignment;

/** A tree of rule applications that translates a node. */
public final class Derivation extends Yielding {

  final Hypothesis hypothesis;
  final Derivation[] children;
  private final double score;

  Derivation(Hypothesis hypothesis, Derivation[] children) {
    super(hypothesis.rule, children);
    this.hypothesis = hypothesis;
    this.children = children;
    double total = hypothesis.score;
    for (int i = 0; i < children.length; i++) {
      total += children[i].score - hypothesis.tails[i].score;
    }
    this.score = total;
  }

  /** Returns the model score. */
  public double score() {
    return score;
  }

  /** Returns the node that is translated. */
  public Node node() {
    return hypothesis.node;
  }

  /** Returns the edge of the top step. */
  public Edge edge() {
    return hypothesis.edge;
  }

  /** Returns the rule of the top step. */
  public Rule rule() {
    return hypothesis.rule;
  }

  /** Returns the scorers' state after the top step, not a copy. */
  public int[] state() {
    return hypothesis.state;
  }

  /** Returns the derivation that fills a variable of the top step. */
  public Derivation child(int tail) {
    return children[tail];
  }

  /** Returns where the source words of the top step's own rule are in the sentence. */
  public int[] sourcePositions() {
    return edge().sourcePositions(node());
  }

  /** Returns the ids of the target words, without the sentence marks. */
  public int[] words() {
    IntArrayList words = new IntArrayList();
    addWords(words);
    return words.toIntArray();
  }

  /** Returns the links from the words of the sentence to those of {@link #words}. */
  public Alignment links() {
    Alignment.Builder links = new Alignment.Builder();
    addLinks(0, links);
    return links.build();
  }

  /** Takes the position of the first target word, and returns the one after the last. */
  private int addLinks(int first, Alignment.Builder links) {
    int[] target = rule().target();
    int[] placed = new int[target.length];
    int next = first;
    for (int i = 0; i < target.length; i++) {
      placed[i] = next;
      if (Rule.isVariable(target[i])) {
        next = children[Rule.tail(target[i])].addLinks(next, links);
      } else if (target[i] >= Vocabulary.FIRST_WORD) {
        next++;
      }
    }
    int[] positions = rule().links().length == 0 ? placed : sourcePositions();
    for (int link : rule().links()) {
      links.link(positions[Rule.linkSource(link)], placed[Rule.linkTarget(link)]);
    }
    return next;
  }

  private void addWords(IntArrayList words) {
    for (int symbol : rule().target()) {
      if (Rule.isVariable(symbol)) {
        children[Rule.tail(symbol)].addWords(words);
      } else if (symbol >= Vocabulary.FIRST_WORD) {
        words.add(symbol);
      }
    }
  }
}
