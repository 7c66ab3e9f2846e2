package org.metataxis.spark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.InputFiles;
import org.metataxis.base.storage.StagedOutput;
import org.metataxis.core.directory.ModelLocation;
import org.metataxis.core.directory.ParserManifest;
import org.metataxis.core.io.ConlluBlocks;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "parse", description = "Write the tags and trees of a file of one sentence a line.")
final class ParseJob extends Job {
  private static final int LINES_PER_TASK = 5000;

  @Parameters(paramLabel = "INPUT", description = "A file of the driver.")
  private Path input;

  @Option(
      names = "--parser",
      paramLabel = "DIR",
      description = "A trained parser, or a model that has one.")
  private @Nullable String parser;

  @Option(
      names = "--language",
      paramLabel = "CODE",
      description = "Without --parser, for CoreNLP: zh, en or de.")
  private @Nullable String language;

  @Option(
      names = "--out",
      paramLabel = "PREFIX",
      required = true,
      description =
          "Writes PREFIX.conllu on the driver, and PREFIX.penn if the parser builds constituents.")
  private String prefix;

  @Option(
      names = "--work",
      paramLabel = "URI",
      required = true,
      description = "A folder that all machines reach.")
  private String work;

  @Override
  String work() {
    return work;
  }

  @Override
  void run(Cluster cluster) throws IOException {
    Path trained =
        parser == null ? null : new ModelLocation(parser).directory(ParserManifest.FILES);
    ParserManifest manifest = trained == null ? null : ParserManifest.read(trained);
    String parsed = languageOf(manifest);
    InputFiles inputs = InputFiles.of(input);
    inputs.requireOther(Path.of(prefix + ".conllu"));
    inputs.requireOther(Path.of(prefix + ".penn"));
    try (StagedOutput conlluFile = StagedOutput.beside(Path.of(prefix + ".conllu"));
        StagedOutput pennFile = StagedOutput.beside(Path.of(prefix + ".penn"))) {
      try (Writer conllu = Files.newBufferedWriter(conlluFile.path());
          Writer penn = Files.newBufferedWriter(pennFile.path())) {
        ConlluBlocks blocks = new ConlluBlocks(conllu, false);
        new SparkParsing(cluster, taskSize(LINES_PER_TASK), this)
            .parse(input, reading(parsed), trained, blocks, penn);
        blocks.finish();
      }
      conlluFile.commit();
      if (manifest == null || manifest.constituents()) {
        pennFile.commit();
      }
    }
  }

  private String languageOf(@Nullable ParserManifest trained) {
    if (trained == null) {
      if (language == null) {
        throw new BadInputException("Give --parser DIR, or --language for CoreNLP");
      }
      return language;
    }
    if (language != null && !LanguageCode.same(language, trained.language())) {
      throw new BadInputException(parser + " parses " + trained.language() + ", not " + language);
    }
    return trained.language();
  }
}
