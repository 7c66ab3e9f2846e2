package org.metataxis.benchmarks;

import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;

/** How much the mechanisms of the tree models are used, in percent. */
final class StepShares {
  private static final Set<StepKind> TREE_RULES =
      EnumSet.of(StepKind.LEXICALIZED, StepKind.GENERALIZED, StepKind.PHRASAL, StepKind.PSEUDO);

  private StepShares() {}

  /** The two phrasal shares are those of Meng et al. 2013, table 2. */
  static Map<String, Double> of(List<TranslatedSentence> translations) {
    List<List<Step>> rules =
        translations.stream()
            .map(
                one ->
                    one.derivation().preorder().stream()
                        .filter(step -> TREE_RULES.contains(step.kind()))
                        .toList())
            .toList();
    List<List<Step>> withPhrasal =
        rules.stream()
            .filter(steps -> steps.stream().anyMatch(step -> step.kind() == StepKind.PHRASAL))
            .toList();
    return Map.of(
        "pseudo", share(rules, step -> step.kind() == StepKind.PSEUDO),
        "reordering", share(rules, StepShares::reorders),
        "phrasalSentences", 100.0 * withPhrasal.size() / rules.size(),
        "phrasalRules", share(withPhrasal, step -> step.kind() == StepKind.PHRASAL));
  }

  private static double share(List<List<Step>> sentences, Predicate<Step> counted) {
    return 100
        * sentences.stream()
            .flatMap(List::stream)
            .mapToInt(step -> counted.test(step) ? 1 : 0)
            .average()
            .orElse(0);
  }

  private static boolean reorders(Step step) {
    List<Step> children = step.children();
    return IntStream.range(1, children.size())
        .anyMatch(
            i ->
                children.get(i).target().end() <= children.get(i - 1).target().start()
                    && children.get(i).target().length() > 0
                    && children.get(i - 1).target().length() > 0);
  }
}
