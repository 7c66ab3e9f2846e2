package org.metataxis.spark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import org.metataxis.base.storage.InputFiles;
import org.metataxis.base.storage.StagedOutput;
import org.metataxis.core.io.ConlluBlocks;
import org.metataxis.core.text.Layer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "parse", description = "Write the tags and trees of a file of one sentence a line.")
final class ParseJob extends Job {
  private static final int LINES_PER_TASK = 5000;

  @Parameters(paramLabel = "INPUT", description = "A file of the driver.")
  private Path input;

  @Option(names = "--language", paramLabel = "CODE", required = true, description = "zh, en or de.")
  private String language;

  @Option(
      names = "--out",
      paramLabel = "PREFIX",
      required = true,
      description = "Writes PREFIX.conllu and PREFIX.penn on the driver.")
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
    InputFiles inputs = InputFiles.of(input);
    inputs.requireOther(Path.of(prefix + ".conllu"));
    inputs.requireOther(Path.of(prefix + ".penn"));
    try (StagedOutput conlluFile = StagedOutput.beside(Path.of(prefix + ".conllu"));
        StagedOutput pennFile = StagedOutput.beside(Path.of(prefix + ".penn"))) {
      try (Writer conllu = Files.newBufferedWriter(conlluFile.path());
          Writer penn = Files.newBufferedWriter(pennFile.path())) {
        ConlluBlocks blocks = new ConlluBlocks(conllu, false);
        new SparkParsing(cluster, taskSize(LINES_PER_TASK), this)
            .parse(input, reading(language), EnumSet.allOf(Layer.class), blocks, penn);
        blocks.finish();
      }
      conlluFile.commit();
      pennFile.commit();
    }
  }
}
