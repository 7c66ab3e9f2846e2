package org.metataxis.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.base.threads.OrderedPool;
import org.metataxis.chassis.lm.Arpa;
import org.metataxis.chassis.lm.KneserNey;
import org.metataxis.chassis.lm.NgramCompiler;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.lm.NgramTable;
import org.metataxis.cli.console.Console;
import org.metataxis.core.text.BadInputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "lm",
    description = "Build or apply an n-gram language model.",
    subcommands = {LmCommand.Build.class, LmCommand.Score.class})
final class LmCommand {
  private static final String TEXT = "Tokens, one sentence a line; - is standard input.";

  @Command(
      name = "build",
      description = "Estimate a modified Kneser-Ney model and write it as ARPA.")
  static final class Build extends Subcommand {
    @Parameters(paramLabel = "TEXT", description = TEXT)
    private Path text;

    @Option(
        names = "--order",
        paramLabel = "N",
        converter = PositiveCount.class,
        description = "The longest n-grams. Default: 4.")
    private int order = 4;

    @Option(names = "--out", paramLabel = "F.arpa", description = "Default: standard output.")
    private @Nullable Path out;

    @Mixin private EncodingOption encoding;

    @Override
    void run(Console console) throws Exception {
      Output.requireApart(out, text);
      Vocabulary words = new Vocabulary();
      List<int[]> sentences = new ArrayList<>();
      try (Inputs inputs = encoding.inputs(console)) {
        inputs.forEach(
            text,
            sentence -> sentences.add(sentence.words().stream().mapToInt(words::add).toArray()));
      }
      if (words.size() == Vocabulary.FIRST_WORD) {
        throw new BadInputException(text, "has no words to build a language model from");
      }
      NgramTable table = KneserNey.estimate(sentences, words.size(), order);
      Output.write(out, console, writer -> Arpa.write(table, words, writer));
      console
          .display()
          .note(
              IntStream.rangeClosed(1, table.order())
                  .mapToObj(length -> table.count(length) + " " + length + "-grams")
                  .collect(Collectors.joining(", ")));
    }
  }

  @Command(
      name = "score",
      description = "Print each sentence's log10 probability, its end included.")
  static final class Score extends Subcommand {
    @Parameters(index = "0", paramLabel = "F.arpa", description = "The model.")
    private Path arpa;

    @Parameters(index = "1", paramLabel = "TEXT", description = TEXT)
    private Path text;

    @Mixin private EncodingOption encoding;

    private double total;
    private long predicted;

    @Override
    void run(Console console) throws Exception {
      Vocabulary words = new Vocabulary();
      try (Scratch scratch = Scratch.create();
          Inputs inputs = encoding.inputs(console)) {
        Path compiled = scratch.directory().resolve("lm");
        NgramCompiler.write(Arpa.read(arpa, words), compiled);
        NgramModel model = NgramModel.open(compiled);
        OrderedPool.<int[], int[]>map(
            1,
            action ->
                inputs.forEach(
                    text,
                    sentence ->
                        action.accept(sentence.words().stream().mapToInt(words::id).toArray())),
            Function::identity,
            ids -> print(model.scoreSentence(ids), ids.length + 1, console),
            console.out());
      }
      console.out().flush();
      if (predicted > 0) {
        console
            .display()
            .note(
                String.format(
                    Locale.ROOT,
                    "Perplexity %.2f, unknown words included",
                    Math.pow(10, -total / predicted)));
      }
    }

    private void print(double logProbability, int words, Console console) throws IOException {
      total += logProbability;
      predicted += words;
      console.printf("%.6f", logProbability);
    }
  }
}
