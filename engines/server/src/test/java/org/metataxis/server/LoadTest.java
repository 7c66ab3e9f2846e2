package org.metataxis.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.server.service.ServerLimits;

/** Limits, queues and stopping. The parser holds translations up, so nothing here is timed. */
class LoadTest {
  private static final Duration AMPLE = Duration.ofMinutes(5);
  private static final ServerLimits SMALL = new ServerLimits(2000, 1000, 1, AMPLE, AMPLE, AMPLE);

  @TempDir static Path folder;
  private static String model;

  private final ExecutorService threads = Executors.newCachedThreadPool();

  @BeforeAll
  static void train() {
    model = WordModels.train(folder.resolve("en-de"), "en", "de", WordModels.GERMAN);
  }

  @AfterEach
  void endThreads() {
    threads.shutdown();
  }

  private static RunningServer start(ServerLimits limits) throws IOException {
    return RunningServer.of(folder, Access.local(0), limits, model);
  }

  /** Uploads a text as DeepL's clients do, and returns the path of its status, with the key. */
  private static String upload(HttpCaller http, String text) {
    JsonNode handle =
        http.upload("/v2/document", "a.txt", text, "source_lang", "en", "target_lang", "de").json();
    return "/v2/document/"
        + handle.get("document_id").asText()
        + "?document_key="
        + handle.get("document_key").asText();
  }

  private static String status(HttpCaller http, String document) {
    return http.get(document).json().get("status").asText();
  }

  @Test
  void whatIsTooLargeIsRefusedInEachProtocolsShape() throws IOException {
    try (RunningServer server = start(SMALL)) {
      HttpCaller http = server.http();
      String most = "树\n".repeat(1000);
      assertThat(http.german(most)).isEqualTo(most);
      http.form("/translate", "q", most + "a", "target", "de")
          .assertRefused(413, "error", "2,000 characters");
      http.form("/v2/translate", "text", most, "text", "a", "target_lang", "de")
          .assertRefused(413, "message", "2,001");
      http.get("/translate?langpair=en%7Cde&q=" + "a".repeat(99_999))
          .assertRefused(413, "responseDetails", "2,000");
      http.upload("/v2/document", "a.txt", "a".repeat(1001), "target_lang", "de")
          .assertRefused(413, "message", "1,000 bytes");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"application/json", "multipart/form-data; boundary=b"})
  void aHugeBodyIsRefusedBeforeItIsSentOrOnceItIsTooLong(String type) throws IOException {
    String head = "POST /translate HTTP/1.1\r\nHost: localhost\r\nContent-Type: " + type + "\r\n";
    int most = type.contains("json") ? SMALL.bodyBytes() : 1000 + (1 << 16);
    String start =
        "--b\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.txt\"\r\n\r\n";
    String body = start + "a".repeat(most + 1 - start.length());
    try (RunningServer server = start(SMALL)) {
      assertThat(server.http().raw(head + "Content-Length: 9999999999\r\n\r\n"))
          .startsWith("HTTP/1.1 413");
      assertThat(
              server
                  .http()
                  .raw(
                      head
                          + "Transfer-Encoding: chunked\r\n\r\n%x\r\n%s\r\n0\r\n\r\n"
                              .formatted(body.length(), body)))
          .startsWith("HTTP/1.1 413");
    }
  }

  @Test
  void aFullQueueRefusesAtOnceAndServesThoseInIt() throws Exception {
    try (RunningServer server = start(SMALL)) {
      HttpCaller http = server.http();
      Future<String> running = threads.submit(() -> http.german("hold tree"));
      server.parser().awaitHeld();
      Future<String> waiting = threads.submit(() -> http.german("green"));
      HttpCaller.await(
          () ->
              http.get("/metrics")
                  .body()
                  .contains("metataxis_translations{queue=\"short texts\"} 2"));
      HttpCaller.Answer refused = http.form("/v2/translate", "text", "tree", "target_lang", "de");
      refused.assertRefused(429, "message", "waiting");
      assertThat(refused.headers().firstValue("Retry-After")).isPresent();
      server.parser().release();
      assertThat(List.of(running.get(), waiting.get(), http.german("house")))
          .containsExactly("hold Baum", "grün", "Haus");
      assertThat(http.get("/metrics").body())
          .contains(
              "requests_total{route=\"/translate\",status=\"200\"} 3",
              "requests_total{route=\"/v2/translate\",status=\"429\"} 1");
    }
  }

  @Test
  void neitherADocumentNorALongTextHoldsUpASentence() throws Exception {
    try (RunningServer server = start(SMALL)) {
      HttpCaller http = server.http();
      String first = upload(http, "hold");
      server.parser().awaitHeld();
      String second = upload(http, "tree");
      Future<String> longText =
          threads.submit(() -> http.german("hold\n\n" + "tree\n\n".repeat(300)));
      server.parser().awaitHeld();

      assertThat(http.german("green tree")).isEqualTo("grün Baum");

      assertThat(List.of(status(http, first), status(http, second)))
          .containsExactly("translating", "queued");
      http.get(first.replace("?", "/result?")).assertRefused(503, "message", "not translated yet");
      http.upload("/translate_file", "a.txt", "tree", "target", "de")
          .assertRefused(429, "error", "files");
      server.parser().release();
      assertThat(longText.get()).endsWith("Baum\n\n");
      HttpCaller.await(() -> status(http, second).equals("done"));
      assertThat(Stream.of(first, second).map(one -> http.get(one.replace("?", "/result?")).body()))
          .containsExactly("hold\n", "Baum\n");
    }
  }

  @Test
  void aTranslationPastItsTimeIsGivenUp() throws IOException {
    Duration none = Duration.ofMillis(-1);
    try (RunningServer server = start(new ServerLimits(2000, 1000, 0, none, none, AMPLE))) {
      for (String format : List.of("text", "html")) {
        server
            .http()
            .form("/translate", "q", "green tree", "target", "de", "format", format)
            .assertRefused(503, "error", "limit");
      }
      server
          .http()
          .upload("/translate_file", "a.txt", "green tree", "target", "de")
          .assertRefused(503, "error", "limit");
    }
  }

  @Test
  void aTranslatedFileExpires() throws Exception {
    try (RunningServer server =
        start(new ServerLimits(2000, 1000, 0, AMPLE, AMPLE, Duration.ZERO))) {
      String document = upload(server.http(), "hold");
      assertThat(server.http().get(document).status()).isEqualTo(200);
      server.parser().release();
      HttpCaller.await(() -> server.http().get(document).status() == 404);
    }
  }

  @Test
  void stoppingRefusesNewWorkAndFinishesTheOld() throws Exception {
    RunningServer server = start(SMALL);
    HttpCaller http = server.http();
    assertThat(http.get("/health").json().get("status").asText()).isEqualTo("ok");
    String document = upload(http, "hold house");
    Future<String> running = threads.submit(() -> http.german("hold tree"));
    server.parser().awaitHeld();
    server.parser().awaitHeld();
    Future<?> stopped =
        threads.submit(
            () -> {
              server.server().close();
              return null;
            });
    HttpCaller.await(() -> http.get("/health").status() == 503);
    http.form("/translate", "q", "tree", "target", "de").assertRefused(503, "error", "stopping");
    server.parser().release();
    assertThat(running.get()).isEqualTo("hold Baum");
    HttpCaller.await(() -> status(http, document).equals("done"));
    assertThat(http.get(document.replace("?", "/result?")).body()).isEqualTo("hold Haus\n");
    stopped.get();
    assertThatThrownBy(() -> http.get("/health")).isInstanceOf(UncheckedIOException.class);
  }
}
