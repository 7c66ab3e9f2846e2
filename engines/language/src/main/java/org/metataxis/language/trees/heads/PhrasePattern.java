package org.metataxis.language.trees.heads;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Alternatives such as {@code NP|/NT|=today}: a label, a head word's tag, a head word, or {@code *}
 * for anything. After {@code +} comes a pattern that one of the phrase's children must match.
 */
record PhrasePattern(
    Set<String> labels, Set<String> tags, Set<String> words, @Nullable PhrasePattern child) {

  static PhrasePattern parse(String text) {
    String[] parts = text.split("\\+", 2);
    Set<String> labels = new HashSet<>();
    Set<String> tags = new HashSet<>();
    Set<String> words = new HashSet<>();
    for (String alternative : parts[0].split("\\|", -1)) {
      if (alternative.startsWith("/")) {
        tags.add(alternative.substring(1));
      } else if (alternative.startsWith("=")) {
        words.add(alternative.substring(1).toLowerCase(Locale.ROOT));
      } else {
        labels.add(alternative);
      }
    }
    return new PhrasePattern(labels, tags, words, parts.length == 1 ? null : parse(parts[1]));
  }

  boolean matches(Phrase phrase) {
    return hasLabel(phrase.label()) || tags.contains(phrase.tag()) || words.contains(phrase.word());
  }

  boolean matchesParent(String label, List<Phrase> children) {
    return hasLabel(label) && (child == null || children.stream().anyMatch(child::matches));
  }

  private boolean hasLabel(String label) {
    return labels.contains(label) || labels.contains("*");
  }
}
