package org.metataxis.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.ModelLocation;
import org.xml.sax.SAXException;

/**
 * An analysis engine's description, with every import resolved and every model that it names sent
 * along.
 *
 * @param xml the description
 * @param models the shipments, by their locations as the XML spells them
 */
record ShippedAggregate(String xml, Map<String, Shipment> models) implements Serializable {
  /** The value of a component's parameter, or of a resource's. */
  private static final Pattern VALUE = Pattern.compile("(?<=<string>)[^<]+|(?<= value=\")[^\"]+");

  static ShippedAggregate of(JavaSparkContext spark, AnalysisEngineDescription description)
      throws IOException, SAXException, InvalidXMLException {
    description.resolveImports(UIMAFramework.newDefaultResourceManager());
    StringWriter xml = new StringWriter();
    description.toXML(xml, false);
    Map<String, Shipment> models = new HashMap<>();
    VALUE
        .matcher(xml.toString())
        .results()
        .map(MatchResult::group)
        .distinct()
        .forEach(
            value -> {
              List<Path> files =
                  filesOfModel(
                      value
                          .replace("&lt;", "<")
                          .replace("&gt;", ">")
                          .replace("&quot;", "\"")
                          .replace("&amp;", "&"));
              if (!files.isEmpty()) {
                models.put(value, Shipment.of(spark, files));
              }
            });
    return new ShippedAggregate(xml.toString(), models);
  }

  private static List<Path> filesOfModel(String value) {
    ModelLocation location = new ModelLocation(value);
    if (location.isOnClasspath() || location.identity() == null) {
      return List.of();
    }
    Path directory = location.directory();
    // Loading checks the files, so a damaged model is refused before it is sent anywhere.
    return Stream.concat(
            Stream.of(Manifest.FILE), Model.load(directory).manifest().files().keySet().stream())
        .map(directory::resolve)
        .toList();
  }

  /** Returns the description with this executor's copies of the models. */
  AnalysisEngineDescription here() throws InvalidXMLException {
    String local =
        VALUE
            .matcher(xml)
            .replaceAll(
                value -> {
                  Shipment model = models.get(value.group());
                  return Matcher.quoteReplacement(
                      model == null
                          ? value.group()
                          : model.folder().toUri().toString().replace("&", "&amp;"));
                });
    return UIMAFramework.getXMLParser()
        .parseAnalysisEngineDescription(
            new XMLInputSource(
                new ByteArrayInputStream(local.getBytes(StandardCharsets.UTF_8)), null));
  }
}
