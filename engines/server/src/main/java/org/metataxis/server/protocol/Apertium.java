package org.metataxis.server.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.eclipse.jetty.http.HttpStatus;
import org.metataxis.core.engine.Glossary;
import org.metataxis.server.http.Call;
import org.metataxis.server.http.CallParameters;
import org.metataxis.server.http.Json;
import org.metataxis.server.http.Protocol;
import org.metataxis.server.http.Refusal;
import org.metataxis.server.http.Reply;
import org.metataxis.server.http.Route;
import org.metataxis.server.service.AskedLanguages;
import org.metataxis.server.service.Services;
import org.metataxis.server.service.TextFormat;
import org.metataxis.server.service.TextOrder;

/** The two routes of Apertium APy that OmegaT and Okapi call. */
public final class Apertium implements Protocol {
  private static final String PAIR = "langpair";

  private final Services services;
  private final List<Route> routes =
      List.of(
          Route.getOrPost("/translate", this::translate),
          Route.getOrPost("/listPairs", call -> pairs()).open());

  /** Takes what it works with. */
  public Apertium(Services services) {
    this.services = services;
  }

  @Override
  public List<Route> routes() {
    return routes;
  }

  /** LibreTranslate has {@code /translate} too, but names the languages otherwise. */
  @Override
  public boolean claims(Call call) {
    return call.path().equals("/translate")
        ? call.parameters().has(PAIR)
        : Protocol.super.claims(call);
  }

  private Reply translate(Call call) {
    CallParameters given = call.parameters();
    String[] languages = given.get(PAIR).split("\\|", -1);
    if (languages.length != 2) {
      throw Refusal.badRequest("The parameter " + PAIR + " must name two languages, as in en|de");
    }
    boolean html = given.choice("format", "txt", "text", "html", "html-noent").startsWith("html");
    TextOrder order =
        new TextOrder(
            List.of(given.getAll("q").get(0)),
            new AskedLanguages(languages[0], languages[1]),
            html ? TextFormat.HTML : TextFormat.TEXT,
            Glossary.EMPTY,
            0);
    return success(
        Json.object().put("translatedText", services.texts().translate(order).get(0).text()));
  }

  private Reply pairs() {
    return success(
        Json.array(
            services.models().pairs(),
            pair ->
                Json.object()
                    .put("sourceLanguage", pair.source().replace('-', '_'))
                    .put("targetLanguage", pair.target().replace('-', '_'))));
  }

  private static Reply success(JsonNode data) {
    return Reply.json(
        Json.object()
            .put("responseStatus", HttpStatus.OK_200)
            .putNull("responseDetails")
            .set("responseData", data));
  }

  /** APy writes the first four fields, and its clients read the others. */
  @Override
  public Reply error(Call call, Refusal refusal) {
    return Reply.json(
        Json.object()
            .put("status", "error")
            .put("code", refusal.status())
            .put("message", HttpStatus.getMessage(refusal.status()))
            .put("explanation", refusal.words())
            .put("responseStatus", refusal.status())
            .put("responseDetails", refusal.words())
            .putNull("responseData"));
  }
}
