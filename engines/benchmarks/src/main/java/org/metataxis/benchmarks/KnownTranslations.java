package org.metataxis.benchmarks;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.SentencePair;

/**
 * What a name or number should become, known without any derivation: from the links that come with
 * the training text, which are fast_align's and which no model here is trained on.
 */
final class KnownTranslations {
  private static final int FEWEST_OCCURRENCES = 2;
  private static final Pattern COPIED = Pattern.compile("\\p{Alnum}([\\p{Alnum}.,-]*\\p{Alnum})?");

  private final Map<String, Map<List<String>, Integer>> counts = new HashMap<>();

  /** Counts what each of the words is linked to. */
  KnownTranslations(Talks talks, Set<String> words) {
    try (PairReader pairs = talks.training(false, talks.file("train.align.gz"))) {
      Stream.generate(pairs::next).takeWhile(Objects::nonNull).forEach(pair -> count(pair, words));
    }
  }

  private void count(SentencePair pair, Set<String> words) {
    Alignment links = Objects.requireNonNull(pair.alignment());
    for (int link = 0; link < links.size(); ) {
      int position = links.source(link);
      List<String> linked = new ArrayList<>();
      while (link < links.size() && links.source(link) == position) {
        linked.add(pair.target().words().get(links.target(link++)).toLowerCase(Locale.ROOT));
      }
      String word = pair.source().words().get(position);
      if (words.contains(word)) {
        counts.computeIfAbsent(word, key -> new HashMap<>()).merge(linked, 1, Integer::sum);
      }
    }
  }

  /** Digits and Latin letters stay. Another word has the tokens that most of its uses link to. */
  Optional<List<String>> of(String word) {
    if (COPIED.matcher(word).matches()) {
      return Optional.of(List.of(word.toLowerCase(Locale.ROOT)));
    }
    Map<List<String>, Integer> seen = counts.getOrDefault(word, Map.of());
    int total = seen.values().stream().mapToInt(Integer::intValue).sum();
    return seen.entrySet().stream()
        .filter(entry -> entry.getValue() >= FEWEST_OCCURRENCES && 2 * entry.getValue() > total)
        .map(Map.Entry::getKey)
        .findAny();
  }
}
