package org.metataxis.system;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.metataxis.cli.Run;

/** What a stored model makes of the file {@code input.txt} beside it. */
final class BestTranslations {
  private BestTranslations() {}

  /** Returns a line for each sentence: its best text and some of its numbers, with tabs between. */
  static List<String> of(Path model, String preset, String... numbers) throws IOException {
    Path input = model.resolveSibling("input.txt");
    List<String> lines = new ArrayList<>();
    for (String json :
        Run.of("translate", model, input, "--beam", preset, "--format", "jsonl").lines()) {
      JsonNode best = new ObjectMapper().readTree(json).at("/translations/0");
      StringBuilder line = new StringBuilder(best.get("text").asText());
      for (String number : numbers) {
        line.append(String.format(Locale.ROOT, "\t%.3f", best.get(number).asDouble()));
      }
      lines.add(line.toString());
    }
    return lines;
  }
}
