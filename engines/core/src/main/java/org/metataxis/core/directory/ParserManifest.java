package org.metataxis.core.directory;

import com.fasterxml.jackson.core.JsonEncoding;
import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.metataxis.core.text.BadInputException;

/**
 * What a trained parser says about itself. Its two files have the same names in a directory of
 * their own and in a model.
 *
 * @param sentences the size of its treebank
 */
public record ParserManifest(
    String language, boolean constituents, long sentences, FileChecksum weights) {
  /** The format that training writes, and the newest that this release reads. */
  public static final int FORMAT = 1;

  public static final String NAME = "parser.json";
  public static final String WEIGHTS = "parser.weights";
  public static final List<String> FILES = List.of(NAME, WEIGHTS);

  /** The kind in the header of the weights. */
  public static final String KIND = "parser";

  /** Reads the manifest in a directory. */
  public static ParserManifest read(Path directory) {
    Path file = directory.resolve(NAME);
    if (!Files.isRegularFile(file)) {
      throw new BadInputException(
          directory,
          "is no parser, as it has no "
              + NAME
              + ". 'metataxis parser train' makes one from a treebank");
    }
    Map<String, String> fields = new HashMap<>();
    try (JsonParser json = new JsonFactory().createParser(file.toFile())) {
      while (json.nextToken() != null) {
        if (json.currentToken().isScalarValue()) {
          fields.put(json.currentName(), json.getText());
        }
      }
      if (Integer.parseInt(field(fields, "format")) != FORMAT) {
        throw new BadInputException(
            file,
            "has format "
                + fields.get("format")
                + ", which this release does not know; use a newer one");
      }
      return new ParserManifest(
          field(fields, "language"),
          Boolean.parseBoolean(field(fields, "constituents")),
          Long.parseLong(field(fields, "sentences")),
          new FileChecksum(Long.parseLong(field(fields, "bytes")), field(fields, "crc32c")));
    } catch (IOException | NumberFormatException e) {
      throw new BadInputException(
          file,
          "is damaged ("
              + String.valueOf(e.getMessage()).lines().findFirst().orElse("")
              + "); copy or train the parser again");
    }
  }

  private static String field(Map<String, String> fields, String name) throws IOException {
    return Optional.ofNullable(fields.get(name)).orElseThrow(() -> new IOException("no " + name));
  }

  /** Returns the file of the weights, unless it is missing, cut short or changed. */
  public Path verifiedWeights(Path directory) {
    Path file = directory.resolve(WEIGHTS);
    if (!Files.isRegularFile(file) || !ModelFiles.checksum(file).equals(weights)) {
      throw new BadInputException(
          file, "is missing or does not match its checksum; copy or train the parser again");
    }
    return file;
  }

  /** Writes the manifest into a directory. */
  public void write(Path directory) {
    Path file = directory.resolve(NAME);
    try (JsonGenerator json = new JsonFactory().createGenerator(file.toFile(), JsonEncoding.UTF8)) {
      json.setPrettyPrinter(
          new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));
      json.writeStartObject();
      json.writeNumberField("format", FORMAT);
      json.writeStringField("language", language);
      json.writeBooleanField("constituents", constituents);
      json.writeNumberField("sentences", sentences);
      json.writeNumberField("bytes", weights.bytes());
      json.writeStringField("crc32c", weights.crc32c());
      json.writeEndObject();
      json.writeRaw('\n');
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file + ": " + e.getMessage(), e);
    }
  }

  /** Copies a parser into a model. */
  public static void copy(Path from, Path to) {
    read(from).verifiedWeights(from);
    for (String name : FILES) {
      // A stream, so that the copy of a read-only file can be written to.
      try (InputStream in = Files.newInputStream(from.resolve(name))) {
        Files.copy(in, to.resolve(name), StandardCopyOption.REPLACE_EXISTING);
      } catch (IOException e) {
        throw new UncheckedIOException(
            "Cannot write " + to.resolve(name) + ": " + e.getMessage(), e);
      }
    }
  }
}
