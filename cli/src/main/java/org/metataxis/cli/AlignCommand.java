package org.metataxis.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.align.Aligner;
import org.metataxis.cli.console.Console;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.SentencePair;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "align", description = "Print the word links of each sentence pair as 0-based i-j.")
final class AlignCommand extends Subcommand {
  @Option(names = "--source", paramLabel = "F", required = true, description = "Tokens or trees.")
  private Path source;

  @Option(
      names = "--target",
      paramLabel = "F",
      required = true,
      description = "Their translations.")
  private Path target;

  @Option(names = "--out", paramLabel = "F", description = "Default: standard output.")
  private @Nullable Path out;

  @Mixin private ThreadsOption threads;
  @Mixin private EncodingOption encoding;

  @Override
  void run(Console console) throws Exception {
    Output.requireApart(out, source, target);
    Output.write(
        out,
        console,
        writer -> {
          for (Alignment links : align(console)) {
            writer.write(links + "\n");
          }
        });
  }

  private List<Alignment> align(Console console) {
    Vocabulary sourceWords = new Vocabulary();
    Vocabulary targetWords = new Vocabulary();
    List<int[]> sources = new ArrayList<>();
    List<int[]> targets = new ArrayList<>();

    try (Inputs inputs = encoding.inputs(console);
        PairReader pairs = inputs.pairs(source, target)) {
      for (SentencePair pair = pairs.next(); pair != null; pair = pairs.next()) {
        sources.add(lowerCaseIds(pair.source(), sourceWords));
        targets.add(lowerCaseIds(pair.target(), targetWords));
      }
    }
    List<Alignment> links =
        new Aligner(new Workers(threads.count()), console.display())
            .align(sources, targets, sourceWords, targetWords);
    console.display().end();
    return links;
  }

  private static int[] lowerCaseIds(AnalyzedSentence sentence, Vocabulary words) {
    return sentence.words().stream()
        .mapToInt(word -> words.add(word.toLowerCase(Locale.ROOT)))
        .toArray();
  }
}
