package org.metataxis.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** BLEU against speed, which is on a logarithmic axis. */
record Plot(List<Series> series) {
  private static final int LEFT = 60;
  private static final int RIGHT = 640;
  private static final int TOP = 20;
  private static final int BOTTOM = 400;
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#56b4e9", "#009e73", "#d55e00", "#cc79a7", "#7b3294", "#e69f00", "#8c6d31",
          "#000000", "#999999", "#4d6a8a", "#8a4d4d");

  record Point(double speed, double bleu) {}

  /**
   * One decoder's points, which a line joins. A peer's line is dashed, and its points are hollow.
   */
  record Series(String name, boolean peer, List<Point> points) {}

  String svg() {
    StringBuilder svg =
        new StringBuilder(
            "<svg xmlns='http://www.w3.org/2000/svg' width='860' height='450' font-family='sans-serif' font-size='13'>\n<rect width='100%' height='100%' fill='white'/>\n");
    for (double bleu = lowestBleu(); bleu <= highestBleu(); bleu += 0.5) {
      svg.append(element("<path d='M%d %.1fH%d' stroke='#e4e4e4'/>", LEFT, y(bleu), RIGHT));
      svg.append(
          element(
              "<text x='%d' y='%.1f' text-anchor='end'>%.1f</text>", LEFT - 6, y(bleu) + 4, bleu));
    }
    for (int speed : List.of(1, 3, 10, 30, 100, 300, 1000)) {
      svg.append(element("<path d='M%.1f %dV%d' stroke='#e4e4e4'/>", x(speed), TOP, BOTTOM));
      svg.append(
          element(
              "<text x='%.1f' y='%d' text-anchor='middle'>%d</text>",
              x(speed), BOTTOM + 18, speed));
    }
    svg.append(
        element(
            "<text x='%d' y='%d' text-anchor='middle'>sentences a second, on one thread</text>",
            (LEFT + RIGHT) / 2, BOTTOM + 40));
    svg.append(
        element(
            "<text transform='translate(16 %d) rotate(-90)' text-anchor='middle'>test BLEU</text>",
            (TOP + BOTTOM) / 2));
    IntStream.range(0, series.size()).forEach(index -> draw(index, svg));
    return svg.append("</svg>\n").toString();
  }

  private void draw(int index, StringBuilder svg) {
    Series one = series.get(index);
    String colour = COLOURS.get(index % COLOURS.size());
    String stroke =
        "fill='none' stroke-width='2' stroke='"
            + colour
            + "'"
            + (one.peer ? " stroke-dasharray='5 4'" : "");
    String dot =
        "r='4' stroke-width='2' stroke='"
            + colour
            + "' fill='"
            + (one.peer ? "white" : colour)
            + "'";
    String path =
        one.points.stream()
            .map(point -> String.format(Locale.ROOT, "%.1f,%.1f", x(point.speed), y(point.bleu)))
            .collect(Collectors.joining(" "));
    svg.append(element("<polyline points='%s' %s/>", path, stroke));
    one.points.forEach(
        point ->
            svg.append(
                element("<circle cx='%.1f' cy='%.1f' %s/>", x(point.speed), y(point.bleu), dot)));
    int legend = TOP + 10 + 22 * index;
    svg.append(element("<circle cx='%d' cy='%d' %s/>", RIGHT + 20, legend, dot));
    svg.append(element("<text x='%d' y='%d'>%s</text>", RIGHT + 32, legend + 4, one.name));
  }

  @SuppressWarnings("AnnotateFormatMethod")
  private static String element(String format, Object... values) {
    return String.format(Locale.ROOT, format, values) + "\n";
  }

  private DoubleSummaryStatistics range(ToDoubleFunction<Point> axis) {
    return series.stream()
        .flatMap(one -> one.points.stream())
        .mapToDouble(axis)
        .summaryStatistics();
  }

  private double lowestBleu() {
    return Math.floor(2 * range(Point::bleu).getMin()) / 2;
  }

  private double highestBleu() {
    return Math.floor(2 * range(Point::bleu).getMax() + 1) / 2;
  }

  private double x(double speed) {
    return LEFT
        + (RIGHT - LEFT)
            * Math.log(speed)
            / Math.log(1.2 * Math.max(1000, range(Point::speed).getMax()));
  }

  private double y(double bleu) {
    return BOTTOM - (BOTTOM - TOP) * (bleu - lowestBleu()) / (highestBleu() - lowestBleu());
  }
}
