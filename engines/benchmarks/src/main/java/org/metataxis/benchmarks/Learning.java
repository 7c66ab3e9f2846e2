package org.metataxis.benchmarks;

import java.io.File;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.ProjectMemory;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.core.metrics.Bleu;
import org.metataxis.core.metrics.Evaluation;
import org.metataxis.core.metrics.Tokenization;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.files.corpus.format.TmxWriter;

/**
 * Measures what near matches and a project memory gain, and what they cost: {@code Learning MODEL
 * TRAINING_SOURCE TRAINING_TARGET SOURCE REFERENCE}, each a file of lines. It only prints.
 */
public final class Learning {
  private static final double NEAR = 0.3;
  private static final int LARGE_MEMORY = 10_000;
  private static final int ADDED = 50;

  private final Model model;
  private final List<String> sources;
  private final List<String> references;
  private final Tokenization tokenization;
  private final Path folder = Files.createTempDirectory("learning");

  private Learning(Model model, List<String> sources, List<String> references) throws IOException {
    this.model = model;
    tokenization =
        model.manifest().targetLanguage().matches("(zh|ja)\\b.*")
            ? Tokenization.CHARACTERS
            : Tokenization.MTEVAL_13A;
    this.sources = sources;
    this.references = references;
  }

  /** Runs it. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 5) {
      throw new IllegalArgumentException(
          "usage: Learning MODEL TRAINING_SOURCE TRAINING_TARGET SOURCE REFERENCE");
    }
    List<List<String>> texts =
        Stream.of(arguments).skip(1).map(Path::of).map(Learning::lines).toList();
    try (Model model = Model.load(arguments[0])) {
      Learning learning = new Learning(model, texts.get(2), texts.get(3));
      List<String> plain = learning.nearMatches(texts.get(0));
      learning.projectMemory(plain);
      learning.cost(texts.get(0), texts.get(1));
      try (Stream<Path> files = Files.walk(learning.folder)) {
        files.sorted(Comparator.reverseOrder()).map(Path::toFile).forEach(File::delete);
      }
    }
  }

  private static List<String> lines(Path file) {
    try (LineReader reader =
        LineReader.open(LineReader.bytesOf(file), file.toString(), StandardCharsets.UTF_8)) {
      return Stream.generate(reader::next).takeWhile(Objects::nonNull).toList();
    }
  }

  private static TranslationOptions options() {
    return TranslationOptions.defaults().withLines(true);
  }

  private static TranslatedSentence best(TextTranslator translator, String line) {
    return translator.translate(line).sentences().get(0).translations().get(0);
  }

  private void report(
      String name, IntPredicate wanted, List<String> before, IntFunction<String> after) {
    int[] chosen = IntStream.range(0, sources.size()).filter(wanted).toArray();
    ToDoubleFunction<IntFunction<String>> bleu =
        texts ->
            Evaluation.of(
                    new Bleu(tokenization, false),
                    Arrays.stream(chosen).mapToObj(texts).toList(),
                    Arrays.stream(chosen).mapToObj(i -> List.of(references.get(i))).toList())
                .score();
    Page.row(
        "%s | %d | %.1f | %.1f",
        name, chosen.length, bleu.applyAsDouble(before::get), bleu.applyAsDouble(after));
  }

  /**
   * Returns the translations without a project memory. Exact matches count on both sides of the
   * comparison.
   */
  private List<String> nearMatches(List<String> training) {
    TextTranslator translator = model.translator(options());
    TextTranslator decoding = model.translator(options().withMemory(false));
    List<String> with = new ArrayList<>();
    List<String> without = new ArrayList<>();
    for (String source : sources) {
      TranslatedSentence best = best(translator, source);
      with.add(best.text());
      without.add(
          best.derivation().kind() == StepKind.MEMORY
              ? best.text()
              : best(decoding, source).text());
    }
    EditNeighbours neighbours = new EditNeighbours(training, model.manifest().sourceLanguage());
    BitSet near = new BitSet();
    IntStream.range(0, sources.size())
        .filter(i -> neighbours.anyWithin(sources.get(i), NEAR))
        .forEach(near::set);
    report("near matches, where training has one", near::get, without, with::get);
    report("near matches, elsewhere", i -> !near.get(i), without, with::get);
    report("near matches, all", i -> true, without, with::get);
    return with;
  }

  private ProjectMemory open(String name) {
    return ProjectMemory.open(
        List.of(folder.resolve(name)),
        model.manifest().sourceLanguage(),
        model.manifest().targetLanguage());
  }

  private void projectMemory(List<String> plain) {
    ProjectMemory odd = open("odd.tmx");
    IntStream.range(0, sources.size())
        .filter(i -> i % 2 == 0)
        .forEach(i -> odd.add(sources.get(i), references.get(i)));
    TextTranslator withOdd = model.translator(options().withProjectMemory(odd));
    report(
        "the odd ones as the memory of the even",
        i -> i % 2 == 1,
        plain,
        i -> best(withOdd, sources.get(i)).text());
    ProjectMemory growing = open("growing.tmx");
    TextTranslator learning = model.translator(options().withProjectMemory(growing));
    report(
        "each learned after it is translated",
        i -> true,
        plain,
        i -> {
          String text = best(learning, sources.get(i)).text();
          growing.add(sources.get(i), references.get(i));
          return text;
        });
  }

  /**
   * The memory is an even sample of the training text, so that it has something for nearly every
   * sentence.
   */
  private void cost(List<String> known, List<String> translations) throws IOException {
    try (Writer out = Files.newBufferedWriter(folder.resolve("large.tmx"))) {
      TmxWriter tmx =
          new TmxWriter(out, model.manifest().sourceLanguage(), model.manifest().targetLanguage());
      IntStream.range(0, LARGE_MEMORY)
          .map(i -> (int) ((long) i * known.size() / LARGE_MEMORY))
          .forEach(i -> tmx.unit(known.get(i), translations.get(i)));
      tmx.finish();
    }
    Clock opening = Clock.start();
    ProjectMemory memory = open("large.tmx");
    TextTranslator learning = model.translator(options().withProjectMemory(memory));
    best(learning, sources.get(0));
    Page.row(
        "seconds to open %d pairs and translate a sentence | %.2f",
        memory.size(), opening.seconds());
    System.out.println(
        Page.row(
            "rate with them over that without | %.2f",
            seconds(model.translator(options())) / seconds(learning)));
    Clock adding = Clock.start();
    IntStream.range(0, ADDED).forEach(i -> memory.add(sources.get(i), references.get(i)));
    Page.row("milliseconds to add a pair | %.1f", 1000 * adding.seconds() / ADDED);
  }

  private double seconds(TextTranslator translator) {
    Clock clock = Clock.start();
    sources.forEach(translator::translate);
    return clock.seconds();
  }
}
