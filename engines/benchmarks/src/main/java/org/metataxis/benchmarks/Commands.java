package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * Times whole commands on one thread: {@code Commands SHARED WORK PAGE MODEL}. The model is one of
 * talks that has a parser.
 */
public final class Commands {
  private static final int REPEATS = 3;
  private static final int DOCUMENTS = 2000;
  private static final Map<String, String> SMALL_HEAP = Map.of("JAVA_OPTS", "-Xmx512m");

  private final Talks talks;
  private final Path model;
  private final Path scratch;

  /** One run of a measurement. */
  @FunctionalInterface
  private interface Measure {
    double take() throws IOException, InterruptedException;
  }

  private Commands(Talks talks, Path model, Path scratch) {
    this.talks = talks;
    this.model = model;
    this.scratch = scratch;
  }

  /** Measures, and rewrites the page. */
  public static void main(String[] arguments) throws Exception {
    if (arguments.length != 4) {
      throw new IllegalArgumentException("usage: Commands SHARED WORK PAGE MODEL");
    }
    Path scratch =
        Files.createTempDirectory(Files.createDirectories(Path.of(arguments[1])), "commands");
    Commands commands =
        new Commands(new Talks(Path.of(arguments[0])), Path.of(arguments[3]), scratch);
    new Page(Path.of(arguments[2])).put("commands", commands.rows());
  }

  private List<String> rows() throws IOException, InterruptedException {
    List<String> lines = new ArrayList<>(Files.readAllLines(talks.file("dev.zh.txt")));
    lines.addAll(Files.readAllLines(talks.file("test.zh.txt")));
    List<String> sentences = lines.subList(0, DOCUMENTS);
    Path file =
        Files.writeString(scratch.resolve("all.txt"), String.join("\n\n", sentences) + "\n");
    Path folder = Files.createDirectory(scratch.resolve("documents"));
    for (int i = 0; i < DOCUMENTS; i++) {
      Files.writeString(folder.resolve(i + ".txt"), sentences.get(i) + "\n");
    }
    seconds(folder.resolve("0.txt"), "default");

    List<String> rows = Page.table("measure | median | least | most");
    rows.add(
        row(
            "seconds to the first translation, from trees",
            "%.2f",
            () -> toFirstLine("test.zh.conllu")));
    rows.add(row("the same from raw text", "%.2f", () -> toFirstLine("test.zh.txt")));
    rows.add(
        row(
            "lines a second from raw text to written text, with loading",
            "%.0f",
            () -> DOCUMENTS / seconds(file, "default")));
    rows.add(row("the same with `--beam fast`", "%.0f", () -> DOCUMENTS / seconds(file, "fast")));
    rows.add(
        row(
            "time of a folder with a document for each line over that of one file, with `--beam fast`",
            "%.2f",
            () -> seconds(folder, "fast") / seconds(file, "fast")));
    return rows;
  }

  private static String row(String name, String format, Measure measure)
      throws IOException, InterruptedException {
    double[] values = new double[REPEATS];
    for (int i = 0; i < REPEATS; i++) {
      values[i] = measure.take();
    }
    return Page.spread(name, format, values);
  }

  private double toFirstLine(String input) throws IOException, InterruptedException {
    return Launcher.secondsToFirstLine(
        Launcher.command("translate", model, talks.file(input), "--threads", 1), SMALL_HEAP);
  }

  /** Each run writes to a new place, since a folder that is done is not translated again. */
  private double seconds(Path input, String preset) throws IOException, InterruptedException {
    Path out = Files.createTempDirectory(scratch, "run").resolve("out");
    return Launcher.seconds(
        Launcher.command("translate", model, input, "--beam", preset, "--threads", 1, "--out", out),
        SMALL_HEAP);
  }
}
