package org.metataxis.language.reading;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
import org.metataxis.core.text.BadInputException;
import org.metataxis.language.reading.sentences.Abbreviations;
import org.metataxis.language.reading.words.HanVariants;
import org.metataxis.language.unit.KeyPlacement;

/**
 * What training found out about how the two languages are written.
 *
 * @param variants as {@link HanVariants#learned} gives them, for the source
 * @param keys where the target has its access keys
 */
public record LearnedText(
    Abbreviations source, Abbreviations target, String variants, KeyPlacement keys) {
  private static final String FILE = "text.json";

  /** Saves it into a model directory. */
  public void write(Path directory) {
    ObjectNode root = JsonNodeFactory.instance.objectNode().put("variants", variants);
    root.put("accessKeys", keys.name().toLowerCase(Locale.ROOT));
    put(source, root.putObject("source"));
    put(target, root.putObject("target"));
    Path file = directory.resolve(FILE);
    try {
      Files.writeString(file, root + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file + ": " + e.getMessage(), e);
    }
  }

  private static void put(Abbreviations abbreviations, ObjectNode side) {
    ArrayNode words = side.put("ordinals", abbreviations.ordinals()).putArray("abbreviations");
    abbreviations.words().stream().sorted().forEach(words::add);
  }

  /** Reads it from a model directory whose checksums hold. */
  public static LearnedText read(Path directory) {
    Path file = directory.resolve(FILE);
    try {
      JsonNode root = new ObjectMapper().readTree(Files.readString(file));
      return new LearnedText(
          get(root.path("source")),
          get(root.path("target")),
          root.path("variants").asText(),
          KeyPlacement.valueOf(root.path("accessKeys").asText("unknown").toUpperCase(Locale.ROOT)));
    } catch (IOException | IllegalArgumentException e) {
      throw new BadInputException(file, "cannot be read; copy the whole directory again");
    }
  }

  private static Abbreviations get(JsonNode side) {
    Set<String> words = new HashSet<>();
    side.path("abbreviations").forEach(word -> words.add(word.asText()));
    return new Abbreviations(words, side.path("ordinals").asBoolean());
  }
}
