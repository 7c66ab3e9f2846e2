package org.metataxis.server.protocol;

import java.util.List;
import org.metataxis.server.http.Protocol;
import org.metataxis.server.http.Route;

/** The page on which people translate and correct. */
public final class TranslationPage implements Protocol {
  private final List<Route> routes =
      List.of(
          BundledFile.route("/", "page/index.html", "text/html"),
          BundledFile.route("/page.css", "page/page.css", "text/css"),
          script("page.js"),
          script("sentence.js"),
          script("server.js"));

  private static Route script(String name) {
    return BundledFile.route("/" + name, "page/" + name, "text/javascript");
  }

  @Override
  public List<Route> routes() {
    return routes;
  }
}
