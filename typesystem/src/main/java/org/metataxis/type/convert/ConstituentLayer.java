package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.Limits;

/** The {@code Constituent} annotations of a view, as one tree per sentence. */
final class ConstituentLayer {
  private static final String ROOT_LABEL = "ROOT";

  /** Ends the walk up a chain of parents that is a cycle. */
  private static final int LONGEST_CHAIN = 100;

  private record Bracket(String label, int start, int end, int depthInChain) {}

  private final ViewWords words;
  private final List<Bracket> brackets = new ArrayList<>();
  private int next;
  private boolean mended;
  private int mendedTrees;

  ConstituentLayer(JCas view, ViewWords words) {
    this.words = words;
    List<Constituent> all = new ArrayList<>(view.getAnnotationIndex(Constituent.class));
    Map<Annotation, Annotation> parents = new HashMap<>();
    for (Constituent constituent : all) {
      parents.putIfAbsent(constituent, constituent.getParent());
      if (constituent.getChildren() != null) {
        for (Annotation child : constituent.getChildren()) {
          if (child instanceof Constituent) {
            parents.put(child, constituent);
          }
        }
      }
    }
    for (Constituent constituent : all) {
      Span span = words.within(constituent);
      if (span.length() > 0) {
        // The members of a unary chain cover the same words: only the links give their order.
        int depth = 0;
        Annotation above = parents.get(constituent);
        while (above != null && depth < LONGEST_CHAIN && words.within(above).equals(span)) {
          depth++;
          above = parents.get(above);
        }
        String label = ViewWords.label(constituent.getConstituentType());
        brackets.add(new Bracket(label, span.start(), span.end(), depth));
      }
    }
    brackets.sort(
        Comparator.comparingInt(Bracket::start)
            .thenComparingInt(bracket -> -bracket.end())
            .thenComparingInt(Bracket::depthInChain));
  }

  boolean isEmpty() {
    return brackets.isEmpty();
  }

  /**
   * Returns how many trees lacked a root, or lost a bracket that crossed another or lay too deep.
   */
  int mendedTrees() {
    return mendedTrees;
  }

  /** Returns the tree of a sentence that has words. Sentences must be asked for in order. */
  ConstituentTree tree(int sentence) {
    int start = words.start(sentence);
    int size = words.end(sentence) - start;
    mended = false;
    List<ConstituentTree> tops = treesBefore(start + size, start, 1);
    boolean rooted = tops.size() == 1 && tops.get(0).start() == 0 && tops.get(0).end() == size;
    if (mended || !rooted) {
      mendedTrees++;
    }
    return rooted ? tops.get(0) : new ConstituentTree(ROOT_LABEL, 0, size, tops);
  }

  private List<ConstituentTree> treesBefore(int end, int origin, int depth) {
    List<ConstituentTree> trees = new ArrayList<>();
    while (next < brackets.size() && brackets.get(next).start() < end) {
      Bracket bracket = brackets.get(next++);
      if (bracket.end() > end || depth == Limits.DEPTH) {
        mended = true;
      } else {
        List<ConstituentTree> children = treesBefore(bracket.end(), origin, depth + 1);
        trees.add(
            new ConstituentTree(
                bracket.label(), bracket.start() - origin, bracket.end() - origin, children));
      }
    }
    return trees;
  }
}
