package org.metataxis.formats.okapi;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import net.sf.okapi.filters.json.JSONFilter;
import net.sf.okapi.filters.json.Parameters;
import org.metataxis.core.text.BadInputException;
import org.metataxis.formats.file.FormatFilter;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.language.unit.Rewriting;

/** JSON, in which every string is text unless it is a key. */
public final class Json implements FormatFilter {
  @Override
  public byte[] rewrite(SourceFile file, Rewriting rewriting) throws IOException {
    String text = file.text();
    check(text, file.name());
    if (!text.stripLeading().matches("(?s)[{\\[/].*")) {
      return file.bytes();
    }
    JSONFilter filter = new JSONFilter();
    Parameters parameters = filter.getParameters();
    parameters.setExtractStandalone(true);
    parameters.setEscapeForwardSlashes(text.contains("\\/"));
    parameters.setUseCodeFinder(false);
    return file.encode(new RoundTrip() {}.run(filter, text, rewriting));
  }

  /** Okapi's parser names no cause, and has no limit on nesting. */
  private static void check(String text, String name) throws IOException {
    JsonFactory factory =
        JsonFactory.builder()
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .streamReadConstraints(
                StreamReadConstraints.builder().maxNestingDepth(SourceFile.DEEPEST).build())
            .build();
    try (JsonParser parser = factory.createParser(text)) {
      try {
        parser.nextToken();
        if (parser.skipChildren().nextToken() != null) {
          throw new BadInputException(
              name, parser.currentLocation().getLineNr(), "has more than one JSON value");
        }
      } catch (JsonProcessingException e) {
        String cause =
            e.getOriginalMessage()
                .replaceFirst(
                    "(?s) \\((start marker|for \\w+ starting).*|, from `.*`|: enable `.*", "");
        throw new BadInputException(
            name, parser.currentLocation().getLineNr(), "is not valid JSON (" + cause + ")");
      }
    }
  }
}
