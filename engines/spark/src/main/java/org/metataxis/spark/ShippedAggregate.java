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
import java.util.function.Predicate;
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
import org.metataxis.core.directory.ParserManifest;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Model;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/**
 * An analysis engine's description, with every import resolved and every model and project memory
 * that it names sent along.
 *
 * @param xml the description
 * @param copies what was sent, by the locations that the description gives
 */
record ShippedAggregate(String xml, Map<String, Copy> copies) implements Serializable {
  /**
   * The files of a model or a memory, and its name among them; that is empty for a model's
   * directory.
   */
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
    Map<String, Copy> copies = new HashMap<>();
    Document parsed = parse(xml.toString());
    for (Node location : values(parsed, ShippedAggregate::locatesModel)) {
      copies.computeIfAbsent(location.getTextContent(), value -> ship(spark, value));
    }
    for (Node location : values(parsed, ShippedAggregate::locatesMemory)) {
      copies.computeIfAbsent(location.getTextContent(), value -> shipMemory(spark, value));
    }
    return new ShippedAggregate(xml.toString(), copies);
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
      return Files.exists(path.resolve(ParserManifest.NAME))
          ? new Copy(ShippedFiles.ofParser(spark, path), "")
          : null;
    }
    // Loading checks the files, so a damaged model is refused before it is sent anywhere.
    Stream<String> names =
        Stream.concat(
            Stream.of(Manifest.FILE), Model.load(path).manifest().files().keySet().stream());
    return new Copy(ShippedFiles.of(spark, names.map(path::resolve).toList()), "");
  }

  private static Copy shipMemory(JavaSparkContext spark, String value) {
    Path path = new ModelLocation(value).path().toAbsolutePath().normalize();
    String name = String.valueOf(path.getFileName());
    return new Copy(ShippedFiles.whole(spark, path, name), name);
  }

  /** Returns the description with this executor's copies. */
  AnalysisEngineDescription here() throws IOException, SAXException, InvalidXMLException {
    Document description = parse(xml);
    for (Node location : values(description, name -> locatesModel(name) || locatesMemory(name))) {
      Copy copy = copies.get(location.getTextContent());
      if (copy != null) {
        location.setTextContent(copy.location());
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

  /** Finds the values of some parameters, in components and in resources. */
  private static List<Node> values(Document description, Predicate<String> wanted) {
    List<Node> values = new ArrayList<>();
    for (Element setting : elements(description.getElementsByTagName("nameValuePair"))) {
      if (wanted.test(setting.getElementsByTagName("name").item(0).getTextContent())) {
        values.addAll(elements(setting.getElementsByTagName("string")));
      }
    }
    for (Element parameter : elements(description.getElementsByTagName("parameter"))) {
      if (wanted.test(parameter.getAttribute("name")) && parameter.hasAttribute("value")) {
        values.add(parameter.getAttributeNode("value"));
      }
    }
    values.removeIf(value -> value.getTextContent().isEmpty());
    return values;
  }

  private static boolean locatesModel(String parameter) {
    return parameter.endsWith("modelLocation") || parameter.endsWith("ModelLocation");
  }

  private static boolean locatesMemory(String parameter) {
    return parameter.endsWith("memoryLocations") || parameter.endsWith("MemoryLocations");
  }

  private static List<Element> elements(NodeList nodes) {
    return IntStream.range(0, nodes.getLength()).mapToObj(i -> (Element) nodes.item(i)).toList();
  }
}
