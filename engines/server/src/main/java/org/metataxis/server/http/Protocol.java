package org.metataxis.server.http;

import java.util.List;

/** Routes that belong together. */
public interface Protocol {
  /** Returns the routes. */
  List<Route> routes();

  /** Tells whether a call is meant for this protocol. By default it is if a route has its path. */
  default boolean claims(Call call) {
    return routes().stream().anyMatch(route -> route.path().matches(call.path()));
  }

  /** Returns an error in the shape that the protocol's clients read. */
  default Reply error(Call call, Refusal refusal) {
    return Reply.json(Json.object().put("error", refusal.words()));
  }
}
