package org.metataxis.server.http;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.eclipse.jetty.http.HttpHeader;
import org.eclipse.jetty.http.HttpStatus;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.Response;
import org.eclipse.jetty.util.Callback;

/** Leads each request through the guards to its route, and words failures as its protocol does. */
public final class Router extends Handler.Abstract {
  private final List<Protocol> protocols;
  private final SiteGuard sites;
  private final BodyReader bodies;
  private final ApiKey key;
  private final RequestMetrics metrics;
  private final FaultLog faults;

  /** Takes the protocols. A call goes to the first that claims it, or else to the last. */
  public Router(
      List<Protocol> protocols,
      SiteGuard sites,
      BodyReader bodies,
      ApiKey key,
      RequestMetrics metrics,
      FaultLog faults) {
    this.protocols = List.copyOf(protocols);
    this.sites = sites;
    this.bodies = bodies;
    this.key = key;
    this.metrics = metrics;
    this.faults = faults;
  }

  @Override
  public boolean handle(Request request, Response response, Callback callback) {
    String name = "other";
    Reply reply;
    try (Call call = new Call(request)) {
      try {
        call.parameters().addForm(Objects.toString(request.getHttpURI().getQuery(), ""));
        sites.check(call);
        bodies.read(call);
        Route route = routeOf(call, response);
        name = route.path().getDeclaration();
        if (route.needsKey()) {
          key.check(call);
        }
        reply = call.answerBy(route);
      } catch (IOException | RuntimeException | VirtualMachineError e) {
        reply = error(call, faults.refusalFor("A request to " + name, e));
      }
    }
    metrics.add(name, reply.status(), System.nanoTime() - request.getBeginNanoTime());
    reply.send(response, callback);
    return true;
  }

  /** Answers what Jetty refuses by itself, such as a malformed header. */
  public boolean handleError(Request request, Response response, Callback callback) {
    // Jetty takes a first line that is no HTTP for another version of it, and clients retry a 5xx.
    int status =
        response.getStatus() == HttpStatus.HTTP_VERSION_NOT_SUPPORTED_505
            ? HttpStatus.BAD_REQUEST_400
            : response.getStatus();
    try (Call call = new Call(request)) {
      error(call, new Refusal(status, HttpStatus.getMessage(status))).send(response, callback);
    }
    return true;
  }

  private Route routeOf(Call call, Response response) {
    List<Route> here =
        protocolOf(call).routes().stream()
            .filter(route -> route.path().matches(call.path()))
            .toList();
    if (here.isEmpty()) {
      throw Refusal.notFound("There is nothing at this path");
    }
    String method = call.request().getMethod();
    for (Route route : here) {
      if (route.methods().contains(method)) {
        return route;
      }
    }
    String allowed =
        here.stream()
            .flatMap(route -> route.methods().stream())
            .sorted()
            .collect(Collectors.joining(", "));
    response.getHeaders().put(HttpHeader.ALLOW, allowed);
    throw new Refusal(HttpStatus.METHOD_NOT_ALLOWED_405, "This path takes " + allowed);
  }

  private Protocol protocolOf(Call call) {
    return protocols.stream()
        .filter(protocol -> protocol.claims(call))
        .findFirst()
        .orElse(protocols.get(protocols.size() - 1));
  }

  private Reply error(Call call, Refusal refusal) {
    Reply reply = protocolOf(call).error(call, refusal).withStatus(refusal.status());
    return refusal.status() == HttpStatus.TOO_MANY_REQUESTS_429
        ? reply.withHeader("Retry-After", "1")
        : reply;
  }
}
