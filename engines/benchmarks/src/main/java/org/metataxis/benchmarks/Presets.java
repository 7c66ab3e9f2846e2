package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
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
            "system | `fast`, BLEU | `fast`, sentences/s | `default`, sentences/s | `best`, BLEU | `best`, sentences/s");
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
        // The default's BLEU stands in the table of results.
        if (preset != BeamPreset.DEFAULT) {
          row.append(Page.row(" | %.2f", bleu));
        }
        row.append(Page.row(" | %.0f", test.speed()));
      }
      rows.add(row.toString());
      series.add(new Plot.Series(name, false, points));
    }
    series.addAll(MOSES);
    page.put("presets", rows);
    Files.writeString(page.file().resolveSibling("speed.svg"), new Plot(series).svg());
  }
}
