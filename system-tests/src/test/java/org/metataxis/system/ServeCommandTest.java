package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.cli.Run;
import org.metataxis.server.HttpCaller;

/** The command's flags, and what signals do to it. */
class ServeCommandTest {
  private static final int KILLS = Integer.getInteger("metataxis.kills", 3);
  private static final int CLIENTS = 3;

  private static SmallModel model;

  @TempDir Path folder;

  @BeforeAll
  static void train(@TempDir Path shared) throws IOException {
    model = SmallModel.trainedIn(shared);
  }

  private Run serve(Object... flags) {
    Stream<Object> command = Stream.of("serve", "--glossaries", folder, model.directory());
    return Run.of(Stream.concat(command, Stream.of(flags)).toArray());
  }

  @Test
  void wrongUsageIsRefusedBeforeAnythingIsServed() throws IOException {
    serve("--host", "0.0.0.0").assertRefused("--api-key", "--no-api-key");
    serve("--api-key", "").assertRefused("empty");
    serve("--allow-origin", "example.org").assertRefused("https://example.org");
    serve("--port", 70_000).assertRefused("65535");
    serve(folder.resolve("absent"), "--port", 0).assertRefused("absent");
    serve(model.directory(), "--port", 0, "--memory", folder.resolve("a.tsv"))
        .assertRefused("a.tsv", ".tmx");
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"))) {
      serve("--port", taken.getLocalPort())
          .assertRefused("Cannot listen", "port " + taken.getLocalPort());
    }
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void itGivesTheCommandsTextAndFinishesItOnSigterm() throws Exception {
    String text = "Two hounds. The file!\n\n  one horse\n";
    Path page =
        model.file(
            "page.html", "<p>Two <b>hounds</b> &amp; <code>the file</code></p>\n".repeat(300));
    try (ServerProcess server = ServerProcess.start(folder, "serve", model.directory())) {
      HttpCaller http = server.http();
      assertThat(http.german(text))
          .isEqualTo(Run.withInput(text, "translate", model.directory()).out());
      http.form("/suggest", "q", "a", "s", "b", "target", "de")
          .assertRefused(403, "error", "without a memory");
      http.form(
              "/v2/glossaries",
              "name",
              "a",
              "source_lang",
              "en",
              "target_lang",
              "de",
              "entries",
              "a\tb")
          .json();
      JsonNode handle =
          http.upload("/v2/document", "page.html", Files.readString(page), "target_lang", "de")
              .json();

      server.process().toHandle().destroy();

      HttpCaller.await(() -> http.get("/health").status() == 503);
      String document = "/v2/document/" + handle.get("document_id").asText();
      String key = "?document_key=" + handle.get("document_key").asText();
      HttpCaller.await(() -> http.get(document + key).json().get("status").asText().equals("done"));
      String translated = http.get(document + "/result" + key).body();
      assertThat(translated)
          .contains("Hunde")
          .isEqualTo(Run.of("translate", model.directory(), page).out());
      server.process().waitFor();
      assertThat(server.log()).hasContent("Stopping once the running translations are done");
      assertThat(folder.resolve("temporary")).isEmptyDirectory();
      assertThat(folder.resolve("metataxis/glossaries")).isNotEmptyDirectory();
    }
  }

  @Test
  @Tag("slow")
  void killsDuringCorrectionsLoseNoneThatWasAcknowledged() throws Exception {
    Object[] command = {"serve", model.directory(), "--memory", folder.resolve("new/memory.tmx")};
    Set<Integer> acknowledged = ConcurrentHashMap.newKeySet();
    AtomicInteger sent = new AtomicInteger();
    Random random = new Random(1);
    ExecutorService threads = Executors.newFixedThreadPool(CLIENTS);
    for (int kill = 0; kill < KILLS; kill++) {
      List<Future<?>> clients = new ArrayList<>();
      try (ServerProcess server = ServerProcess.start(folder, command)) {
        int enough = acknowledged.size() + 1 + random.nextInt(20);
        for (int i = 0; i < CLIENTS; i++) {
          clients.add(threads.submit(() -> correctUntilKilled(server.http(), sent, acknowledged)));
        }
        HttpCaller.await(() -> acknowledged.size() >= enough);
      }
      for (Future<?> client : clients) {
        client.get();
      }
    }
    threads.shutdown();
    try (ServerProcess server = ServerProcess.start(folder, command)) {
      assertThat(acknowledged)
          .allSatisfy(
              number ->
                  assertThat(server.http().german(source(number))).isEqualTo(correction(number)));
    }
    System.out.printf(
        "%d kills, %d corrections sent, %d acknowledged%n", KILLS, sent.get(), acknowledged.size());
  }

  private static void correctUntilKilled(
      HttpCaller http, AtomicInteger sent, Set<Integer> acknowledged) {
    try {
      while (true) {
        int number = sent.incrementAndGet();
        http.form(
                "/suggest",
                "q",
                source(number),
                "s",
                correction(number),
                "source",
                "en",
                "target",
                "de")
            .json();
        acknowledged.add(number);
      }
    } catch (UncheckedIOException expected) {
      // The server is gone.
    }
  }

  /** Numbers are spelled in letters, so that no correction can be made from another. */
  private static String source(int number) {
    return "the table " + letters(number, 'a');
  }

  private static String correction(int number) {
    return "die Tafel " + letters(number, 'k');
  }

  private static String letters(int number, char zero) {
    return String.valueOf(number)
        .chars()
        .mapToObj(digit -> Character.toString(digit - '0' + zero))
        .collect(Collectors.joining());
  }
}
