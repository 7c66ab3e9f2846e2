package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.files.corpus.format.TextPair;
import org.metataxis.files.pairing.ProseFiles;
import org.metataxis.files.pairing.TextBlock;
import org.metataxis.language.markup.Mark;
import org.metataxis.language.reading.sentences.SentenceSplitter;

/** A page of LibreOffice's help, whose paragraphs have the same ids in all languages. */
final class HelpPage {
  /** The place of all text outside the paragraphs with ids, such as the title and the keywords. */
  static final String ELSEWHERE = "";

  private static final Pattern PARAGRAPH = Pattern.compile("(?s)<(p|h[1-6])\\b([^>]*)>.*?</\\1>");
  private static final Pattern ID = Pattern.compile("\\s(?:id|name)=\"([^\"]*)\"|#[\\w-]+(?=\")");
  private static final String DIVIDER = "Divider";
  private static final double SHARE_REMOVED = 0.1;
  private static final int LONGEST_RUN = 3;

  /** The sentences of each paragraph that has an id, without white space. */
  private final Map<String, List<String>> sentences = new HashMap<>();

  /** For each run of sentences, the paragraphs that have it. */
  private final Map<String, Set<String>> places = new HashMap<>();

  private final Set<String> kept = new HashSet<>();

  /** Writes a copy without ids, and without a random tenth of the paragraphs. */
  HelpPage(Path page, String language, Path copy, Random random) throws IOException {
    List<String> ids = new ArrayList<>();
    StringBuilder listing = new StringBuilder();
    String html = Files.readString(page);
    String damaged =
        PARAGRAPH
            .matcher(html)
            .replaceAll(
                paragraph -> {
                  boolean stays = random.nextDouble() >= SHARE_REMOVED;
                  Optional<String> id = idOf(paragraph).map(own -> own + "/");
                  if (id.isPresent()) {
                    // A page may embed one paragraph twice.
                    String unique =
                        id.get() + ids.stream().filter(one -> one.startsWith(id.get())).count();
                    ids.add(unique);
                    kept.addAll(stays ? List.of(unique) : List.of());
                    listing.append("<p>" + DIVIDER + "</p>").append(paragraph.group());
                  }
                  return stays ? Matcher.quoteReplacement(paragraph.group()) : "";
                });
    ids.add(ELSEWHERE);
    listing
        .append("<p>" + DIVIDER + "</p>")
        .append(
            PARAGRAPH
                .matcher(html)
                .replaceAll(paragraph -> idOf(paragraph).isPresent() ? "<hr>" : "$0"));
    Files.createDirectories(copy.getParent());
    note(ids, new ProseFiles().read(Files.writeString(copy, listing), language, null), language);
    Files.writeString(copy, ID.matcher(damaged).replaceAll(""));
  }

  private static Optional<String> idOf(MatchResult paragraph) {
    return ID.matcher(paragraph.group(2))
        .results()
        .map(id -> id.group(1))
        .findFirst()
        .filter(id -> id.contains("_id"));
  }

  private void note(List<String> ids, List<TextBlock> blocks, String language) {
    SentenceSplitter splitter = new SentenceSplitter(language);
    int number = -1;
    for (TextBlock block : blocks) {
      if (block.text().text().equals(DIVIDER)) {
        number++;
        continue;
      }
      List<String> own = sentences.computeIfAbsent(ids.get(number), id -> new ArrayList<>());
      block.text().sentences(splitter::split).stream()
          .map(span -> squeezed(block.text().slice(span).text()))
          .filter(sentence -> !sentence.isEmpty())
          .forEach(own::add);
    }
    sentences.forEach(
        (id, own) -> {
          for (int first = 0; first < own.size(); first++) {
            for (int end = first + 1; end <= Math.min(own.size(), first + LONGEST_RUN); end++) {
              places
                  .computeIfAbsent(String.join("", own.subList(first, end)), run -> new HashSet<>())
                  .add(id);
            }
          }
        });
  }

  static String squeezed(String text) {
    return TextPair.oneLine(text).replace(" ", "").replace(Mark.OBJECT, "");
  }

  /** Returns the ids of the paragraphs, removed or not, in which a text is a run of sentences. */
  Set<String> placesOf(String text) {
    return places.getOrDefault(squeezed(text), Set.of());
  }

  /** Returns by their ids the sentences of the paragraphs that the copy has. */
  Map<String, List<String>> remaining() {
    Map<String, List<String>> remaining = new HashMap<>(sentences);
    remaining.keySet().retainAll(kept);
    return remaining;
  }
}
