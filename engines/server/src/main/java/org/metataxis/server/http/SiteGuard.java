package org.metataxis.server.http;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jetty.server.Handler;
import org.eclipse.jetty.server.Request;
import org.eclipse.jetty.server.handler.CrossOriginHandler;

/**
 * Keeps out other sites' pages in the user's browser. Such a page shows in the {@code Origin}, or
 * in the {@code Host} if its site has pointed its own name at this machine.
 *
 * @param hosts the names of this server, besides its addresses and {@code localhost}
 * @param origins the other sites that may call it; in either set, {@code *} stands for all
 */
public record SiteGuard(Set<String> hosts, Set<String> origins) {
  /** Stands for every host or origin. */
  public static final String ANY = "*";

  private static final Pattern ADDRESS =
      Pattern.compile("localhost|\\d{1,3}(\\.\\d{1,3}){3}|\\[[0-9a-f:.]+]");

  /** Spells the names as browsers send them. */
  public SiteGuard {
    hosts = normalized(hosts);
    origins = normalized(origins);
  }

  private static Set<String> normalized(Set<String> names) {
    return names.stream()
        .map(name -> name.toLowerCase(Locale.ROOT).replaceFirst("/$", ""))
        .collect(Collectors.toUnmodifiableSet());
  }

  void check(Call call) {
    String host = Request.getServerName(call.request()).toLowerCase(Locale.ROOT);
    if (!ADDRESS.matcher(host).matches() && !allows(hosts, host)) {
      throw Refusal.forbidden("The server is not set to answer under the name " + host);
    }
    if (!call.header("Origin")
        .map(origin -> isWelcome(origin, call))
        .orElseGet(() -> !isEmbedded(call))) {
      throw Refusal.forbidden("The server is not set to answer the pages of other sites");
    }
  }

  private boolean isWelcome(String origin, Call call) {
    return origin.replaceFirst("^https?://", "").equalsIgnoreCase(call.header("Host").orElse(""))
        || allows(origins, origin.toLowerCase(Locale.ROOT));
  }

  /** Another site's pictures, scripts and frames come without an origin. A link to us is fine. */
  private static boolean isEmbedded(Call call) {
    return call.header("Sec-Fetch-Site").filter(site -> site.endsWith("-site")).isPresent()
        && call.header("Sec-Fetch-Dest").filter("document"::equals).isEmpty();
  }

  private static boolean allows(Set<String> names, String name) {
    return names.contains(name) || names.contains(ANY);
  }

  /** Lets browsers show a handler's answers to the origins that are allowed. */
  public Handler sharing(Handler handler) {
    if (origins.isEmpty()) {
      return handler;
    }
    CrossOriginHandler sharing = new CrossOriginHandler();
    sharing.setAllowedOriginPatterns(
        origins.stream()
            .map(origin -> origin.equals(ANY) ? ANY : Pattern.quote(origin))
            .collect(Collectors.toSet()));
    sharing.setAllowedMethods(Set.of("GET", "POST", "DELETE"));
    sharing.setAllowedHeaders(Set.of("Authorization", "Content-Type"));
    sharing.setAllowCredentials(false);
    sharing.setHandler(handler);
    return sharing;
  }
}
