package org.metataxis.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.Socket;
import java.net.URI;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.StringJoiner;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/** Calls a server on loopback. */
public final class HttpCaller {
  private static final String BOUNDARY = "between-the-parts";

  private final HttpClient client =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final URI address;

  /** What came back. */
  public record Answer(int status, HttpHeaders headers, String body) {
    /** Asserts success, and returns the body. */
    public JsonNode json() {
      assertThat(status).as(body).isBetween(200, 201);
      return tree(body);
    }

    /** Asserts a status, and some words in the error's field. */
    public void assertRefused(int expected, String field, String words) {
      assertThat(status).as(body).isEqualTo(expected);
      assertThat(tree(body).path(field).asText()).as(body).contains(words);
    }
  }

  public HttpCaller(URI address) {
    this.address = address;
  }

  /** Reads JSON, in which single quotes may stand for double ones. */
  public static JsonNode tree(String json) {
    try {
      return new ObjectMapper().enable(JsonParser.Feature.ALLOW_SINGLE_QUOTES).readTree(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public Answer get(String path, String... headers) {
    return send("GET", path, "", headers);
  }

  /** Posts JSON, written as for {@link #tree}. */
  public Answer post(String path, String json, String... headers) {
    Stream<String> all =
        Stream.concat(Stream.of("Content-Type", "application/json"), Stream.of(headers));
    return send("POST", path, tree(json).toString(), all.toArray(String[]::new));
  }

  /** Posts names and values as a form. */
  public Answer form(String path, String... fields) {
    StringJoiner body = new StringJoiner("&");
    for (int i = 0; i < fields.length; i += 2) {
      body.add(fields[i] + "=" + URLEncoder.encode(fields[i + 1], StandardCharsets.UTF_8));
    }
    return send("POST", path, body.toString(), "Content-Type", "application/x-www-form-urlencoded");
  }

  /** Posts a file, with further names and values. */
  public Answer upload(String path, String name, String content, String... fields) {
    String part =
        "--" + BOUNDARY + "\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n%s\r\n";
    StringBuilder body =
        new StringBuilder(part.formatted("file", "; filename=\"" + name + "\"", content));
    for (int i = 0; i < fields.length; i += 2) {
      body.append(part.formatted(fields[i], "", fields[i + 1]));
    }
    return send(
        "POST",
        path,
        body + "--" + BOUNDARY + "--\r\n",
        "Content-Type",
        "multipart/form-data; boundary=" + BOUNDARY);
  }

  /** Returns LibreTranslate's translation of an English text into German. */
  public String german(String text) {
    return form("/translate", "q", text, "source", "en", "target", "de")
        .json()
        .get("translatedText")
        .asText();
  }

  public Answer send(String method, String path, String body, String... headers) {
    HttpRequest.Builder request =
        HttpRequest.newBuilder(address.resolve(path))
            .method(method, HttpRequest.BodyPublishers.ofString(body));
    for (int i = 0; i < headers.length; i += 2) {
      request.header(headers[i], headers[i + 1]);
    }
    try {
      HttpResponse<String> response =
          client.send(request.build(), HttpResponse.BodyHandlers.ofString());
      return new Answer(response.statusCode(), response.headers(), response.body());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  /**
   * Sends what a proper client would not, a byte for each character, and returns the whole answer.
   */
  public String raw(String request) throws IOException {
    try (Socket socket = new Socket(address.getHost(), address.getPort())) {
      String closing = request.replaceFirst("\r\n", "\r\nConnection: close\r\n");
      socket.getOutputStream().write(closing.getBytes(StandardCharsets.ISO_8859_1));
      return new String(socket.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  /** Waits for what the server does by itself. */
  public static void await(BooleanSupplier condition) throws InterruptedException {
    Instant end = Instant.now().plusSeconds(120);
    while (!condition.getAsBoolean()) {
      assertThat(Instant.now()).as("the end of patience").isBefore(end);
      Thread.sleep(10);
    }
  }
}
