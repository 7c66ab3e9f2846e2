package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/**
 * A line of HTML that holds one paragraph.
 *
 * @param text what a reader sees
 * @param tags its inline start and end tags, sorted
 * @param enclosed for each start tag and each lower-cased word in it, the two with a space between
 */
record TaggedParagraph(String text, List<String> tags, List<String> enclosed) {
  private static final Pattern PART = Pattern.compile("<[^>]*>|[^<]+");
  private static final Pattern WORD = Pattern.compile("(?U)\\w+");

  static List<TaggedParagraph> read(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("<p>"))
        .map(TaggedParagraph::of)
        .toList();
  }

  static TaggedParagraph of(String line) {
    StringBuilder text = new StringBuilder();
    List<String> tags = new ArrayList<>();
    List<String> enclosed = new ArrayList<>();
    Deque<Map.Entry<String, Integer>> open = new ArrayDeque<>();
    for (String part :
        PART.matcher(line.replaceAll("</?p>", "")).results().map(MatchResult::group).toList()) {
      if (!part.startsWith("<")) {
        text.append(
            part.replace("&lt;", "<")
                .replace("&gt;", ">")
                .replace("&quot;", "\"")
                .replace("&amp;", "&"));
        continue;
      }
      tags.add(part);
      if (part.startsWith("</")) {
        Map.Entry<String, Integer> tag = open.pop();
        WORD.matcher(text.substring(tag.getValue()).toLowerCase(Locale.ROOT))
            .results()
            .forEach(word -> enclosed.add(tag.getKey() + " " + word.group()));
      } else if (!part.matches("<(br|img)\\b.*")) {
        open.push(Map.entry(part, text.length()));
      }
    }
    return new TaggedParagraph(text.toString(), tags.stream().sorted().toList(), enclosed);
  }

  /** Returns tag F1 in percent, over the paragraphs whose reference has its source's tags. */
  static double f1(
      List<TaggedParagraph> sources,
      List<TaggedParagraph> translations,
      List<TaggedParagraph> references) {
    int shared = 0;
    int all = 0;
    for (int i = 0; i < sources.size(); i++) {
      if (sources.get(i).tags.equals(references.get(i).tags)) {
        List<String> wanted = new ArrayList<>(references.get(i).enclosed);
        all += wanted.size() + translations.get(i).enclosed.size();
        for (String pair : translations.get(i).enclosed) {
          shared += wanted.remove(pair) ? 1 : 0;
        }
      }
    }
    return 200.0 * shared / all;
  }
}
