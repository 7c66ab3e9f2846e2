package org.metataxis.spark;

import java.io.IOException;
import java.io.Serializable;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.util.InvalidXMLException;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.XmlSource;
import org.metataxis.core.directory.ModelLocation;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Model;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * An analysis engine's description, with every import resolved and every model that it names sent
 * along.
 *
 * @param xml the description
 * @param models the copies, by the locations that the description gives
 */
record ShippedAggregate(String xml, Map<String, Copy> models) implements Serializable {
  /** A model's files, and its name among them; that is empty for a directory. */
  record Copy(ShippedFiles shipment, String name) implements Serializable {
    String location() {
      return shipment.folder().resolve(name).toUri().toString();
    }
  }

  static ShippedAggregate of(JavaSparkContext spark, AnalysisEngineDescription description)
      throws IOException, SAXException, InvalidXMLException {
    description.resolveImports(UIMAFramework.newDefaultResourceManager());
    StringWriter xml = new StringWriter();
    description.toXML(xml, false);
    Map<String, Copy> models = new HashMap<>();
    for (Node location : modelLocations(parse(xml.toString()))) {
      models.computeIfAbsent(location.getTextContent(), value -> ship(spark, value));
    }
    return new ShippedAggregate(xml.toString(), models);
  }

  /** Returns null for what the executors must find themselves, as on their class path. */
  private static @Nullable Copy ship(JavaSparkContext spark, String value) {
    ModelLocation location = new ModelLocation(value);
    if (location.isOnClasspath()) {
      return null;
    }
    Path path = location.directory();
    if (Files.isRegularFile(path)) {
      return new Copy(ShippedFiles.of(spark, List.of(path)), String.valueOf(path.getFileName()));
    }
    if (location.identity() == null) {
      return null;
    }
    // Loading checks the files, so a damaged model is refused before it is sent anywhere.
    Stream<String> names =
        Stream.concat(
            Stream.of(Manifest.FILE), Model.load(path).manifest().files().keySet().stream());
    return new Copy(ShippedFiles.of(spark, names.map(path::resolve).toList()), "");
  }

  /** Returns the description with this executor's copies of the models. */
  AnalysisEngineDescription here() throws IOException, SAXException, InvalidXMLException {
    Document description = parse(xml);
    for (Node location : modelLocations(description)) {
      Copy model = models.get(location.getTextContent());
      if (model != null) {
        location.setTextContent(model.location());
      }
    }
    return (AnalysisEngineDescription)
        UIMAFramework.getXMLParser().buildObject(description.getDocumentElement());
  }

  private static Document parse(String xml) throws IOException, SAXException {
    try {
      DocumentBuilderFactory factory = DocumentBuilderFactory.newDefaultNSInstance();
      XmlSource.LIMITS.forEach(factory::setAttribute);
      return factory.newDocumentBuilder().parse(new InputSource(new StringReader(xml)));
    } catch (ParserConfigurationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Finds the values of the parameters that locate a model, in components and in resources. */
  private static List<Node> modelLocations(Document description) {
    List<Node> values = new ArrayList<>();
    for (Element setting : elements(description.getElementsByTagName("nameValuePair"))) {
      if (locatesModel(setting.getElementsByTagName("name").item(0).getTextContent())) {
        values.addAll(elements(setting.getElementsByTagName("string")));
      }
    }
    for (Element parameter : elements(description.getElementsByTagName("parameter"))) {
      if (locatesModel(parameter.getAttribute("name")) && parameter.hasAttribute("value")) {
        values.add(parameter.getAttributeNode("value"));
      }
    }
    values.removeIf(value -> value.getTextContent().isEmpty());
    return values;
  }

  private static boolean locatesModel(String parameter) {
    return parameter.endsWith("modelLocation") || parameter.endsWith("ModelLocation");
  }

  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
