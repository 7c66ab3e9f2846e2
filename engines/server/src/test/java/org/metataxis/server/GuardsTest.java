package org.metataxis.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.core.work.Progress;
import org.metataxis.server.http.FaultLog;
import org.metataxis.server.http.Refusal;
import org.metataxis.server.service.ServerLimits;

/** Who may call, and what bad input gets. */
class GuardsTest {
  private static final String KEY = "sesame";
  private static final String FRIEND = "https://friend.test";
  private static final String TEXT = "{'q':'tree','source':'en','target':'de','api_key':'sesame'}";

  private static RunningServer server;
  private static HttpCaller http;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    server =
        RunningServer.of(
            folder,
            new Access(Access.LOOPBACK, 0, KEY, Set.of("MT.test"), Set.of(FRIEND)),
            ServerLimits.DEFAULT,
            WordModels.train(folder.resolve("en-de"), "en", "de", WordModels.GERMAN));
    http = server.http();
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
  }

  @AfterEach
  void nothingWasLogged() {
    assertThat(server.log()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "/translate",
        "/translate_file",
        "/detect",
        "/suggest",
        "/api/translate",
        "/api/explain",
        "/v2/translate",
        "/v2/usage",
        "/v2/glossaries",
        "/v2/document"
      })
  void workNeedsTheWholeKey(String path) {
    for (String key : List.of("", "sesam", "sesame1", "SESAME")) {
      HttpCaller.Answer answer = http.form(path, "api_key", key);
      assertThat(answer.status()).isEqualTo(403);
      assertThat(answer.body()).contains("API key");
    }
  }

  @Test
  void theKeyMayStandWhereverAClientPutsIt() {
    for (String name : List.of("api_key", "apiKey", "auth_key", "key")) {
      assertThat(http.form("/detect", "q", "tree", name, KEY).status()).isEqualTo(200);
    }
    assertThat(http.get("/metrics").status()).isEqualTo(403);
    assertThat(http.get("/metrics", "Authorization", "Bearer " + KEY).body())
        .doesNotContain(KEY)
        .contains("metataxis_");
  }

  @ParameterizedTest
  @CsvSource({
    "localhost:1,200",
    "127.0.0.1,200",
    "[::1]:1,200",
    "mt.test,200",
    "other.test,403",
    "localhost.other.test,403",
    "127.0.0.1.other.test,403"
  })
  void onlyItsOwnNamesAreAnswered(String host, int status) throws IOException {
    assertThat(
            http.raw(
                "GET /languages HTTP/1.1\r\nHost: "
                    + host
                    + "\r\nX-Forwarded-Host: localhost\r\n\r\n"))
        .startsWith("HTTP/1.1 " + status);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "https://other.test",
        "null",
        "http://127.0.0.1:1",
        "https://friend.test.other.test",
        "https://friendXtest"
      })
  void anotherSiteIsRefusedEvenWithTheKey(String origin) {
    for (String path : List.of("/translate", "/suggest")) {
      HttpCaller.Answer answer = http.post(path, TEXT, "Origin", origin);
      answer.assertRefused(403, "error", "other sites");
      assertThat(answer.headers().firstValue("Access-Control-Allow-Origin")).isEmpty();
    }
  }

  @Test
  void anotherSiteMayLinkToItButNotEmbedIt() {
    assertThat(http.get("/", "Sec-Fetch-Site", "cross-site", "Sec-Fetch-Dest", "document").status())
        .isEqualTo(200);
    assertThat(
            http.get("/languages", "Sec-Fetch-Site", "same-site", "Sec-Fetch-Dest", "script")
                .status())
        .isEqualTo(403);
  }

  @Test
  void itsOwnPageAndAnAllowedSiteAreAnswered() {
    assertThat(http.post("/translate", TEXT, "Origin", server.url()).status()).isEqualTo(200);
    for (HttpCaller.Answer answer :
        List.of(
            http.send(
                "OPTIONS",
                "/translate",
                "",
                "Origin",
                FRIEND,
                "Access-Control-Request-Method",
                "POST"),
            http.post("/translate", TEXT, "Origin", FRIEND))) {
      assertThat(answer.status()).isEqualTo(200);
      assertThat(answer.headers().firstValue("Access-Control-Allow-Origin")).hasValue(FRIEND);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "application/json | {\"q\": | line 1",
        "application/json | [] | JSON object",
        "application/json | {} {} | not valid JSON",
        "application/json | {\"q\":\"\",\"target\":\"de\"} | q is missing or empty",
        "application/json | {\"q\":{},\"target\":\"de\"} | q must be text",
        "application/json | {\"q\":[null],\"target\":\"de\"} | q must be text",
        "application/json | {\"q\":\"\\ud800\",\"target\":\"de\"} | surrogate",
        "application/x-www-form-urlencoded | q=%ff&target=de | UTF-8",
        "application/x-www-form-urlencoded | q=%z&target=de | percent-encoded",
        "application/x-www-form-urlencoded | q=a | target is missing",
        "application/x-www-form-urlencoded | q=a&target=de&target=fr | one value",
        "application/x-www-form-urlencoded | q=a&target=<b> | its code",
        "application/x-www-form-urlencoded | q=a&target=de&format=pdf | text, html",
        "application/x-www-form-urlencoded | q=a&target=de&alternatives=-1 | whole number",
        "multipart/form-data | q | multipart",
        "multipart/form-data; boundary=b | --b | multipart"
      })
  void badInputIsToldItsFault(String type, String body, String words) {
    http.send("POST", "/translate?key=" + KEY, body, "Content-Type", type)
        .assertRefused(400, "error", words);
  }

  @Test
  void wrongPathsAndMethodsHaveTheProtocolsShape() throws IOException {
    http.get("/suggest?q=a&s=b&target=de&key=" + KEY).assertRefused(405, "error", "POST");
    http.get("/nothing").assertRefused(404, "error", "nothing at this path");
    http.get("/v2/nothing").assertRefused(404, "message", "nothing at this path");
    http.get("/translate_file").assertRefused(405, "error", "POST");
    assertThat(http.raw("GET /v2/a%2f..%2fb HTTP/1.1\r\nHost: localhost\r\n\r\n"))
        .contains(" 400 ", "{\"message\":");
    assertThat(http.raw("no HTTP\r\n\r\n")).startsWith("HTTP/1.1 400").endsWith("}");
  }

  @Test
  void noMixtureOfOddValuesIsTheServersFault() {
    List<String> paths =
        List.of(
            "/translate",
            "/detect",
            "/suggest",
            "/v2/translate",
            "/v2/glossaries",
            "/api/translate",
            "/api/explain");
    List<String> scraps =
        List.of(
            "tree",
            "Red",
            " ",
            "\n",
            "\r",
            "\t",
            "\0",
            "\u001f",
            "\u0085",
            "\u2028",
            "\ufeff",
            "\ufffc",
            "😀",
            "树",
            ".",
            "%s",
            "{0}",
            "{{",
            "<",
            ">",
            "&",
            "<b>",
            "</b>",
            "<x/>",
            "<!--",
            "<![CDATA[",
            "&#0;",
            "&amp;",
            "\"",
            "\\",
            ",",
            "a:");
    Random random = new Random(1);
    for (int i = 0; i < 210; i++) {
      String text =
          random
              .ints(1 + random.nextInt(6), 0, scraps.size())
              .mapToObj(scraps::get)
              .collect(Collectors.joining());
      List<String> fields =
          new ArrayList<>(
              List.of("key", KEY, "target", "de", "target_lang", "de", "source_lang", "en"));
      Stream.of("q", "s", "text", "entries", "name")
          .forEach(name -> fields.addAll(List.of(name, text)));
      fields.addAll(List.of("format", random.nextBoolean() ? "html" : "text", "alternatives", "2"));
      fields.addAll(
          List.of(
              "tag_handling",
              random.nextBoolean() ? "xml" : "",
              "split_sentences",
              "" + random.nextInt(2)));
      String path = paths.get(i % paths.size());
      assertThat(http.form(path, fields.toArray(String[]::new)).status())
          .as("%s %s %s", path, fields, server.log())
          .isLessThan(500);
    }
  }

  @Test
  void aFaultIsLoggedWithoutItsMessage() {
    List<String> log = new ArrayList<>();
    Progress logger =
        new Progress() {
          @Override
          public void warn(String message) {
            log.add(message);
          }
        };
    Refusal refusal =
        new FaultLog(logger).refusalFor("Work", new IllegalStateException("private words"));
    assertThat(refusal.status()).isEqualTo(500);
    assertThat(log).singleElement().asString().contains("IllegalStateException", "GuardsTest");
    assertThat(log + refusal.words()).doesNotContain("private");
  }
}
