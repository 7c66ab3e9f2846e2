package org.metataxis.server.protocol;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.metataxis.server.http.Call;
import org.metataxis.server.http.CallParameters;
import org.metataxis.server.http.Json;
import org.metataxis.server.http.Reply;
import org.metataxis.server.http.Route;
import org.metataxis.server.service.ServerLimits;
import org.metataxis.server.service.Services;
import org.metataxis.server.service.TextAnswer;
import org.metataxis.server.service.TextFormat;
import org.metataxis.server.service.TextOrder;

/** DeepL's translation of texts, and its count of them. */
record DeepLTexts(Services services) {
  /** What DeepL reports to an account without a quota. */
  private static final long NO_LIMIT = 1_000_000_000_000L;

  List<Route> routes() {
    return List.of(
        Route.getOrPost("/v2/translate", this::translate),
        Route.getOrPost("/v2/usage", call -> usage()));
  }

  private Reply translate(Call call) {
    CallParameters given = call.parameters();
    List<String> texts = given.getAll("text");
    DeepLOptions options = DeepLOptions.of(given, services.glossaries());
    List<TextAnswer> answers =
        services
            .texts()
            .translate(
                new TextOrder(texts, options.direction(), formatOf(given), options.glossary(), 0));
    ObjectNode json = Json.object();
    ArrayNode translations = json.putArray("translations");
    for (int i = 0; i < texts.size(); i++) {
      translations
          .addObject()
          .put(
              "detected_source_language", LanguageNames.deepLSource(answers.get(i).pair().source()))
          .put("text", answers.get(i).text())
          .put("billed_characters", ServerLimits.lengthOf(texts.get(i)));
    }
    return Reply.json(json);
  }

  private static TextFormat formatOf(CallParameters given) {
    boolean splits = !given.choice("split_sentences", "1", "0", "nonewlines").equals("0");
    return switch (given.choice("tag_handling", "none", "xml", "html")) {
      case "html" -> TextFormat.HTML;
      case "xml" ->
          new TextFormat.Xml(
              given.names("ignore_tags"),
              given.names("splitting_tags"),
              given.names("non_splitting_tags"));
      default -> splits ? TextFormat.TEXT : TextFormat.LINES;
    };
  }

  private Reply usage() {
    return Reply.json(
        Json.object()
            .put("character_count", services.characters().sum())
            .put("character_limit", NO_LIMIT));
  }
}
