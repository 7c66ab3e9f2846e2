package org.metataxis.server.http;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.nio.charset.StandardCharsets;
import java.util.Collection;
import java.util.function.Function;
import org.metataxis.core.text.BadInputException;

/** Reads and writes JSON as trees. */
public final class Json {
  private static final ObjectMapper MAPPER =
      new ObjectMapper().enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS);

  private Json() {}

  /** Returns a new object. */
  public static ObjectNode object() {
    return MAPPER.createObjectNode();
  }

  /** Returns an array with a value for each item. */
  public static <T> ArrayNode array(Collection<T> items, Function<T, JsonNode> value) {
    return MAPPER.createArrayNode().addAll(items.stream().map(value).toList());
  }

  /** Returns an array of strings. */
  public static ArrayNode strings(Collection<String> items) {
    return array(items, TextNode::valueOf);
  }

  /** Reads an object. Other JSON, or a text that is none, is a {@link BadInputException}. */
  public static ObjectNode parse(String text, Object name) {
    try {
      if (MAPPER.readTree(text) instanceof ObjectNode object) {
        return object;
      }
      throw new BadInputException(name, "must be a JSON object");
    } catch (JsonProcessingException e) {
      JsonLocation place = e.getLocation();
      throw place == null
          ? new BadInputException(
              name, "is JSON that is nested too deeply, or has too long a value")
          : new BadInputException(
              name, place.getLineNr(), "is not valid JSON at column " + place.getColumnNr());
    }
  }

  /** Returns a value in UTF-8. */
  public static byte[] bytes(JsonNode value) {
    return value.toString().getBytes(StandardCharsets.UTF_8);
  }
}
