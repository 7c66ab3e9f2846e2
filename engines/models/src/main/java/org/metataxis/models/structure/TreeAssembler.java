package org.metataxis.models.structure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.search.Derivation;
import org.metataxis.chassis.search.Rule;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.DependencyTree;

/** Builds the target tree of a finished derivation. */
final class TreeAssembler extends Combiner<Integer> {
  private static final String ROOT = "root";
  private static final String ANY_RELATION = "dep";
  private static final String ANY_TAG = "X";

  private final Function<Derivation, RuleStructure> layouts;
  private final Vocabulary labels;
  private final IntArrayList heads = new IntArrayList();
  private final List<String> tags = new ArrayList<>();
  private final List<String> relations = new ArrayList<>();

  private TreeAssembler(Function<Derivation, RuleStructure> layouts, Vocabulary labels) {
    super(false);
    this.layouts = layouts;
    this.labels = labels;
  }

  /** A word keeps the tag and relation that it most often had in its rule. */
  static AnalyzedSentence assemble(
      Derivation derivation,
      Function<Derivation, RuleStructure> layouts,
      List<String> words,
      Vocabulary labels) {
    if (words.isEmpty()) {
      return AnalyzedSentence.of(words);
    }
    TreeAssembler assembler = new TreeAssembler(layouts, labels);
    assembler.visit(derivation);
    return new AnalyzedSentence(
        words,
        assembler.tags,
        new DependencyTree(assembler.heads.toIntArray(), assembler.relations),
        null);
  }

  private Structure<Integer> visit(Derivation derivation) {
    RuleStructure layout = layouts.apply(derivation);
    List<Structure<Integer>> symbols = new ArrayList<>();
    for (int symbol : derivation.rule().target()) {
      if (Rule.isVariable(symbol)) {
        symbols.add(visit(derivation.child(Rule.tail(symbol))));
      } else {
        symbols.add(
            Structure.of(
                symbol < Vocabulary.FIRST_WORD
                    ? List.of()
                    : List.of(addWord(layout, symbols.size()))));
      }
    }
    return apply(layout, symbols);
  }

  private int addWord(RuleStructure layout, int symbol) {
    tags.add(label(layout.tag(symbol), ANY_TAG));
    String relation = label(layout.relation(symbol), ANY_RELATION);
    relations.add(relation.equalsIgnoreCase(ROOT) ? ANY_RELATION : relation);
    heads.add(DependencyTree.NO_HEAD);
    return heads.size() - 1;
  }

  private String label(int id, String otherwise) {
    return id == Vocabulary.UNKNOWN ? otherwise : labels.word(id);
  }

  @Override
  Integer attach(Integer head, Integer dependent, boolean left) {
    heads.set(dependent.intValue(), head.intValue());
    return head;
  }

  @Override
  void root(Integer word) {
    relations.set(word, ROOT);
  }

  @Override
  void discount() {}
}
