package org.metataxis.benchmarks;

import java.io.StringWriter;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** BLEU against speed, which is on a logarithmic axis. */
record Plot(List<Series> series) {
  private static final int LEFT = 60;
  private static final int RIGHT = 640;
  private static final int TOP = 20;
  private static final int BOTTOM = 400;
  private static final String GRID = "#e4e4e4";
  private static final List<String> COLOURS =
      List.of(
          "#0072b2", "#56b4e9", "#009e73", "#d55e00", "#cc79a7", "#7b3294", "#e69f00", "#8c6d31",
          "#000000", "#999999");

  record Point(double speed, double bleu) {}

  /**
   * One decoder's points, which a line joins. A peer's line is dashed, and its points are hollow.
   */
  record Series(String name, boolean peer, List<Point> points) {}

  String svg() {
    StringWriter svg = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(svg);
      xml.writeStartElement("svg");
      xml.writeDefaultNamespace("http://www.w3.org/2000/svg");
      attributes(xml, "width", 860, "height", 450, "font-family", "sans-serif", "font-size", 13);
      shape(xml, "rect", "width", "100%", "height", "100%", "fill", "white");
      drawAxes(xml);
      for (int index = 0; index < series.size(); index++) {
        draw(index, xml);
      }
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IllegalStateException(e);
    }
    return svg + "\n";
  }

  private void drawAxes(XMLStreamWriter xml) throws XMLStreamException {
    for (double bleu = lowestBleu(); bleu <= highestBleu(); bleu += 0.5) {
      shape(xml, "path", "d", "M" + LEFT + " " + print(y(bleu)) + "H" + RIGHT, "stroke", GRID);
      text(xml, print(bleu), "x", LEFT - 6, "y", y(bleu) + 4, "text-anchor", "end");
    }
    for (int speed : List.of(1, 3, 10, 30, 100, 300, 1000)) {
      shape(xml, "path", "d", "M" + print(x(speed)) + " " + TOP + "V" + BOTTOM, "stroke", GRID);
      text(xml, print(speed), "x", x(speed), "y", BOTTOM + 18, "text-anchor", "middle");
    }
    String speedAxis = "sentences a second, on one thread";
    text(xml, speedAxis, "x", (LEFT + RIGHT) / 2, "y", BOTTOM + 40, "text-anchor", "middle");
    String upright = "translate(16 " + (TOP + BOTTOM) / 2 + ") rotate(-90)";
    text(xml, "test BLEU", "transform", upright, "text-anchor", "middle");
  }

  private void draw(int index, XMLStreamWriter xml) throws XMLStreamException {
    Series one = series.get(index);
    String colour = COLOURS.get(index % COLOURS.size());
    String fill = one.peer ? "white" : colour;
    String path =
        one.points.stream()
            .map(point -> print(x(point.speed)) + "," + print(y(point.bleu)))
            .collect(Collectors.joining(" "));
    shape(xml, "polyline", "points", path, "fill", "none", "stroke-width", 2, "stroke", colour);
    if (one.peer) {
      attributes(xml, "stroke-dasharray", "5 4");
    }
    for (Point point : one.points) {
      dot(xml, x(point.speed), y(point.bleu), colour, fill);
    }
    int legend = TOP + 10 + 22 * index;
    dot(xml, RIGHT + 20, legend, colour, fill);
    text(xml, one.name, "x", RIGHT + 32, "y", legend + 4);
  }

  private static void dot(XMLStreamWriter xml, double x, double y, String colour, String fill)
      throws XMLStreamException {
    shape(xml, "circle", "cx", x, "cy", y, "r", 4);
    attributes(xml, "stroke-width", 2, "stroke", colour, "fill", fill);
  }

  private static void shape(XMLStreamWriter xml, String name, Object... attributes)
      throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeEmptyElement(name);
    attributes(xml, attributes);
  }

  private static void text(XMLStreamWriter xml, String text, Object... attributes)
      throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement("text");
    attributes(xml, attributes);
    xml.writeCharacters(text);
    xml.writeEndElement();
  }

  /** Gives the element that was just begun its attributes, each as a name and a value. */
  private static void attributes(XMLStreamWriter xml, Object... pairs) throws XMLStreamException {
    for (int i = 0; i < pairs.length; i += 2) {
      xml.writeAttribute(pairs[i].toString(), print(pairs[i + 1]));
    }
  }

  private static String print(Object value) {
    return value instanceof Double real
        ? String.format(Locale.ROOT, "%.1f", real)
        : value.toString();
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
