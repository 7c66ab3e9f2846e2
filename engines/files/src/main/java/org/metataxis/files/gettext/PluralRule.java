package org.metataxis.files.gettext;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;

/** Evaluates the C expression of a catalog's {@code Plural-Forms} for one number. */
final class PluralRule {
  private static final int MAX_LENGTH = 1000;
  private static final Pattern TOKEN = Pattern.compile("\\d{1,9}|\\|\\||&&|[<>=!]=|\\S");

  /** The binary operators, those that bind least first. */
  private static final List<Set<String>> LEVELS =
      List.of(
          Set.of("||"),
          Set.of("&&"),
          Set.of("==", "!="),
          Set.of("<", ">", "<=", ">="),
          Set.of("+", "-"),
          Set.of("*", "/", "%"));

  private static final int MAX_DEPTH = 40;

  private final Deque<String> tokens = new ArrayDeque<>();
  private final long number;
  private boolean broken;
  private int depth;

  private PluralRule(String expression, long number) {
    TOKEN.matcher(expression).results().forEach(token -> tokens.add(token.group()));
    this.number = number;
  }

  /** Returns the index of a number's form, or nothing if the expression is not sound. */
  static OptionalInt formOf(String expression, long number) {
    if (expression.length() > MAX_LENGTH) {
      return OptionalInt.empty();
    }
    PluralRule rule = new PluralRule(expression, number);
    long form = rule.conditional();
    return rule.broken || !rule.tokens.isEmpty() || form < 0 || form > Integer.MAX_VALUE
        ? OptionalInt.empty()
        : OptionalInt.of((int) form);
  }

  private long conditional() {
    long value = binary(0);
    if (!take("?")) {
      return value;
    }
    long yes = conditional();
    broken |= !take(":");
    long no = conditional();
    return value != 0 ? yes : no;
  }

  private long binary(int level) {
    if (level == LEVELS.size()) {
      return operand();
    }
    long value = binary(level + 1);
    while (!tokens.isEmpty() && LEVELS.get(level).contains(tokens.element())) {
      value = apply(tokens.remove(), value, binary(level + 1));
    }
    return value;
  }

  private static long apply(String operator, long left, long right) {
    return switch (operator) {
      case "+" -> left + right;
      case "-" -> left - right;
      case "*" -> left * right;
      case "/" -> right == 0 ? 0 : left / right;
      case "%" -> right == 0 ? 0 : left % right;
      default -> holds(operator, left, right) ? 1 : 0;
    };
  }

  private static boolean holds(String operator, long left, long right) {
    return switch (operator) {
      case "||" -> left != 0 || right != 0;
      case "&&" -> left != 0 && right != 0;
      case "==" -> left == right;
      case "!=" -> left != right;
      case "<" -> left < right;
      case ">" -> left > right;
      case "<=" -> left <= right;
      default -> left >= right;
    };
  }

  private long operand() {
    if (take("n")) {
      return number;
    }
    if (take("!")) {
      return operand() == 0 ? 1 : 0;
    }
    if (depth < MAX_DEPTH && take("(")) {
      depth++;
      long value = conditional();
      depth--;
      broken |= !take(")");
      return value;
    }
    if (!tokens.isEmpty() && tokens.element().matches("\\d+")) {
      return Long.parseLong(tokens.remove());
    }
    broken = true;
    return 0;
  }

  private boolean take(String token) {
    return token.equals(tokens.peek()) && tokens.remove().equals(token);
  }
}
