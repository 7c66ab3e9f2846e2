package org.metataxis.files.catalog;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.xml.XmlCursor;

/** Reads JSON, which may have comments, with the place of each string. */
final class JsonTree {
  private JsonTree() {}

  /** Returns the one value of a text. */
  static KeyedValue read(String text, String name) {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(XmlCursor.DEEPEST).build())
            .build();
    UnaryOperator<String> spelling =
        text.contains("\\/") ? value -> Escapes.quoted(value).replace("/", "\\/") : Escapes::quoted;
    try (JsonParser parser = factory.createParser(text.toCharArray())) {
      return whole(parser, spelling, name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static KeyedValue whole(JsonParser parser, UnaryOperator<String> spelling, String name)
      throws IOException {
    String cause;
    try {
      parser.nextToken();
      KeyedValue root = value(parser, "", 0, spelling);
      if (parser.nextToken() == null) {
        return root;
      }
      cause = "has more than one JSON value";
    } catch (JsonProcessingException e) {
      String detail =
          e.getOriginalMessage()
              .replaceFirst(
                  "(?s) \\((start marker|for \\w+ starting).*|, from `.*`|: enable `.*", "");
      if (!(e instanceof StreamConstraintsException)) {
        cause = "is not valid JSON (" + detail + ")";
      } else if (detail.contains("nesting depth")) {
        cause = "nests values more than " + XmlCursor.DEEPEST + " deep";
      } else {
        cause = "is beyond a limit (" + detail + ")";
      }
    }
    throw new BadInputException(name, parser.currentLocation().getLineNr(), cause);
  }

  private static KeyedValue value(
      JsonParser parser, String key, int keyStart, UnaryOperator<String> spelling)
      throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.VALUE_STRING) {
      int start = tokenStart(parser);
      String text = parser.getText();
      int end = (int) parser.currentLocation().getCharOffset();
      Slot slot = new Slot(text, new Span(keyStart, end), new Span(start, end), spelling);
      return new KeyedValue(key, slot, List.of(), "");
    }
    List<KeyedValue> children = new ArrayList<>();
    while (token != null && token.isStructStart() && !parser.nextToken().isStructEnd()) {
      int start = tokenStart(parser);
      String own = String.valueOf(children.size());
      if (token == JsonToken.START_OBJECT) {
        own = parser.currentName();
        parser.nextToken();
      }
      children.add(value(parser, own, start, spelling));
    }
    return new KeyedValue(key, null, children, ",");
  }

  private static int tokenStart(JsonParser parser) {
    return (int) parser.currentTokenLocation().getCharOffset();
  }
}
