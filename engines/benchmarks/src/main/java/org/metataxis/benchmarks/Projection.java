package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.engine.Decoder;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.language.markup.projection.SpanProjector;

/**
 * Measures how well names and numbers are projected, and writes the table of {@code
 * docs/annotators.md}: {@code Projection SHARED MODEL PAGE [dev|test]}.
 */
public final class Projection {
  private static final Map<String, String> KINDS =
      Map.of("NR", "names", "CD", "numbers", "OD", "numbers");

  private Projection() {}

  private record Trial(String kind, Span known, @Nullable Span projected) {
    boolean covers() {
      return projected != null
          && projected.start() <= known.start()
          && projected.end() >= known.end();
    }
  }

  /** Translates the test set, or dev, and rewrites the page. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 3) {
      throw new IllegalArgumentException("usage: Projection SHARED MODEL PAGE [dev|test]");
    }
    Talks talks = new Talks(Path.of(arguments[0]));
    List<AnalyzedSentence> sources = talks.sources(arguments.length > 3 ? arguments[3] : "test");
    KnownTranslations dictionary =
        new KnownTranslations(
            talks,
            sources.stream()
                .flatMap(source -> source.words().stream())
                .collect(Collectors.toSet()));
    Decoder decoder = Model.load(arguments[1]).decoder(SearchOptions.defaults());
    List<Trial> trials =
        sources.stream()
            .filter(source -> source.tags().stream().anyMatch(KINDS::containsKey))
            .flatMap(
                source -> trials(source, decoder.translate(source).get(0), dictionary).stream())
            .toList();
    List<String> rows = new ArrayList<>();
    rows.add(
        "kind | spans | not placed | % of the projected that cover it | % that are exactly it | tokens too many, mean");
    rows.add("---|---|---|---|---|---");
    for (String kind : new TreeSet<>(KINDS.values())) {
      rows.add(row(kind, trials.stream().filter(trial -> trial.kind().equals(kind)).toList()));
    }
    rows.add(row("both", trials));
    Path page = Path.of(arguments[2]);
    new Page(page).put("projection", rows);
  }

  private static List<Trial> trials(
      AnalyzedSentence source, TranslatedSentence translation, KnownTranslations dictionary) {
    List<String> output = List.of(translation.tokens().split(" ", -1));
    SpanProjector projector =
        new SpanProjector(source.words(), translation.target().words(), translation.alignment());
    List<Trial> trials = new ArrayList<>();
    for (int word = 0; word < source.size(); word++) {
      String kind = KINDS.get(source.tag(word));
      Optional<Span> known =
          dictionary.of(source.words().get(word)).flatMap(tokens -> onlyPlace(tokens, output));
      if (kind != null && known.isPresent()) {
        trials.add(
            new Trial(kind, known.get(), projector.project(new Span(word, word + 1)).orElse(null)));
      }
    }
    return trials;
  }

  private static Optional<Span> onlyPlace(List<String> tokens, List<String> output) {
    int first = Collections.indexOfSubList(output, tokens);
    return first >= 0 && first == Collections.lastIndexOfSubList(output, tokens)
        ? Optional.of(new Span(first, first + tokens.size()))
        : Optional.empty();
  }

  private static String row(String kind, List<Trial> trials) {
    long placed = trials.stream().filter(trial -> trial.projected() != null).count();
    return String.format(
        Locale.ROOT,
        "%s | %d | %d | %.1f | %.1f | %.2f",
        kind,
        trials.size(),
        trials.size() - placed,
        100.0 * trials.stream().filter(Trial::covers).count() / placed,
        100.0
            * trials.stream().filter(trial -> trial.known().equals(trial.projected())).count()
            / placed,
        trials.stream()
            .filter(Trial::covers)
            .mapToInt(
                trial ->
                    Objects.requireNonNull(trial.projected()).length() - trial.known().length())
            .average()
            .orElse(0));
  }
}
