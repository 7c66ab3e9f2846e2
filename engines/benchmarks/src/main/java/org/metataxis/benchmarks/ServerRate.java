package org.metataxis.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.stream.IntStream;
import org.metataxis.base.threads.Workers;
import org.metataxis.server.service.LanguagePair;

/**
 * The rates of the command and of the server on the same paragraphs, each in a new JVM with one
 * thread per processor. The first third warms the JVM up, and is not timed.
 */
record ServerRate(Path model, LanguagePair pair, List<String> paragraphs, Path scratch) {
  /** The translations, and when the first, the second and so on was done. */
  private record Pass(List<String> translations, List<Long> nanos) {
    double rate() {
      int warm = nanos.size() / 3;
      return (nanos.size() - 1 - warm) * 1e9 / (nanos.get(nanos.size() - 1) - nanos.get(warm));
    }
  }

  List<String> rows() throws IOException, InterruptedException {
    Pass command = command();
    Pass server = server();
    long equal =
        IntStream.range(0, paragraphs.size())
            .filter(i -> command.translations().get(i).equals(server.translations().get(i)))
            .count();
    return List.of(
        Page.row("paragraphs a second, `translate` | %.1f", command.rate()),
        Page.row(
            "the same through the server, with %d clients | %.1f",
            ServerClient.CLIENTS, server.rate()),
        Page.row(
            "the server's share of the command's rate | %.0f%%",
            100 * server.rate() / command.rate()),
        Page.row("translations that equal the command's | %,d of %,d", equal, paragraphs.size()));
  }

  private static Process start(Object... arguments) throws IOException {
    return new ProcessBuilder(Launcher.command(arguments))
        .redirectError(ProcessBuilder.Redirect.INHERIT)
        .start();
  }

  private Pass command() throws IOException, InterruptedException {
    Path text =
        Files.writeString(scratch.resolve("text.txt"), String.join("\n\n", paragraphs) + "\n");
    Pass pass = new Pass(new ArrayList<>(), new ArrayList<>());
    Process process = start("translate", model, text);
    try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
      for (String line = out.readLine(); line != null; line = out.readLine()) {
        pass.translations().add(line);
        pass.nanos().add(System.nanoTime());
        out.readLine();
      }
    }
    if (process.waitFor() != 0) {
      throw new IOException("The command failed");
    }
    return pass;
  }

  private Pass server() throws IOException, InterruptedException {
    Process process =
        start("serve", model, "--port", 0, "--glossaries", scratch.resolve("glossaries"));
    try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
      String greeting = Objects.requireNonNull(out.readLine(), "The server did not start");
      ServerClient client =
          new ServerClient(URI.create(greeting.substring(greeting.indexOf("http"))));
      String[] translations = new String[paragraphs.size()];
      Queue<Long> nanos = new ConcurrentLinkedQueue<>();
      new Workers(ServerClient.CLIENTS)
          .forEach(
              translations.length,
              i -> {
                translations[i] = client.translate(paragraphs.get(i), pair);
                nanos.add(System.nanoTime());
              });
      return new Pass(List.of(translations), nanos.stream().sorted().toList());
    } finally {
      process.toHandle().destroy();
      process.waitFor();
    }
  }
}
