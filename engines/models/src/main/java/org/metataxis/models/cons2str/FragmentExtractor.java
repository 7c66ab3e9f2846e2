package org.metataxis.models.cons2str;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.chassis.rules.extract.PhrasePairs;
import org.metataxis.chassis.rules.extract.RuleDraft;
import org.metataxis.chassis.rules.extract.RuleExtractor;
import org.metataxis.chassis.rules.extract.RuleSink;
import org.metataxis.core.result.Span;

/**
 * Extracts a rule for each fragment whose root and variables are frontier nodes, that is, phrase
 * pairs. One with no frontier node inside is a minimal rule, and the others are composed of those.
 */
record FragmentExtractor(Fragments.Limits limits, PhrasePairs phrases, Vocabulary labels)
    implements RuleExtractor {

  @Override
  public void extract(AlignedPair pair, RuleSink sink) {
    phrases.extract(pair, sink);
    Function<TreeNode, @Nullable Span> projection =
        node -> pair.consistentProjection(node.start(), node.end());
    Fragments fragments =
        new Fragments(limits, pair.source(), node -> projection.apply(node) != null);
    RuleDraft draft = new RuleDraft(pair);
    TreeNode.of(pair.source(), labels, limits.binarize())
        .bottomUp(
            node -> {
              Span whole = projection.apply(node);
              if (whole == null) {
                return;
              }
              List<Span> variants = pair.extensions(whole, phrases.everyWord() ? 1 : 0);
              for (Fragments.Fragment fragment : fragments.at(node)) {
                List<RuleDraft.Hole> holes = new ArrayList<>();
                for (TreeNode variable : fragment.variables()) {
                  holes.add(
                      new RuleDraft.Hole(
                          holes.size(), Objects.requireNonNull(projection.apply(variable))));
                }
                holes.sort(null);
                writeSource(fragment, node.start(), draft);
                for (Span variant : variants) {
                  sink.add(Cons2Str.RULES, draft.clearTarget().targetAround(variant, holes), 1);
                }
              }
            });
  }

  private static void writeSource(Fragments.Fragment fragment, int start, RuleDraft draft) {
    draft.clear();
    int position = start;
    int variable = 0;
    for (int symbol : fragment.symbols()) {
      SymbolRole role = SymbolRole.of(symbol);
      if (role.isWord()) {
        draft.sourceWord(role, position++);
      } else {
        draft.sourceSymbol(symbol);
        position = role.isVariable() ? fragment.variables()[variable++].end() : position;
      }
    }
  }
}
