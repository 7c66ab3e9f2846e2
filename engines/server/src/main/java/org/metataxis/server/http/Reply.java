package org.metataxis.server.http;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** An answer to a request. */
public record Reply(int status, Map<String, String> headers, byte[] body) {
  /** The header that says what a page may load and run. */
  public static final String POLICY = "Content-Security-Policy";

  /** Unless it says otherwise, an answer runs no script, and no other site can embed it. */
  private static final Map<String, String> PRECAUTIONS =
      Map.ofEntries(
          Map.entry(POLICY, "default-src 'none'; frame-ancestors 'none'"),
          Map.entry("Cache-Control", "no-store"),
          Map.entry("Cross-Origin-Resource-Policy", "same-origin"),
          Map.entry("Referrer-Policy", "same-origin"),
          Map.entry("X-Content-Type-Options", "nosniff"));

  /** Answers with bytes of a media type. */
  public static Reply of(String mediaType, byte[] body) {
    return new Reply(HttpStatus.OK_200, Map.of("Content-Type", mediaType), body);
  }

  /** Answers with a text of a media type. */
  public static Reply text(String mediaType, String text) {
    return of(mediaType + "; charset=utf-8", text.getBytes(StandardCharsets.UTF_8));
  }

  /** Answers with JSON. */
  public static Reply json(JsonNode value) {
    return of("application/json; charset=utf-8", Json.bytes(value));
  }

  /** Answers that all went well, and nothing else. */
  public static Reply empty() {
    return new Reply(HttpStatus.NO_CONTENT_204, Map.of(), new byte[0]);
  }

  /** Answers with a file that a browser saves, and never shows. */
  public static Reply attachment(String name, String mediaType, byte[] content) {
    String encoded =
        URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20").replace("*", "%2A");
    return of(mediaType, content)
        .withHeader("Content-Disposition", "attachment; filename*=UTF-8''" + encoded);
  }

  /** Returns the same with another status. */
  public Reply withStatus(int other) {
    return new Reply(other, headers, body);
  }

  /** Returns the same with one more header. */
  public Reply withHeader(String name, String value) {
    Map<String, String> more = new HashMap<>(headers);
    more.put(name, value);
    return new Reply(status, more, body);
  }

  void send(Response response, Callback callback) {
    response.setStatus(status);
    PRECAUTIONS.forEach(response.getHeaders()::put);
    headers.forEach(response.getHeaders()::put);
    response.write(true, ByteBuffer.wrap(body), callback);
  }
}
