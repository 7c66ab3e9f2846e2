package org.metataxis.server.protocol;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.metataxis.server.http.Reply;
import org.metataxis.server.http.Route;

/** A file of the jar that anybody may have. */
final class BundledFile {
  /** The page loads and calls nothing but this server, and no text can become markup in it. */
  private static final String POLICY =
      "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; img-src data:;"
          + " form-action 'self'; base-uri 'none'; frame-ancestors 'none'; require-trusted-types-for 'script'";

  private BundledFile() {}

  static Route route(String path, String name, String mediaType) {
    try (InputStream in =
        Objects.requireNonNull(BundledFile.class.getResourceAsStream(name), name)) {
      Reply reply =
          Reply.of(mediaType + "; charset=utf-8", in.readAllBytes())
              .withHeader(Reply.POLICY, POLICY);
      return Route.get(path, call -> reply).open();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
