package org.metataxis.chassis.align;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metataxis.base.SharedData;
import org.metataxis.base.lines.LineReader;
import org.metataxis.base.threads.Workers;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.work.Progress;

/** Scores the aligner against people's links (Och and Ney 2003), and prints the figures. */
@Tag("slow")
class AlignmentErrorRateTest {
  /** The error rate of fast_align with grow-diag-final-and on the same data. */
  private static final double FAST_ALIGN = 31.9;

  /** The aligner's constants are chosen on this many of the first gold pairs. */
  private static final int DEVELOPMENT = 150;

  @ParameterizedTest
  @EnumSource
  void beatsFastAlign(Symmetrization method) throws IOException {
    List<String> gold = Files.readAllLines(SharedData.file("data/gold-alignment/links.gold"));
    List<String> source = sentences("zh");
    List<String> target = sentences("en");
    Bitext text = new Bitext();
    for (int pair = 0; pair < source.size(); pair++) {
      text.add(source.get(pair), target.get(pair));
    }
    List<Alignment> all = text.align(new Aligner(Workers.all(), Progress.SILENT), method);
    List<Alignment> found = all.subList(all.size() - gold.size(), all.size());
    errorRate(method, found, gold, DEVELOPMENT);
    assertThat(errorRate(method, found, gold, 0))
        .isLessThan(method == Symmetrization.INTERSECTION ? FAST_ALIGN : 25);
  }

  private static double errorRate(
      Symmetrization method, List<Alignment> found, List<String> gold, int first) {
    double proposed = 0;
    double sure = 0;
    double sureFound = 0;
    double possibleFound = 0;
    for (int pair = first; pair < gold.size(); pair++) {
      proposed += found.get(pair).size();
      for (String link : gold.get(pair).strip().split(" +")) {
        String[] ends = link.split("[-p]");
        int hit =
            found.get(pair).contains(Integer.parseInt(ends[0]) - 1, Integer.parseInt(ends[1]) - 1)
                ? 1
                : 0;
        possibleFound += hit;
        if (link.contains("-")) {
          sure++;
          sureFound += hit;
        }
      }
    }
    double rate = 100 - 100 * (sureFound + possibleFound) / (proposed + sure);
    System.out.printf(
        Locale.ROOT,
        "%s, pairs %d-%d: AER %.1f, precision %.1f, recall %.1f%n",
        method,
        first + 1,
        gold.size(),
        rate,
        100 * possibleFound / proposed,
        100 * sureFound / sure);
    return rate;
  }

  /** Returns one language's training sentences, followed by its gold sentences. */
  private static List<String> sentences(String language) throws IOException {
    List<String> sentences = new ArrayList<>();
    StringBuilder words = new StringBuilder();
    try (LineReader in =
        LineReader.open(SharedData.file("data/talks/train." + language + ".conllu.gz"))) {
      for (String line = in.next(); line != null; line = in.next()) {
        if (line.isEmpty()) {
          sentences.add(words.toString());
          words.setLength(0);
        } else if (!line.startsWith("#")) {
          words.append(line.split("\t")[1].replace(' ', '_')).append(' ');
        }
      }
    }
    sentences.addAll(
        Files.readAllLines(SharedData.file("data/gold-alignment/" + language + ".tok")));
    return sentences;
  }
}
