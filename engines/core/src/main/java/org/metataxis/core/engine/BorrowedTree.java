package org.metataxis.core.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.TreeRepair;

/** Gives a remembered translation the tags and the tree that a model would have given it. */
final class BorrowedTree {
  private static final String ANY_TAG = "X";
  private static final String ANY_RELATION = "dep";

  private BorrowedTree() {}

  /**
   * Each word follows the same word of a decoded translation, or else one that translates the same
   * source word. Any other hangs from the root.
   */
  static TranslatedSentence onto(TranslatedSentence remembered, TranslatedSentence decoded) {
    AnalyzedSentence lender = decoded.target();
    DependencyTree tree = lender.dependencies();
    List<String> words = remembered.target().words();
    if (tree == null || words.isEmpty()) {
      return remembered;
    }
    int[] partners = new int[words.size()];
    int[] borrowers = new int[lender.size()];
    Arrays.fill(partners, TreeRepair.UNATTACHED);
    Arrays.fill(borrowers, TreeRepair.UNATTACHED);
    pair(
        partners,
        borrowers,
        (own, other) -> words.get(own).equalsIgnoreCase(lender.words().get(other)));
    Alignment links = remembered.alignment();
    pair(
        partners,
        borrowers,
        (own, other) ->
            IntStream.range(0, links.size())
                .anyMatch(
                    link ->
                        links.target(link) == own
                            && decoded.alignment().contains(links.source(link), other)));
    List<String> tags =
        Arrays.stream(partners).mapToObj(other -> other < 0 ? ANY_TAG : lender.tag(other)).toList();
    List<String> relations =
        Arrays.stream(partners)
            .mapToObj(other -> other < 0 ? ANY_RELATION : tree.relation(other))
            .toList();
    int[] heads =
        Arrays.stream(partners)
            .map(
                other ->
                    other < 0
                        ? other
                        : other == tree.root()
                            ? DependencyTree.NO_HEAD
                            : borrowers[tree.head(other)])
            .toArray();
    return new TranslatedSentence(
        remembered.text(),
        new AnalyzedSentence(words, tags, TreeRepair.of(heads, relations).tree(), null),
        remembered.offsets(),
        remembered.score(),
        remembered.features(),
        links,
        remembered.derivation(),
        remembered.assessment());
  }

  private static void pair(int[] partners, int[] borrowers, BiPredicate<Integer, Integer> fit) {
    for (int own = 0; own < partners.length; own++) {
      for (int other = 0; other < borrowers.length && partners[own] < 0; other++) {
        if (borrowers[other] < 0 && fit.test(own, other)) {
          partners[own] = other;
          borrowers[other] = own;
        }
      }
    }
  }
}
