package org.metataxis.files.corpus.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.work.Progress;

/** Several writers of one memory, some of which are killed. */
class MemoryWritersTest {
  private static final List<String> FILES = List.of("a.tmx", "a.tsv", "a.csv", "a.po", "a.xlf");

  /** It makes a pair longer than a page, which the system might write in parts. */
  private static final String TRANSLATION = "Wort ".repeat(1000).strip();

  @TempDir Path folder;

  /** Adds pairs to the files in a folder until it is killed, and prints each that it has added. */
  static final class EndlessWriter {
    private EndlessWriter() {}

    public static void main(String[] arguments) {
      for (int number = 0; !System.out.checkError(); number++) {
        System.out.println(add(Path.of(arguments[0]), arguments[1], number));
      }
    }
  }

  private static String add(Path folder, String writer, int number) {
    String source = "sentence " + number + " of " + writer;
    MemoryFiles.append(
        folder.resolve(FILES.get(number % FILES.size())),
        "en",
        "de",
        new TextPair(source, TRANSLATION));
    return source;
  }

  private List<String> sources() {
    List<TextPair> pairs =
        MemoryFiles.read(
            FILES.stream().map(folder::resolve).toList(), "en", "de", null, Progress.SILENT);
    assertThat(pairs).extracting(TextPair::target).containsOnly(TRANSLATION);
    return pairs.stream().map(TextPair::source).toList();
  }

  @Test
  void threadsLoseNothing() {
    List<String> added =
        IntStream.range(0, 4)
            .mapToObj(
                thread ->
                    CompletableFuture.supplyAsync(
                        () ->
                            IntStream.range(0, 10)
                                .mapToObj(number -> add(folder, "thread " + thread, number))
                                .toList(),
                        task -> new Thread(task).start()))
            .toList()
            .stream()
            .flatMap(thread -> thread.join().stream())
            .toList();
    assertThat(sources()).containsExactlyInAnyOrderElementsOf(added);
  }

  @Test
  @Tag("slow")
  void killedProcessesLoseNothingThatTheyAcknowledged() throws IOException, InterruptedException {
    Random random = new Random(24);
    List<String> acknowledged = new ArrayList<>();
    for (int round = 0; round < 6; round++) {
      List<Process> writers = List.of(start("first " + round), start("second " + round));
      try {
        List<BufferedReader> outputs =
            writers.stream().map(writer -> writer.inputReader(UTF_8)).toList();
        for (int number = 0, last = FILES.size() + random.nextInt(20); number < last; number++) {
          outputs.forEach(output -> acknowledged.add(output.lines().findFirst().orElseThrow()));
          acknowledged.add(add(folder, "the test " + round, number));
        }
        // Unlike the process, its handle leaves the output open.
        writers.forEach(writer -> writer.toHandle().destroyForcibly());
        outputs.forEach(output -> output.lines().forEach(acknowledged::add));
      } finally {
        for (Process writer : writers) {
          writer.destroyForcibly().waitFor();
        }
      }
      assertThat(sources()).containsAll(acknowledged).doesNotHaveDuplicates();
    }
  }

  private Process start(String name) throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            EndlessWriter.class.getName(),
            folder.toString(),
            name)
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }
}
