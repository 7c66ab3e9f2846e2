package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;
import org.metataxis.files.corpus.format.DocumentCorpus;
import org.metataxis.files.corpus.format.TextPair;
import org.metataxis.files.corpus.format.TextPairReader;

/**
 * Measures the aligner of documents on LibreOffice's help: {@code DocumentPairs HELP WORK dev|test
 * LANGUAGE...}. It prints the rows of the table in {@code docs/documents-as-corpus.md}.
 */
public final class DocumentPairs {
  private static final Set<String> DEV = Set.of("swriter", "simpress", "sdraw", "smath", "schart");
  private static final String ENGLISH = "en-US";

  private final Path source;
  private final Path target;
  private final String language;
  private final Map<Path, List<HelpPage>> pages = new TreeMap<>();

  private DocumentPairs(Path help, Path work, boolean dev, String language) throws IOException {
    this.language = language;
    source = work.resolve("source");
    target = work.resolve("target");
    Path english = help.resolve(ENGLISH).resolve("text");
    Path other = help.resolve(language).resolve("text");
    Random random = new Random(1);
    try (Stream<Path> all = Files.walk(english)) {
      for (Path page :
          all.filter(Files::isRegularFile).map(english::relativize).sorted().toList()) {
        if (DEV.contains(page.getName(0).toString()) == dev && Files.exists(other.resolve(page))) {

          pages.put(
              page,
              List.of(
                  new HelpPage(english.resolve(page), ENGLISH, source.resolve(page), random),
                  new HelpPage(other.resolve(page), language, target.resolve(page), random)));
        }
      }
    }
  }

  /** Aligns each language's pages with the English ones: as two folders, and each by itself. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 4 || !arguments[2].matches("dev|test")) {
      throw new IllegalArgumentException("usage: DocumentPairs HELP WORK dev|test LANGUAGE...");
    }
    for (String language : List.of(arguments).subList(3, arguments.length)) {
      Path work = Path.of(arguments[1], arguments[2] + "-" + language);
      DocumentPairs test =
          new DocumentPairs(Path.of(arguments[0]), work, arguments[2].equals("dev"), language);

      test.measure("two folders", List.of(Path.of("")));
      test.measure("each page by itself", test.pages.keySet());
    }
  }

  private void measure(String how, Collection<Path> parts) {
    Map<Path, List<TextPair>> found = new HashMap<>();
    for (Path part : parts) {
      try (TextPairReader pairs =
          DocumentCorpus.open(
              source.resolve(part),
              target.resolve(part),
              ENGLISH,
              language,
              null,
              Progress.SILENT)) {
        for (TextPair pair = pairs.next(); pair != null; pair = pairs.next()) {
          Path page = source.relativize(Path.of(pairs.position().replaceFirst(", pair \\d+$", "")));
          found.computeIfAbsent(page, any -> new ArrayList<>()).add(pair);
        }
      } catch (BadInputException e) {
        System.err.println(e.getMessage());
      }
    }
    Score score = new Score();
    pages.forEach(
        (page, sides) ->
            score.add(sides.get(0), sides.get(1), found.getOrDefault(page, List.of())));
    System.out.printf(
        Locale.ROOT,
        "| %s | %s | %,d | %.1f | %,d | %.1f |%n",
        language,
        how,
        score.judged,
        100.0 * score.right / score.judged,
        score.paragraphs,
        100.0 * score.whole / score.paragraphs);
  }

  /** Text that is the same in both languages does not count, nor does what has no id. */
  private static final class Score {
    private int judged;
    private int right;
    private int paragraphs;
    private int whole;

    void add(HelpPage english, HelpPage other, List<TextPair> pairs) {
      Map<String, StringBuilder> covered = new HashMap<>();
      for (TextPair pair : pairs) {
        Set<String> sources = english.placesOf(pair.source());
        Set<String> targets = other.placesOf(pair.target());
        List<String> shared = sources.stream().filter(targets::contains).toList();
        shared.forEach(
            id ->
                covered
                    .computeIfAbsent(id, any -> new StringBuilder())
                    .append(HelpPage.squeezed(pair.source())));
        if (!pair.source().equals(pair.target()) && !shared.equals(List.of(HelpPage.ELSEWHERE))) {
          judged++;
          right += shared.isEmpty() ? 0 : 1;
        }
      }
      Map<String, List<String>> translations = other.remaining();
      english
          .remaining()
          .forEach(
              (id, sentences) -> {
                List<String> translation = translations.get(id);
                if (translation != null
                    && !String.join("", translation).equals(String.join("", sentences))) {
                  String paired = covered.getOrDefault(id, new StringBuilder()).toString();
                  paragraphs++;
                  whole += sentences.stream().allMatch(paired::contains) ? 1 : 0;
                }
              });
    }
  }
}
