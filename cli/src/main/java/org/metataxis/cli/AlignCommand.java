package org.metataxis.cli;

import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.align.Aligner;
import org.metataxis.cli.console.Console;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.io.ParallelDocuments;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.core.text.SentencePair;
import org.metataxis.files.corpus.format.DocumentLanguages;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "align",
    description =
        "Print the word links of each sentence pair as 0-based i-j, or the sentence pairs of documents as TMX.")
final class AlignCommand extends Subcommand {
  @Option(
      names = "--source",
      paramLabel = "PATH",
      required = true,
      description = "Tokens or trees; or a document or a folder.")
  private Path source;

  @Option(
      names = "--target",
      paramLabel = "PATH",
      required = true,
      description = "Their translations.")
  private Path target;

  @Option(names = "--out", paramLabel = "F", description = "Default: standard output.")
  private @Nullable Path out;

  @Option(
      names = "--documents",
      description = "Pair the sentences of two documents, or of two folders of them.")
  private boolean documents;

  @Option(
      names = "--source-language",
      paramLabel = "CODE",
      description = "For --documents. Default: what the files or their paths say.")
  private @Nullable String sourceLanguage;

  @Option(
      names = "--target-language",
      paramLabel = "CODE",
      description = "The same for the target.")
  private @Nullable String targetLanguage;

  @Mixin private ThreadsOption threads;
  @Mixin private EncodingOption encoding;

  @Override
  void run(Console console) throws Exception {
    require(
        documents || (sourceLanguage == null && targetLanguage == null),
        "Only --documents takes languages");
    Output.requireApart(out, source, target);
    Output.write(
        out,
        console,
        writer -> {
          if (documents) {
            writePairs(writer, console);
          } else {
            for (Alignment links : align(console)) {
              writer.write(links + "\n");
            }
          }
        });
  }

  private void writePairs(Writer writer, Console console) {
    String from = language(sourceLanguage, source, target, "source", console);
    String to = language(targetLanguage, target, source, "target", console);
    new ParallelDocuments(source, target, from, to, encoding.charset())
        .writeTmx(writer, console.display());
    console.display().end();
  }

  private static String language(
      @Nullable String given, Path side, Path other, String role, Console console) {
    if (given != null) {
      return LanguageCode.ofName(given);
    }
    Optional<String> found = DocumentLanguages.of(side, other);
    String flag = "--" + role + "-language";
    if (found.isPresent()) {
      console
          .display()
          .note("Taking " + side + " for " + found.get() + ". " + flag + " names another language");
    } else if (Files.exists(side)) {
      console
          .display()
          .warn(
              side
                  + " does not show its language, so it is marked x-"
                  + role
                  + ". Give "
                  + flag
                  + " to train on the result");
    }
    return found.orElse("x-" + role);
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
