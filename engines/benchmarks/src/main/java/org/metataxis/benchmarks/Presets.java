package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.metataxis.core.engine.BeamPreset;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;

/** Measures every default model at each beam preset, for a table and a plot. */
record Presets(Systems systems) {
  /**
   * Moses2's test BLEU by sentences a second, at pop limits of 50, 200 and 1000, with Moses's own
   * models.
   */
  private static final List<Plot.Series> MOSES =
      List.of(
          new Plot.Series(
              "Moses2, phrase-based",
              true,
              List.of(
                  new Plot.Point(430, 11.10),
                  new Plot.Point(195, 11.57),
                  new Plot.Point(40, 11.50))),
          new Plot.Series(
              "Moses2, hierarchical",
              true,
              List.of(
                  new Plot.Point(27, 11.47),
                  new Plot.Point(12, 11.60),
                  new Plot.Point(3.6, 11.42))));

  void writeInto(Page page) throws IOException {
    List<String> rows =
        Page.table(
            "system | `fast`: BLEU | sentences/s | `default`: BLEU | sentences/s | `best`: BLEU | sentences/s");
    List<Plot.Series> series = new ArrayList<>();
    for (String name : Model.names()) {
      Model model = systems.load(name);
      systems.decode(model, SearchOptions.defaults().withPreset(BeamPreset.FAST), "dev");
      List<Plot.Point> points = new ArrayList<>();
      StringBuilder row = new StringBuilder("`" + name + "`");
      for (BeamPreset preset : BeamPreset.values()) {
        Decoded test = systems.decode(model, SearchOptions.defaults().withPreset(preset), "test");
        double bleu = systems.bleu(test, "test");
        points.add(new Plot.Point(test.speed(), bleu));
        row.append(Page.row(" | %.2f | %.0f", bleu, test.speed()));
      }
      rows.add(row.toString());
      series.add(new Plot.Series(name, false, points));
    }
    series.addAll(MOSES);
    series.addAll(measuredPeers(page));
    page.put("presets", rows);
    Files.writeString(page.file().resolveSibling("speed.svg"), new Plot(series).svg());
  }

  /** Reads the peers' runs on our grammar from the page. */
  private static List<Plot.Series> measuredPeers(Page page) throws IOException {
    return Pattern.compile("(?m)^\\| (Joshua|Moses2, chart) \\| \\d+ \\| ([\\d.]+) \\| ([\\d.]+)")
        .matcher(Files.readString(page.file()))
        .results()
        .map(
            row ->
                new Plot.Series(
                    row.group(1) + ", our grammar",
                    true,
                    List.of(
                        new Plot.Point(
                            Double.parseDouble(row.group(3)), Double.parseDouble(row.group(2))))))
        .toList();
  }
}
