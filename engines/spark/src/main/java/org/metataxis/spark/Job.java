package org.metataxis.spark;

import java.nio.charset.Charset;
import java.util.concurrent.Callable;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.serializer.JavaSerializer;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;
import org.metataxis.flags.FlagNames;
import picocli.CommandLine.Option;

/**
 * What the commands share: Spark's start and end, the options for reading, and the way to report.
 */
abstract class Job implements Callable<Integer>, Progress {
  @Option(names = "--tokenized", description = "Plain text is already tokens, a sentence a line.")
  private boolean tokenized;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of input that is not Unicode.")
  private @Nullable Charset encoding;

  @Option(
      names = "--task-size",
      paramLabel = "N",
      description = "Lines, pairs or documents for each task.")
  private @Nullable Integer taskSize;

  /** Returns a folder that all machines can reach, for temporary files. */
  abstract String work();

  abstract void run(Cluster cluster) throws Exception;

  final ReadOptions reading(String language) {
    return new ReadOptions(language, tokenized, encoding);
  }

  final boolean isTokenized() {
    return tokenized;
  }

  final @Nullable Charset encoding() {
    return encoding;
  }

  final int taskSize(int usual) {
    return taskSize == null ? usual : taskSize;
  }

  @Override
  public final Integer call() throws Exception {
    if (taskSize(1) < 1) {
      throw new BadInputException("--task-size must be at least 1");
    }
    // A cluster's default may be Kryo, which cannot restore records and lambdas. Bytes go by it
    // anyway.
    SparkConf settings =
        new SparkConf()
            .setIfMissing("spark.app.name", "Metataxis")
            .set("spark.serializer", JavaSerializer.class.getName());
    try (JavaSparkContext spark = new JavaSparkContext(settings);
        Cluster cluster = new Cluster(spark, work())) {
      run(cluster);
    }
    return 0;
  }

  @Override
  public final void begin(String stage, long total) {
    note(stage);
  }

  @Override
  public final void note(String message) {
    System.err.println("metataxis: " + FlagNames.reword(message));
  }

  @Override
  public final void warn(String message) {
    note("warning: " + message);
  }
}
