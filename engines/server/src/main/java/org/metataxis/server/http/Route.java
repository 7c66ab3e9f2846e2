package org.metataxis.server.http;

import java.io.IOException;
import java.util.Set;
import org.eclipse.jetty.http.pathmap.UriTemplatePathSpec;

/**
 * What answers at a path.
 *
 * @param path may have variables, as in {@code /v2/glossaries/{id}}
 * @param needsKey whether a server that has a key asks for it here
 */
public record Route(
    Set<String> methods, UriTemplatePathSpec path, boolean needsKey, Action action) {
  /** The work of a route. */
  @FunctionalInterface
  public interface Action {
    /** Answers a call, or throws a {@link Refusal}. */
    Reply answer(Call call) throws IOException;
  }

  /** Answers GET, and HEAD with it. */
  public static Route get(String path, Action action) {
    return of(path, action, "GET", "HEAD");
  }

  /** Answers POST. */
  public static Route post(String path, Action action) {
    return of(path, action, "POST");
  }

  /** Answers both, for what changes nothing and is asked in either way. */
  public static Route getOrPost(String path, Action action) {
    return of(path, action, "GET", "HEAD", "POST");
  }

  /** Answers DELETE. */
  public static Route delete(String path, Action action) {
    return of(path, action, "DELETE");
  }

  private static Route of(String path, Action action, String... methods) {
    return new Route(Set.of(methods), new UriTemplatePathSpec(path), true, action);
  }

  /** Returns the same route for callers without the key too. */
  public Route open() {
    return new Route(methods, path, false, action);
  }
}
