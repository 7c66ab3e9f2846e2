package org.metataxis.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.metataxis.core.engine.Decoder;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.TermSpan;
import org.metataxis.language.terms.SentenceText;
import org.metataxis.language.terms.TermMatcher;

/**
 * Checks that models obey a glossary drawn from the test set, and times a large one. See
 * docs/terminology.md.
 */
public final class Terminology {
  private static final int CHECK_BEAM = 10;
  private static final int LARGE = 100_000;
  private static final int WARM_UP = 200;

  private Terminology() {}

  /**
   * Takes the data folder, the folder of models, and the models to check; "time:NAME" times one.
   */
  public static void main(String[] args) throws IOException {
    if (args.length < 3) {
      throw new BadInputException("usage: Terminology SHARED WORK (NAME | time:NAME)...");
    }
    Talks talks = new Talks(Path.of(args[0]));
    List<AnalyzedSentence> test = talks.sources("test");
    DrawnGlossary drawn = new DrawnGlossary(test, Files.readAllLines(talks.file("test.en.txt")));
    Map<String, String> entries = drawn.entries();
    Path file = Files.createTempFile("glossary", ".tsv");
    try {
      for (String task : Arrays.asList(args).subList(2, args.length)) {
        boolean timed = task.startsWith("time:");
        Map<String, String> rows = timed ? drawn.padded(entries, LARGE) : entries;
        Files.write(
            file,
            rows.entrySet().stream().map(row -> row.getKey() + "\t" + row.getValue()).toList());
        Model model = Model.load(Path.of(args[1], task.replaceFirst("^time:", "")));
        System.out.println(
            task
                + ": "
                + (timed
                    ? time(model, file, test, talks.sources("dev"))
                    : check(model, file, test)));
      }
    } finally {
      Files.delete(file);
    }
  }

  private static List<TermSpan> terms(TermMatcher glossary, AnalyzedSentence sentence) {
    String text = String.join(" ", sentence.words());
    return SentenceText.of(text, sentence.words()).terms(glossary.find(text), List.of(), "en");
  }

  private static String check(Model model, Path file, List<AnalyzedSentence> test) {
    TermMatcher glossary = TermMatcher.read(file, "zh", "en");
    Decoder decoder = model.decoder(SearchOptions.defaults().withBeam(CHECK_BEAM));
    int sentences = 0;
    long obeyed = 0;
    long matches = 0;
    long cutting = 0;
    for (AnalyzedSentence sentence : test) {
      List<TermSpan> terms = terms(glossary, sentence);
      if (!terms.isEmpty()) {
        TranslatedSentence best = decoder.translate(sentence, terms).get(0);
        sentences++;
        matches += glossary.find(String.join(" ", sentence.words())).size();
        obeyed += obeyed(terms, best);
        cutting +=
            terms.stream()
                .filter(
                    term ->
                        term.startOffset() > 0
                            || term.endOffset() < sentence.words().get(term.lastWord()).length())
                .count();
      }
    }
    return String.format(
        Locale.ROOT,
        "%d of %d matches obeyed; %d entries, %d sentences, %d matches cut a token",
        obeyed,
        matches,
        glossary.size(),
        sentences,
        cutting);
  }

  /**
   * Each term needs a step of its own, over its tokens, whose output is exactly the term's text.
   */
  private static long obeyed(List<TermSpan> terms, TranslatedSentence best) {
    List<Step> unclaimed = new ArrayList<>(best.derivation().preorder());
    unclaimed.removeIf(step -> step.kind() != StepKind.TERM);
    int obeyed = 0;
    for (TermSpan term : terms) {
      Optional<Step> own =
          unclaimed.stream()
              .filter(step -> step.source().equals(new Span(term.firstWord(), term.lastWord() + 1)))
              .filter(
                  step ->
                      best.text()
                          .startsWith(
                              term.translation(), best.offsets().get(step.target().start())))
              .findFirst();
      own.ifPresent(unclaimed::remove);
      obeyed += own.isPresent() ? 1 : 0;
    }
    return obeyed;
  }

  /** The two runs take turns sentence by sentence, each with its own decoder and caches. */
  private static String time(
      Model model, Path file, List<AnalyzedSentence> test, List<AnalyzedSentence> dev) {
    long start = cpuNanos();
    TermMatcher glossary = TermMatcher.read(file, "zh", "en");
    double loading = (cpuNanos() - start) / 1e9;
    dev.subList(0, WARM_UP).forEach(model.decoder(SearchOptions.defaults())::translate);
    List<TermMatcher> glossaries = List.of(TermMatcher.EMPTY, glossary);
    List<Decoder> decoders =
        List.of(model.decoder(SearchOptions.defaults()), model.decoder(SearchOptions.defaults()));
    double[] seconds = new double[2];
    double matching = 0;
    for (int turn = 0; turn < 2 * test.size(); turn++) {
      AnalyzedSentence sentence = test.get(turn / 2);
      int run = (turn + turn / 2) % 2;
      long before = cpuNanos();
      List<TermSpan> terms = terms(glossaries.get(run), sentence);
      matching += run * (cpuNanos() - before) / 1e9;
      decoders.get(run).translate(sentence, terms);
      seconds[run] += (cpuNanos() - before) / 1e9;
    }
    return String.format(
        Locale.ROOT,
        "%.2f s without; with %d entries %.2f s (%.2f s of it matching) and %.2f s loading: %+.1f%%, or %+.1f%% with loading",
        seconds[0],
        glossary.size(),
        seconds[1],
        matching,
        loading,
        100 * (seconds[1] / seconds[0] - 1),
        100 * ((seconds[1] + loading) / seconds[0] - 1));
  }

  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }
}
