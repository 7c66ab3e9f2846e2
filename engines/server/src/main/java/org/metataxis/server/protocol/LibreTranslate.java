package org.metataxis.server.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jetty.http.MultiPart;
import org.metataxis.core.engine.Glossary;
import org.metataxis.server.http.Call;
import org.metataxis.server.http.CallParameters;
import org.metataxis.server.http.Json;
import org.metataxis.server.http.Protocol;
import org.metataxis.server.http.Refusal;
import org.metataxis.server.http.Reply;
import org.metataxis.server.http.Route;
import org.metataxis.server.service.AskedLanguages;
import org.metataxis.server.service.FileJob;
import org.metataxis.server.service.LanguagePair;
import org.metataxis.server.service.Services;
import org.metataxis.server.service.TextAnswer;
import org.metataxis.server.service.TextFormat;
import org.metataxis.server.service.TextOrder;
import org.metataxis.server.service.UploadedFile;

/** The API of LibreTranslate 1.9. */
public final class LibreTranslate implements Protocol {
  private static final String DOWNLOADS = "/download_file";

  private final Services services;
  private final boolean needsKey;
  private final List<Route> routes =
      List.of(
          Route.getOrPost("/translate", this::translate),
          Route.post("/translate_file", this::translateFile),
          Route.get(DOWNLOADS + "/{id}/{key}/{name}", this::download).open(),
          Route.post("/suggest", this::suggest),
          Route.getOrPost("/detect", this::detect),
          Route.getOrPost("/languages", call -> languages()).open(),
          Route.get("/frontend/settings", call -> settings()).open(),
          Route.get("/spec", call -> specification()).open());

  /** Takes what it works with, and whether clients need a key. */
  public LibreTranslate(Services services, boolean needsKey) {
    this.services = services;
    this.needsKey = needsKey;
  }

  @Override
  public List<Route> routes() {
    return routes;
  }

  static AskedLanguages languagesOf(CallParameters given) {
    return new AskedLanguages(
        given.find("source").map(LanguageNames::ofLibre).orElse(null),
        LanguageNames.ofLibre(given.get("target")));
  }

  private Reply translate(Call call) {
    CallParameters given = call.parameters();
    boolean list = given.isList("q");
    TextOrder order =
        new TextOrder(
            list ? given.getAll("q") : List.of(given.get("q")),
            languagesOf(given),
            given.choice("format", "text", "html").equals("html")
                ? TextFormat.HTML
                : TextFormat.TEXT,
            Glossary.EMPTY,
            given.count("alternatives"));
    List<TextAnswer> answers = services.texts().translate(order);
    Function<Function<TextAnswer, JsonNode>, JsonNode> shapedLikeQ =
        field -> list ? Json.array(answers, field) : field.apply(answers.get(0));
    ObjectNode json = Json.object();
    json.set("translatedText", shapedLikeQ.apply(one -> TextNode.valueOf(one.text())));
    if (order.direction().source() == null) {
      json.set(
          "detectedLanguage",
          shapedLikeQ.apply(one -> detected(one.pair().source(), one.evident())));
    }
    if (order.alternatives() > 0) {
      json.set("alternatives", shapedLikeQ.apply(one -> Json.strings(one.alternatives())));
    }
    return Reply.json(json);
  }

  private Reply suggest(Call call) {
    CallParameters given = call.parameters();
    services.corrections().add(given.get("q"), given.get("s"), languagesOf(given));
    return Reply.json(Json.object().put("success", true));
  }

  private Reply detect(Call call) {
    String text = String.join("\n", call.parameters().getAll("q"));
    if (services.limits().measure(List.of(text)) == 0) {
      throw Refusal.badRequest("The parameter q is empty");
    }
    Optional<String> found = services.models().detect(text);
    String language = found.orElse(services.models().pairs().get(0).source());
    return Reply.json(Json.array(List.of(language), code -> detected(code, found.isPresent())));
  }

  /** Detection names a language or none, so its confidence is all or nothing. */
  private static JsonNode detected(String language, boolean evident) {
    return Json.object()
        .put("language", LanguageNames.libre(language))
        .put("confidence", evident ? 100 : 0);
  }

  private Reply translateFile(Call call) throws IOException {
    MultiPart.Part file = call.file("file");
    FileJob job =
        services
            .files()
            .submit(file, file.getFileName(), languagesOf(call.parameters()), Glossary.EMPTY);
    job.await();
    String url =
        String.join(
            "/",
            call.base() + DOWNLOADS,
            job.id(),
            job.key(),
            "translation" + job.source().ending());
    return Reply.json(Json.object().put("translatedFileUrl", url));
  }

  private Reply download(Call call) throws IOException {
    return services.files().find(call.variable("id"), call.variable("key")).fetch();
  }

  /** Weblate looks for its target among the codes, so one that is no source is listed too. */
  private Reply languages() {
    List<LanguagePair> pairs = services.models().pairs();
    return Reply.json(
        Json.array(
            LanguageNames.all(pairs, LanguageNames::libre),
            code ->
                language(code)
                    .set(
                        "targets",
                        Json.strings(
                            pairs.stream()
                                .filter(pair -> LanguageNames.libre(pair.source()).equals(code))
                                .map(pair -> LanguageNames.libre(pair.target()))
                                .toList()))));
  }

  private static ObjectNode language(String code) {
    return Json.object()
        .put("code", LanguageNames.libre(code))
        .put("name", LanguageNames.name(code));
  }

  private Reply settings() {
    LanguagePair first = services.models().pairs().get(0);
    ObjectNode json =
        Json.object()
            .put("apiKeys", needsKey)
            .put("keyRequired", needsKey)
            .put("suggestions", services.models().learn())
            .put("charLimit", services.limits().characters())
            .put("filesTranslation", true);
    json.set("supportedFilesFormat", Json.strings(UploadedFile.ENDINGS));
    json.putObject("language")
        .setAll(Map.of("source", language(first.source()), "target", language(first.target())));
    return Reply.json(json);
  }

  /** Dialect knows a server of this protocol by the title. */
  private static Reply specification() {
    ObjectNode json = Json.object().put("swagger", "2.0");
    json.putObject("info")
        .put("title", "LibreTranslate")
        .put("version", "1.9")
        .put(
            "description",
            "Metataxis, which speaks this protocol. Its own routes are in /openapi.json.");
    json.putObject("paths");
    return Reply.json(json);
  }
}
