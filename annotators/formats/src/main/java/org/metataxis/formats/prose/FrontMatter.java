package org.metataxis.formats.prose;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The settings that a site generator reads at the start of a page: YAML, TOML or JSON. */
public final class FrontMatter {
  private static final Pattern FENCED =
      Pattern.compile(
          "(?s)\\s*+(---|\\+\\+\\+|;;;)(?:yaml|toml|json|js)?\\h*+\\R"
              + "(?:(?=\\s*+(?:[#{\\[]|[^\\r\\n:=]++[:=])).*?\\R)??(?:\\1|\\.\\.\\.)\\h*+(?:\\R|\\z)");
  private static final Pattern JSON = Pattern.compile("\\s*+\\{\\s*+\"");

  private FrontMatter() {}

  /** Returns where the page itself starts. */
  public static int end(String page) {
    Matcher fenced = FENCED.matcher(page);
    if (fenced.lookingAt()) {
      return fenced.end();
    }
    if (!JSON.matcher(page).lookingAt()) {
      return 0;
    }
    try (JsonParser parser = new JsonFactory().createParser(page.toCharArray())) {
      parser.nextToken();
      return (int) parser.skipChildren().currentLocation().getCharOffset();
    } catch (IOException e) {
      return 0;
    }
  }
}
