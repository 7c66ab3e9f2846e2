package org.metataxis.core.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.metataxis.base.Internal;

/**
 * The largest sentences that are accepted. Within these limits, a 512 MB heap and the default stack
 * are enough.
 */
@Internal
public final class Limits {
  /** The most words in a sentence. */
  public static final int WORDS = 100_000;

  /** The most characters in a sentence of plain text. */
  public static final int CHARACTERS = 1_000_000;

  /** The deepest nesting of constituents, so that code may recurse over them. */
  public static final int DEPTH = 500;

  private Limits() {}

  /** Refuses a text that is too long to be split into words. */
  @Internal
  public static void checkCharacters(String sentence, Supplier<String> position) {
    if (sentence.length() > CHARACTERS) {
      throw tooLong(position.get(), CHARACTERS + " characters");
    }
  }

  /** Refuses a sentence with too many words. */
  @Internal
  public static void checkWords(int words, Supplier<String> position) {
    if (words > WORDS) {
      throw tooLong(position.get(), WORDS + " words");
    }
  }

  /** Refuses a tree that is nested too deeply. */
  @Internal
  public static void checkDepth(ConstituentTree root, Supplier<String> position) {
    List<ConstituentTree> level = List.of(root);
    for (int depth = 0; !level.isEmpty(); depth++) {
      if (depth == DEPTH) {
        throw new BadInputException(
            position.get(), "the constituents are nested deeper than the limit of " + DEPTH);
      }
      List<ConstituentTree> below = new ArrayList<>();
      level.forEach(node -> below.addAll(node.children()));
      level = below;
    }
  }

  private static BadInputException tooLong(String position, String limit) {
    return new BadInputException(
        position,
        "the sentence is longer than the limit of " + limit + "; split it into sentences");
  }
}
