package org.metataxis.models.structure;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.ints.IntList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.models.Examples;

/**
 * The definitions and theorems of Shen et al. 2008, section 2, and of Su et al. 2010, section 3.
 */
class StructureTest {
  private static final DependencyTree FIND =
      Examples.sentence("the/DT/2 boy/NN/4 will/MD/4 find/VB/0 it/PRP/4 interesting/JJ/4")
          .dependencies();
  private static final DependencyTree PROVIDE =
      Examples.sentence(
              "The/DT/2 UN/NR/4 will/MD/4 provide/VV/0 abundant/ADJ/7 financial/ADJ/7 aid/NN/4 to/TO/4 Haiti/NR/8 next/ADJ/11 week/NN/4")
          .dependencies();

  /** Builds real arcs, and counts what is discounted. */
  private static final class Arcs extends Combiner<Integer> {
    private final Map<Integer, Integer> heads = new HashMap<>();
    private int discounts;

    Arcs() {
      super(true);
    }

    @Override
    Integer attach(Integer head, Integer dependent, boolean left) {
      assertThat(heads.put(dependent, head)).isNull();
      assertThat(dependent < head).isEqualTo(left);
      return head;
    }

    @Override
    void root(Integer word) {
      heads.put(word, DependencyTree.NO_HEAD);
    }

    @Override
    void discount() {
      discounts++;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "0,2,WELL_FORMED,FIXED",
    "2,5,WELL_FORMED,FIXED",
    "0,3,WELL_FORMED,FLOATING_LEFT",
    "4,6,WELL_FORMED,FLOATING_RIGHT",
    "1,4,GAPS,FIXED"
  })
  void figures2To4HaveTheseShapes(int start, int end, SpanFilter filter, Category category) {
    assertThat(Shape.of(FIND, new Span(start, end)))
        .extracting(Shape::filter, Shape::category)
        .containsExactly(filter, category);
  }

  @Test
  void theLooserFiltersAdmitAnIncompleteSubRootAndThenAGap() {
    assertThat(Shape.of(PROVIDE, new Span(5, 9)).filter())
        .as("financial aid to Haiti")
        .isEqualTo(SpanFilter.RELAXED);
    assertThat(Shape.of(PROVIDE, new Span(3, 8)))
        .as("provide abundant financial aid to")
        .extracting(Shape::filter, Shape::rightGap)
        .containsExactly(SpanFilter.GAPS, 7);
    assertThat(Shape.of(PROVIDE, new Span(8, 10)).filter())
        .as("Haiti next")
        .isEqualTo(SpanFilter.NONE);
  }

  @Test
  void aLeftFloatingStructureCannotAdjoinOnTheRight() {
    Arcs arcs = new Arcs();
    Structure<Integer> find = Structure.of(List.of(0));

    arcs.combine(
        find,
        new Structure<>(List.of(1, 2), Category.FLOATING_RIGHT, null, null),
        Operation.RIGHT_ADJOIN);
    assertThat(arcs.discounts).isZero();
    arcs.combine(
        find,
        new Structure<>(List.of(3, 4), Category.FLOATING_LEFT, null, null),
        Operation.RIGHT_ADJOIN);
    assertThat(arcs.discounts).isOne();
  }

  @Test
  void adjoiningTowardsAGapFillsItAsInSection53() {
    Arcs arcs = new Arcs();
    int provide = 0;
    int to = 2;
    int area = 4;

    Structure<Integer> filled =
        arcs.combine(
            new Structure<>(List.of(provide), Category.FIXED, null, to),
            Structure.of(List.of(area)),
            Operation.RIGHT_ADJOIN);

    assertThat(arcs.heads).isEqualTo(Map.of(area, to));
    assertThat(filled).isEqualTo(Structure.of(List.of(provide)));
    assertThat(arcs.discounts).isZero();
  }

  /** Theorem 2 and its corollary, against the categories that the definitions give to spans. */
  @Test
  void inAnyOrderOfOperationsTheCategoryOfACombinationIsTheCombinationOfCategories() {
    Random random = new Random(1);
    for (int trial = 0; trial < 500; trial++) {
      int[] heads = new int[2 + random.nextInt(12)];
      hang(heads, 0, heads.length, DependencyTree.NO_HEAD, random);
      DependencyTree tree = new DependencyTree(heads, Collections.nCopies(heads.length, "dep"));
      Arcs arcs = new Arcs();

      arcs.root(build(tree, new Span(0, heads.length), arcs, random).first());

      assertThat(IntStream.range(0, heads.length).map(arcs.heads::get).toArray()).isEqualTo(heads);
      assertThat(arcs.discounts).isZero();
    }
  }

  private static void hang(int[] heads, int start, int end, int head, Random random) {
    for (int from = start; from < end; ) {
      int to = head == DependencyTree.NO_HEAD ? end : from + 1 + random.nextInt(end - from);
      int top = from + random.nextInt(to - from);
      heads[top] = head;
      hang(heads, from, top, top, random);
      hang(heads, top + 1, to, top, random);
      from = to;
    }
  }

  private static Structure<Integer> build(
      DependencyTree tree, Span span, Arcs arcs, Random random) {
    if (span.length() == 1) {
      return Structure.of(List.of(span.start()));
    }
    int[] splits =
        IntStream.range(span.start() + 1, span.end())
            .filter(
                split ->
                    Stream.of(new Span(span.start(), split), new Span(split, span.end()))
                        .allMatch(part -> Shape.of(tree, part).filter() == SpanFilter.WELL_FORMED))
            .toArray();
    int split = splits[random.nextInt(splits.length)];
    Shape whole = Shape.of(tree, span);
    Operation adjoining = whole.roots()[0] < split ? Operation.RIGHT_ADJOIN : Operation.LEFT_ADJOIN;
    Structure<Integer> built =
        arcs.combine(
            build(tree, new Span(span.start(), split), arcs, random),
            build(tree, new Span(split, span.end()), arcs, random),
            whole.category() == Category.FIXED
                ? adjoining
                : Operation.concatenation(whole.category()));
    assertThat(built.category()).isEqualTo(whole.category());
    assertThat(built.roots()).isEqualTo(IntList.of(whole.roots()));
    return built;
  }
}
