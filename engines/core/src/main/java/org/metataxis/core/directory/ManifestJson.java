package org.metataxis.core.directory;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.metataxis.base.storage.StagedOutput;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.Layer;
import org.metataxis.language.reading.TextHandling;

/** Reads and writes the JSON of a manifest. */
public final class ManifestJson {
  private static final Pattern FILE_NAME = Pattern.compile("[\\w-][\\w.-]*");

  private final Path file;

  private ManifestJson(Path file) {
    this.file = file;
  }

  /** Replaces the manifest of a directory in one step. */
  public static void write(ManifestContent content, Path directory) {
    Path file = directory.resolve(ModelFiles.MANIFEST);
    try (StagedOutput out = StagedOutput.beside(file)) {
      out.removeAbandoned();
      Files.writeString(out.path(), format(content));
      out.commit();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file + ": " + e.getMessage(), e);
    }
  }

  /** Returns the text of a manifest. */
  public static String format(ManifestContent content) {
    ObjectNode root =
        JsonNodeFactory.instance
            .objectNode()
            .put("format", content.format())
            .put("model", content.model())
            .put("strict", content.design().strict())
            .put("sourceLanguage", content.sourceLanguage())
            .put("targetLanguage", content.targetLanguage());
    ArrayNode layers = root.putArray("layers");
    content.layers().stream().sorted().map(ManifestJson::label).forEach(layers::add);
    if (content.format() > 1) {
      root.putObject("text")
          .put("rules", content.languages().text().rules())
          .put("sourceWords", label(content.languages().text().sourceWords()))
          .put("targetWords", label(content.languages().text().targetWords()));
    }
    content.design().options().forEach(root.putObject("options")::put);
    content.weights().forEach(root.putObject("weights")::put);
    putTables(content.tuning().presets(), "presets", root);
    putTables(content.tuning().confidence(), "confidence", root);
    content.inventory().tagCounts().forEach(root.putObject("tagCounts")::put);
    content.inventory().sizes().forEach(root.putObject("sizes")::put);
    ObjectNode files = root.putObject("files");
    content
        .files()
        .forEach(
            (name, sum) ->
                files.putObject(name).put("bytes", sum.bytes()).put("crc32c", sum.crc32c()));
    return root.toPrettyString().replace("\r\n", "\n") + "\n";
  }

  private static void putTables(
      Map<String, Map<String, Double>> tables, String key, ObjectNode root) {
    tables.forEach(
        (name, values) -> values.forEach(root.withObjectProperty(key).putObject(name)::put));
  }

  private static String label(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  /** Reads the manifest of a directory, in any format up to the newest. */
  public static ManifestContent read(Path directory) {
    Path file = directory.resolve(ModelFiles.MANIFEST);
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          directory,
          Files.exists(directory)
              ? "is no model: it has no "
                  + ModelFiles.MANIFEST
                  + ". Name a directory that training wrote"
              : "no such model directory");
    }
    JsonMapper mapper =
        JsonMapper.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
            .build();
    try (InputStream in = Files.newInputStream(file)) {
      return new ManifestJson(file).content(mapper.readTree(in));
    } catch (JsonProcessingException e) {
      long line = e.getLocation() == null ? 1 : e.getLocation().getLineNr();
      throw new BadInputException(file, line, "not valid JSON; restore the file or train again");
    } catch (IOException e) {
      throw new BadInputException(file, "cannot be read (" + e.getMessage() + ")");
    }
  }

  private ManifestContent content(JsonNode root) {
    long format = whole(root, "format");
    if (format < 1) {
      throw damaged("format");
    }
    if (format > ManifestContent.FORMAT) {
      throw new BadInputException(
          file,
          "has model format "
              + format
              + ", but this release reads formats up to "
              + ManifestContent.FORMAT
              + ". Use a newer Metataxis");
    }
    Set<Layer> layers = EnumSet.noneOf(Layer.class);
    for (JsonNode name : field(root, "layers", JsonNode::isArray)) {
      layers.add(named(Layer.values(), name.asText(), "layers"));
    }
    return new ManifestContent(
        (int) format,
        new ManifestContent.Design(
            text(root, "model"),
            field(root, "strict", JsonNode::isBoolean).asBoolean(),
            layers,
            map(root, "options", this::text)),
        new ManifestContent.LanguagePair(
            text(root, "sourceLanguage"),
            text(root, "targetLanguage"),
            format == 1 ? FormatOne.TEXT : textHandling(field(root, "text", JsonNode::isObject))),
        new TuningResult(
            weights(root, "weights"), tables(root, "presets"), tables(root, "confidence")),
        new ManifestContent.Inventory(
            map(root, "tagCounts", this::whole),
            map(root, "sizes", this::whole),
            map(root, "files", this::checksum)));
  }

  private Map<String, Map<String, Double>> tables(JsonNode root, String key) {
    return root.has(key) ? map(root, key, this::weights) : Map.of();
  }

  private Map<String, Double> weights(JsonNode parent, String key) {
    return map(
        parent,
        key,
        (all, name) ->
            field(all, name, n -> n.isNumber() && Float.isFinite(n.floatValue())).asDouble());
  }

  private TextHandling textHandling(JsonNode text) {
    long rules = whole(text, "rules");
    if (rules < 1 || rules > TextHandling.RULES) {
      throw new BadInputException(
          file,
          "splits text by rules of edition "
              + rules
              + ", which this release does not know. Use a newer Metataxis");
    }
    return new TextHandling(
        (int) rules,
        named(TextHandling.Words.values(), text(text, "sourceWords"), "sourceWords"),
        named(TextHandling.Words.values(), text(text, "targetWords"), "targetWords"));
  }

  private <E extends Enum<E>> E named(E[] values, String name, String field) {
    return Arrays.stream(values)
        .filter(value -> label(value).equals(name))
        .findAny()
        .orElseThrow(() -> damaged(field));
  }

  private FileChecksum checksum(JsonNode files, String name) {
    if (!FILE_NAME.matcher(name).matches()) {
      throw damaged("files");
    }
    return new FileChecksum(whole(files.path(name), "bytes"), text(files.path(name), "crc32c"));
  }

  private <T> Map<String, T> map(
      JsonNode parent, String name, BiFunction<JsonNode, String, T> value) {
    JsonNode object = field(parent, name, JsonNode::isObject);
    Map<String, T> map = new LinkedHashMap<>();
    object.fieldNames().forEachRemaining(key -> map.put(key, value.apply(object, key)));
    return map;
  }

  private String text(JsonNode parent, String name) {
    return field(parent, name, JsonNode::isTextual).asText();
  }

  private long whole(JsonNode parent, String name) {
    return field(parent, name, JsonNode::isIntegralNumber).asLong();
  }

  private JsonNode field(JsonNode parent, String name, Predicate<JsonNode> valid) {
    if (!valid.test(parent.path(name))) {
      throw damaged(name);
    }
    return parent.path(name);
  }

  private BadInputException damaged(String name) {
    return new BadInputException(
        file, "'" + name + "' is missing or malformed; restore the file or train again");
  }
}
