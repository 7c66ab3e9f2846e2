package org.metataxis.syntax;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.uima.jcas.JCas;
import org.metataxis.core.text.DependencyTree;

/** Replaces the basic dependencies of a sentence, and leaves enhanced ones alone. */
final class BasicArcs {
  private BasicArcs() {}

  /** Returns the basic arcs into each token of a view. */
  static Map<Token, List<Dependency>> byDependent(JCas view) {
    return view.getAnnotationIndex(Dependency.class).stream()
        .filter(arc -> arc.getDependent() != null)
        .filter(arc -> arc.getFlavor() == null || arc.getFlavor().equals(DependencyFlavor.BASIC))
        .collect(Collectors.groupingBy(Dependency::getDependent));
  }

  /** Makes the arcs into some tokens those of a tree. An arc that is already right is kept. */
  static void set(List<Token> tokens, DependencyTree tree, Map<Token, List<Dependency>> existing) {
    for (int word = 0; word < tokens.size(); word++) {
      Token token = tokens.get(word);
      boolean isRoot = word == tree.root();
      Token governor = isRoot ? token : tokens.get(tree.head(word));
      boolean kept = false;
      for (Dependency arc : existing.getOrDefault(token, List.of())) {
        if (!kept && governor.equals(arc.getGovernor()) && (isRoot || !(arc instanceof ROOT))) {
          kept = true;
        } else {
          arc.removeFromIndexes();
        }
      }
      if (!kept) {
        Dependency arc = isRoot ? new ROOT(token.getJCas()) : new Dependency(token.getJCas());
        arc.setBegin(token.getBegin());
        arc.setEnd(token.getEnd());
        arc.setDependent(token);
        arc.setGovernor(governor);
        arc.setDependencyType(tree.relation(word));
        arc.setFlavor(DependencyFlavor.BASIC);
        arc.addToIndexes();
      }
    }
  }
}
