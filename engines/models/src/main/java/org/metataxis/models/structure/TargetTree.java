package org.metataxis.models.structure;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.rules.extract.RuleDraft;
import org.metataxis.chassis.rules.extract.TargetSyntax;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.Layer;

/** The target tree of one training pair, which filters rules and gives them their structure. */
public final class TargetTree implements TargetSyntax {
  private final EncodedSentence sentence;
  private final SpanFilter filter;
  private final Use use;
  private final boolean withRelations;
  private final @Nullable Shape[] shapes;

  /** What a model takes from the tree. */
  public enum Use {
    /** Rules are only filtered, and stay strings. */
    FILTER,
    /** Rules carry their structure, and one that is not well-formed is marked. */
    STRUCTURES,
    /** Rules carry their structure with its gaps. Floating structures have no side. */
    STRUCTURES_WITH_GAPS
  }

  private TargetTree(EncodedSentence sentence, SpanFilter filter, Use use, boolean withRelations) {
    this.withRelations = withRelations;
    this.sentence = sentence;
    this.filter = filter;
    this.use = use;
    this.shapes = new Shape[sentence.size() * sentence.size()];
  }

  /**
   * Returns the syntax of a pair's target side. It needs no tree if nothing is taken from one.
   *
   * @param withRelations false for the papers' unlabelled structures
   */
  public static TargetSyntax of(
      AlignedPair pair, SpanFilter filter, Use use, boolean withRelations) {
    return layers(filter, use).isEmpty()
        ? TargetSyntax.NONE
        : new TargetTree(pair.target(), filter, use, withRelations);
  }

  /** Returns the layers that target sentences need for this. */
  public static Set<Layer> layers(SpanFilter filter, Use use) {
    return filter == SpanFilter.NONE && use == Use.FILTER
        ? Set.of()
        : EnumSet.of(Layer.TAGS, Layer.DEPENDENCIES);
  }

  private Shape shape(Span span) {
    int index = span.start() * sentence.size() + span.end() - 1;
    Shape shape = shapes[index];
    if (shape == null) {
      shape = Shape.of(sentence.tree(), span);
      shapes[index] = shape;
    }
    return shape;
  }

  @Override
  public boolean admits(Span span) {
    return filter.admits(shape(span).filter());
  }

  /** Shen et al. 2008, figure 7: a variable takes over the links into and out of its span. */
  @Override
  public void describe(Span whole, List<RuleDraft.Hole> holes, RuleDraft draft) {
    if (use == Use.FILTER) {
      return;
    }
    int[] symbolOf = new int[whole.length()];
    IntArrayList tops = new IntArrayList();
    for (int word = whole.start(), hole = 0; word < whole.end(); ) {
      Span span =
          hole < holes.size() && holes.get(hole).span().start() == word
              ? holes.get(hole++).span()
              : null;
      int end = span == null ? word + 1 : span.end();
      Arrays.fill(symbolOf, word - whole.start(), end - whole.start(), tops.size());
      tops.add(span == null ? word : ~shape(span).roots()[0]);
      word = end;
    }
    IntUnaryOperator symbolAt =
        word ->
            word < whole.start() || word >= whole.end()
                ? RuleStructure.NONE
                : symbolOf[word - whole.start()];
    IntArrayList structure = header(shape(whole), symbolAt);
    for (int i = 0; i < tops.size(); i++) {
      int top = tops.getInt(i);
      if (top >= 0) {
        RuleStructure.addSymbol(
            structure,
            symbolAt.applyAsInt(sentence.tree().head(top)),
            sentence.tags()[top],
            withRelations ? sentence.relations()[top] : Vocabulary.UNKNOWN);
      } else {
        RuleStructure.addSymbol(
            structure,
            symbolAt.applyAsInt(sentence.tree().head(~top)),
            Vocabulary.UNKNOWN,
            Vocabulary.UNKNOWN);
      }
    }
    structure.forEach(draft::structure);
  }

  private IntArrayList header(Shape shape, IntUnaryOperator symbolAt) {
    if (use == Use.STRUCTURES) {
      return RuleStructure.header(
          shape.category(),
          shape.filter() != SpanFilter.WELL_FORMED,
          RuleStructure.NONE,
          RuleStructure.NONE);
    }
    Category category =
        shape.category() == Category.FIXED ? Category.FIXED : Category.FLOATING_LEFT;
    return RuleStructure.header(
        category,
        shape.filter() == SpanFilter.NONE,
        symbolAt.applyAsInt(shape.leftGap()),
        symbolAt.applyAsInt(shape.rightGap()));
  }
}
