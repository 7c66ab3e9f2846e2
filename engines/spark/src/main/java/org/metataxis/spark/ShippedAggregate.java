package org.metataxis.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.directory.ModelLocation;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Model;
import org.xml.sax.SAXException;

/**
 * An analysis engine's description, with every import resolved and every model that it names sent
 * along.
 *
 * @param xml the description
 * @param models the copies, by their locations as the XML spells them
 */
record ShippedAggregate(String xml, Map<String, Copy> models) implements Serializable {
  /** A parameter that locates a model, and its value, as a component or a resource has them. */
  private static final Pattern SETTING =
      Pattern.compile("([mM]odelLocation(?:</name>\\s*<value>\\s*<string>|\" value=\"))([^<\"]+)");

  /** A model's files, and its name among them; that is empty for a directory. */
  record Copy(Shipment shipment, String name) implements Serializable {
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
    SETTING
        .matcher(xml.toString())
        .results()
        .forEach(setting -> models.computeIfAbsent(setting.group(2), value -> ship(spark, value)));
    return new ShippedAggregate(xml.toString(), models);
  }

  /** Returns null for what the executors must find themselves, as on their class path. */
  private static @Nullable Copy ship(JavaSparkContext spark, String value) {
    ModelLocation location =
        new ModelLocation(
            value
                .replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&amp;", "&"));
    if (location.isOnClasspath()) {
      return null;
    }
    Path path = location.directory();
    if (Files.isRegularFile(path)) {
      return new Copy(Shipment.of(spark, List.of(path)), String.valueOf(path.getFileName()));
    }
    if (location.identity() == null) {
      return null;
    }
    // Loading checks the files, so a damaged model is refused before it is sent anywhere.
    Stream<String> names =
        Stream.concat(
            Stream.of(Manifest.FILE), Model.load(path).manifest().files().keySet().stream());
    return new Copy(Shipment.of(spark, names.map(path::resolve).toList()), "");
  }

  /** Returns the description with this executor's copies of the models. */
  AnalysisEngineDescription here() throws InvalidXMLException {
    String local =
        SETTING
            .matcher(xml)
            .replaceAll(
                setting -> {
                  Copy model = models.get(setting.group(2));
                  return Matcher.quoteReplacement(
                      model == null
                          ? setting.group()
                          : setting.group(1) + model.location().replace("&", "&amp;"));
                });
    return UIMAFramework.getXMLParser()
        .parseAnalysisEngineDescription(
            new XMLInputSource(
                new ByteArrayInputStream(local.getBytes(StandardCharsets.UTF_8)), null));
  }
}
