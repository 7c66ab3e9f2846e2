package org.metataxis.models.consdep2str;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.models.dep2str.Member;
import org.metataxis.models.dep2str.PhrasalNodes;
import org.metataxis.models.dep2str.Relation;

/**
 * Labels a dependency tree with phrasal nodes (section 3.1): the constituents that cover some
 * neighbouring members of one relation, but not all. A constituent that crosses the dependency
 * structure covers no such run, and so is ignored.
 */
final class ConstituentLabels implements PhrasalNodes {
  /** A wide relation has very many combinations of phrasal nodes, of which these first are used. */
  private static final int MAX_VIEWS = 24;

  /** A relation with more members than this, after merging, practically never recurs. */
  private static final int MAX_MEMBERS = 12;

  private final EncodedSentence sentence;

  /** Of a unary chain, the category at the top. */
  private final Map<Span, Integer> categories = new HashMap<>();

  ConstituentLabels(EncodedSentence sentence, Vocabulary labels) {
    this.sentence = sentence;
    Deque<ConstituentTree> open = new ArrayDeque<>(List.of(sentence.root()));
    while (!open.isEmpty()) {
      ConstituentTree node = open.pop();
      categories.putIfAbsent(new Span(node.start(), node.end()), labels.id(node.label()));
      open.addAll(node.children());
    }
  }

  /** Section 3.2: the phrasal fragments, with one phrasal node or several that do not overlap. */
  @Override
  public List<Relation> views(Relation relation) {
    List<Relation> views = new ArrayList<>();
    addViews(relation, relation.size(), relation.size(), views);
    views.removeIf(view -> view.size() > MAX_MEMBERS);
    return views;
  }

  /** Merges runs that end before member {@code limit}, from the right, so that indices hold. */
  private void addViews(Relation relation, int limit, int originalSize, List<Relation> views) {
    Member[] members = relation.members();
    for (int last = limit - 1; last > 0; last--) {
      for (int first = last - 1; first >= 0 && views.size() < MAX_VIEWS; first--) {
        Integer category = categories.get(new Span(members[first].start(), members[last].end()));
        if (category != null && last - first + 1 < originalSize) {
          Relation merged =
              relation.merging(first, last, phrasalNode(category, members, first, last));
          views.add(merged);
          addViews(merged, first, originalSize, views);
        }
      }
    }
  }

  /** Section 2: a variable with a joint category such as {@code VP|||VV_NN}. */
  private Member phrasalNode(int category, Member[] members, int first, int last) {
    int[] symbols = new int[last - first + 2];
    symbols[0] = SymbolRole.CATEGORY.symbol(category);
    for (int i = first; i <= last; i++) {
      symbols[i - first + 1] =
          (i == first ? SymbolRole.JOINT : SymbolRole.JOINED)
              .symbol(sentence.tags()[members[i].word()]);
    }
    return new Member(
        Member.Type.PHRASAL,
        members[first].word(),
        members[first].start(),
        members[last].end(),
        symbols);
  }
}
