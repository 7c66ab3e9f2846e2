package org.metataxis.chassis.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.metataxis.chassis.rules.RuleLookup;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.RuleList;
import org.metataxis.core.result.StepKind;

/** The nodes of a forest by source span, which starts out with the sentence's words and phrases. */
public final class SpanChart {
  private final int size;
  private final @Nullable Node[] nodes;

  /** Rules from elsewhere than the model, which the model's own can build on and fill. */
  public interface Addition {
    /** Adds edges to the empty chart. A word that gets one is not guessed at or passed through. */
    void start(SpanChart chart);

    /** Adds edges after the model has added its own, so that no node is left without one. */
    void finish(SpanChart chart);
  }

  /**
   * Gives every word a node, and every span that the table translates. A word that it does not
   * translate is guessed at or passed through.
   *
   * @param maxLength the longest phrase to look up; 1 for words alone
   */
  public SpanChart(SourceSentence sentence, RuleLookup phrases, int maxLength) {
    int[] words = sentence.encoded().words();
    size = words.length;
    nodes = new Node[size * size];
    sentence.start(this);
    int[] symbols = new int[maxLength];
    for (int start = 0; start < size; start++) {
      for (int length = 1; length <= Math.min(maxLength, size - start); length++) {
        symbols[length - 1] = SymbolRole.WORD.symbol(words[start + length - 1]);
        RuleList rules = phrases.find(symbols, length);
        if (rules != null) {
          open(start, start + length).add(StepKind.PHRASE, rules);
        } else if (length == 1 && open(start, start + 1).edges().isEmpty()) {
          sentence.addFallback(get(start, start + 1), phrases);
        }
      }
    }
  }

  /** Returns the number of words. */
  public int size() {
    return size;
  }

  /** Returns the node over {@code [start, end)}, or null if there is none. */
  public @Nullable Node find(int start, int end) {
    return nodes[start * size + end - 1];
  }

  /** Returns a node that must exist. */
  public Node get(int start, int end) {
    return Objects.requireNonNull(find(start, end));
  }

  /** Returns the node over a span, which is created if need be and then needs an edge. */
  public Node open(int start, int end) {
    Node node = find(start, end);
    if (node == null) {
      node = new Node(start, end);
      nodes[start * size + end - 1] = node;
    }
    return node;
  }
}
