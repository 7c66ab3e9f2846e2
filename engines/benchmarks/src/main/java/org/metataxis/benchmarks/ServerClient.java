package org.metataxis.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.metataxis.server.http.Json;
import org.metataxis.server.service.LanguagePair;

/** Calls a server on loopback, over connections that stay open. */
record ServerClient(URI address) {
  static final int CLIENTS = 16;

  /** Posts a form and returns the answer, which must be a success. */
  JsonNode post(String path, String form) {
    try {
      HttpURLConnection connection =
          (HttpURLConnection) address.resolve(path).toURL().openConnection();
      connection.setDoOutput(true);
      connection.getOutputStream().write(form.getBytes(StandardCharsets.UTF_8));
      try (InputStream in = connection.getInputStream()) {
        return Json.parse(new String(in.readAllBytes(), StandardCharsets.UTF_8), path);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Translates as a client of LibreTranslate does. */
  String translate(String text, LanguagePair pair) {
    String form = "source=" + pair.source() + "&target=" + pair.target() + "&q=" + encoded(text);
    return post("/translate", form).required("translatedText").asText();
  }

  static String encoded(String text) {
    return URLEncoder.encode(text, StandardCharsets.UTF_8);
  }
}
