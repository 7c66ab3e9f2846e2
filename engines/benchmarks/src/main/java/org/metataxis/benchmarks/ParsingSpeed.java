package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.parser.TrainedParser;

/**
 * Times raw text to dependencies on one thread: {@code ParsingSpeed PARSER TEXT PAGE}. The text is
 * English, a sentence a line. spaCy takes part if the variable {@code SPACY} names a Python that
 * has it.
 */
public final class ParsingSpeed {

  private static final int WORDS_PER_LENGTH = 40_000;
  private static final String SPACY =
      """
      import sys, spacy
      nlp = spacy.load("en_core_web_sm", exclude=["ner", "lemmatizer"])
      for doc in nlp.pipe(line.strip() for line in open(sys.argv[1], encoding="utf-8")): pass
      """;

  /** A command that parses a file, and how many further copies of the text it is timed on. */
  private record Contender(
      String name, int copies, String heap, Function<Path, List<String>> command) {}

  private ParsingSpeed() {}

  /** Measures, and rewrites the page. */
  public static void main(String[] arguments) throws IOException, InterruptedException {
    if (arguments.length != 3) {
      throw new IllegalArgumentException("usage: ParsingSpeed PARSER TEXT PAGE");
    }
    TrainedParser parser = TrainedParser.load(arguments[0]);
    List<String> lines = Files.readAllLines(Path.of(arguments[1]));
    List<String> words =
        lines.stream()
            .flatMap(line -> parser.tokens(line).stream())
            .map(Tokenizer.Token::text)
            .toList();
    Page page = new Page(Path.of(arguments[2]));
    page.put("rates", rates(contenders(arguments[0]), lines, words.size()));
    page.put("lengths", lengths(parser, words));
  }

  private static List<Contender> contenders(String parser) {
    List<Contender> all = new ArrayList<>();
    all.add(new Contender("Metataxis", 20, "512m", text -> parse(text, "--parser", parser)));
    all.add(new Contender("CoreNLP 4.5.10", 5, "6g", text -> parse(text, "--language", "en")));
    String python = System.getenv("SPACY");
    if (python != null) {
      all.add(
          new Contender(
              "spaCy, `en_core_web_sm`",
              4,
              "",
              text -> List.of(python, "-c", SPACY, text.toString())));
    }
    return all;
  }

  private static List<String> parse(Path text, String option, String value) {
    return Launcher.command(
        "parse",
        option,
        value,
        "--lines",
        "--threads",
        1,
        "--no-constituents",
        text,
        "--out",
        text);
  }

  /** The time for the text once is taken off, and with it loading and warming up. */
  private static List<String> rates(List<Contender> contenders, List<String> lines, int words)
      throws IOException, InterruptedException {
    List<String> rows = Page.table("parser | words/s | seconds for the text once, with loading");
    for (Contender one : contenders) {
      double once = seconds(one, lines, 1);
      double rate = one.copies * words / (seconds(one, lines, 1 + one.copies) - once);
      rows.add(Page.row("%s | %,.0f | %.1f", one.name, rate, once));
    }
    return rows;
  }

  private static double seconds(Contender contender, List<String> lines, int copies)
      throws IOException, InterruptedException {
    Path folder = Files.createTempDirectory("parsing");
    Path text = folder.resolve("text");
    Files.write(text, Collections.nCopies(copies, lines).stream().flatMap(List::stream).toList());
    double seconds =
        Launcher.seconds(
            contender.command.apply(text),
            Map.of("JAVA_OPTS", "-Xmx" + contender.heap, "OMP_NUM_THREADS", "1"));
    Files.deleteIfExists(folder.resolve("text.conllu"));
    Files.delete(text);
    Files.delete(folder);
    return seconds;
  }

  private static List<String> lengths(TrainedParser parser, List<String> words) {
    List<String> rows = Page.table("words in a sentence | microseconds a word");
    microseconds(parser, words, 20);
    for (int length = 10; length <= 10_000; length *= 10) {
      rows.add(Page.row("%,d | %.0f", length, microseconds(parser, words, length)));
    }
    return rows;
  }

  private static double microseconds(TrainedParser parser, List<String> words, int length) {
    Clock clock = Clock.start();
    for (int from = 0; from < WORDS_PER_LENGTH; from += length) {
      parser.parseWords(
          IntStream.range(from, from + length).mapToObj(i -> words.get(i % words.size())).toList());
    }
    return 1e6 * clock.seconds() / WORDS_PER_LENGTH;
  }
}
