package org.metataxis.server.http;

import java.io.IOException;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jetty.http.MultiPart;
import org.eclipse.jetty.http.MultiPartFormData;
import org.eclipse.jetty.server.Request;
import org.jspecify.annotations.Nullable;

/** A request as a route sees it. Closing it deletes the files that came with it. */
public final class Call implements AutoCloseable {
  private final Request request;
  private final String path;
  private final CallParameters parameters = new CallParameters();
  private Map<String, String> variables = Map.of();
  private MultiPartFormData.@Nullable Parts parts;

  Call(Request request) {
    this.request = request;
    String given = Objects.requireNonNullElse(request.getHttpURI().getCanonicalPath(), "/");
    path =
        given.length() > 1 && given.endsWith("/") ? given.substring(0, given.length() - 1) : given;
  }

  /** Returns the path, without a final slash. */
  public String path() {
    return path;
  }

  /** Returns a variable of the route's path. */
  public String variable(String name) {
    return Objects.requireNonNull(variables.get(name), name);
  }

  /** Returns the parameters that have been read so far; for a route, all. */
  public CallParameters parameters() {
    return parameters;
  }

  /** Returns the file that was uploaded under a name, which must be there. */
  public MultiPart.Part file(String name) {
    MultiPart.Part part = parts == null ? null : parts.getFirst(name);
    if (part == null || part.getFileName() == null) {
      throw Refusal.badRequest("Send the file as the part \"" + name + "\" of multipart/form-data");
    }
    return part;
  }

  /** Returns the server's address as the client sees it, also through a proxy that adds TLS. */
  public String base() {
    return (header("X-Forwarded-Proto").filter("https"::equals).orElse("http") + "://")
        + request.getHttpURI().getAuthority();
  }

  Request request() {
    return request;
  }

  Optional<String> header(String name) {
    return Optional.ofNullable(request.getHeaders().get(name));
  }

  void attach(MultiPartFormData.Parts uploaded) {
    parts = uploaded;
  }

  Reply answerBy(Route route) throws IOException {
    variables = route.path().getPathParams(path);
    return route.action().answer(this);
  }

  @Override
  public void close() {
    if (parts != null) {
      parts.close();
    }
  }
}
