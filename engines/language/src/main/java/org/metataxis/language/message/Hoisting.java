package org.metataxis.language.message;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.metataxis.language.unit.PieceRole;

/**
 * Moves the text around some branches into each of them, so that each is translated within its
 * sentence, and afterwards moves out again what all translations have in common.
 *
 * @param before the parts of a message before its first branches
 * @param after those after them
 */
record Hoisting(List<Part> before, Part.Branches choice, List<Part> after) {
  /** The most ways through a message that are translated one by one. */
  private static final int MOST_VARIANTS = 100;

  /** A plural's branch is also translated with numbers. */
  private static final int SENTENCES_PER_FORM = 2;

  /** Finds the first branches of a message. */
  static Optional<Hoisting> of(List<Part> parts) {
    for (int i = 0; i < parts.size(); i++) {
      if (parts.get(i) instanceof Part.Branches choice) {
        return Optional.of(
            new Hoisting(parts.subList(0, i), choice, parts.subList(i + 1, parts.size())));
      }
    }
    return Optional.empty();
  }

  /** Tells whether the text can move: not too many sentences result, and each number stays one. */
  boolean isPossible() {
    List<Part> around = Parts.joined(List.of(before, after));
    return variants(List.of(choice)) * variants(after) <= MOST_VARIANTS
        && around.stream()
            .noneMatch(part -> part instanceof Part.Argument one && one.shown().equals("#"));
  }

  private static double variants(List<Part> parts) {
    double product = 1;
    for (Part part : parts) {
      if (part instanceof Part.Branches choice) {
        product *=
            (choice.kind().counts() ? SENTENCES_PER_FORM : 1)
                * choice.branches().stream().mapToDouble(branch -> variants(branch.body())).sum();
      }
    }
    return product;
  }

  /** Returns the branches, each with the text around it. */
  Part.Branches hoisted() {
    return choice.with(
        choice.branches().stream()
            .map(branch -> branch.with(Parts.joined(List.of(before, branch.body(), after))))
            .toList());
  }

  /**
   * Returns translated branches with their common start and end outside, where the source has any.
   */
  List<Part> lowered(Part.Branches translated) {
    List<List<Part>> bodies =
        translated.branches().stream().map(one -> Parts.tokens(one.body())).toList();
    int room = bodies.size() == 1 ? 0 : bodies.stream().mapToInt(List::size).min().orElse(0) - 1;
    int start = 0;
    while (!before.isEmpty() && start < room && isCommon(bodies, start)) {
      start++;
    }
    int end = 0;
    while (!after.isEmpty() && start + end < room && isCommon(bodies, -1 - end)) {
      end++;
    }
    while (start + end > 0 && !nestsWithout(bodies, start, end)) {
      if (start > 0) {
        start--;
      } else {
        end--;
      }
    }
    List<Part.Branch> branches = new ArrayList<>();
    for (int i = 0; i < bodies.size(); i++) {
      List<Part> own = bodies.get(i).subList(start, bodies.get(i).size() - end);
      branches.add(translated.branches().get(i).with(Parts.joined(List.of(own))));
    }
    List<Part> first = bodies.get(0);
    return Parts.joined(
        List.of(
            first.subList(0, start),
            List.of(translated.with(branches)),
            first.subList(first.size() - end, first.size())));
  }

  /** Tells whether all have one token at an index, which counts from the end if it is negative. */
  private boolean isCommon(List<List<Part>> bodies, int index) {
    List<Part> tokens =
        bodies.stream()
            .map(body -> body.get(Math.floorMod(index, body.size())))
            .distinct()
            .toList();
    return tokens.size() == 1 && Parts.leaves(tokens).noneMatch(this::isOwnNumber);
  }

  private boolean isOwnNumber(Part part) {
    return part instanceof Part.Argument number
        && (number.shown().equals("#") || number.shown().equals("{" + choice.variable() + "}"));
  }

  private static boolean nestsWithout(List<List<Part>> bodies, int start, int end) {
    for (List<Part> body : bodies) {
      int open = 0;
      for (Part part : body.subList(start, body.size() - end)) {
        open += Parts.isTag(part, PieceRole.OPEN) ? 1 : Parts.isTag(part, PieceRole.CLOSE) ? -1 : 0;
        if (open < 0) {
          return false;
        }
      }
      if (open > 0) {
        return false;
      }
    }
    return true;
  }
}
