package org.metataxis.core.result;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.metataxis.base.Internal;

/**
 * One application of a rule, with the steps that fill its variables.
 *
 * @param kind the kind of rule
 * @param rule the rule in readable form
 * @param source the source tokens that the step and its children translate
 * @param target the target tokens that they yield
 * @param features this step's own share of the features; over all steps they sum to the sentence's
 * @param score this step's own share of the score
 * @param children the steps that fill the variables {@code x1}, {@code x2} and so on
 */
public record Step(
    StepKind kind,
    String rule,
    Span source,
    Span target,
    FeatureVector features,
    double score,
    List<Step> children) {

  /** The count up to which a compact table tells counts apart. */
  private static final int MOST_COUNTED = 60;

  /** Copies the children. */
  public Step {
    children = List.copyOf(children);
  }

  /** Returns the doubt that this kind of step raises by itself, if any. */
  @Internal
  public Optional<Doubt> doubt() {
    if (kind == StepKind.GUESS) {
      return Optional.of(new Doubt(Doubt.Kind.GUESS, source));
    }
    return kind == StepKind.UNKNOWN && rule.codePoints().anyMatch(Character::isLetter)
        ? Optional.of(new Doubt(Doubt.Kind.UNKNOWN, source))
        : Optional.empty();
  }

  /**
   * Returns how often training saw the rule. A compact model rounds a count above 6, and 60 means
   * at least 60. There is none for a rule that training did not learn, nor in a strict model.
   */
  public OptionalInt trainingCount() {
    if (features.value("otherForm") != 0) {
      return OptionalInt.empty();
    }
    // A table's feature "rare" is one over the count.
    return features.names().stream()
        .filter(name -> name.endsWith(".rare") && usesTable(name.replace("rare", "")))
        .mapToInt(name -> (int) Math.min(MOST_COUNTED, Math.round(1 / features.value(name))))
        .findFirst();
  }

  private boolean usesTable(String prefix) {
    return features.names().stream()
        .anyMatch(
            name ->
                name.startsWith(prefix) && !name.endsWith(".count") && features.value(name) != 0);
  }

  /** Returns this step and all below it, each before its children. */
  public List<Step> preorder() {
    List<Step> steps = new ArrayList<>();
    Deque<Step> open = new ArrayDeque<>(List.of(this));
    while (!open.isEmpty()) {
      Step step = open.pop();
      steps.add(step);
      for (int i = step.children.size() - 1; i >= 0; i--) {
        open.push(step.children.get(i));
      }
    }
    return steps;
  }
}
