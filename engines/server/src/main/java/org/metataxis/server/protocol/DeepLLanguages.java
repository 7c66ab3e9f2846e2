package org.metataxis.server.protocol;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.stream.Stream;
import org.metataxis.server.http.Call;
import org.metataxis.server.http.Json;
import org.metataxis.server.http.Reply;
import org.metataxis.server.http.Route;
import org.metataxis.server.service.LanguagePair;

/** DeepL's lists of languages. */
record DeepLLanguages(List<LanguagePair> pairs) {
  List<Route> routes() {
    return List.of(
        Route.getOrPost("/v2/languages", this::sourcesOrTargets),
        Route.getOrPost("/v2/glossary-language-pairs", call -> glossaryPairs()),
        Route.get("/v3/languages", this::uses));
  }

  private List<String> sources() {
    return pairs.stream().map(pair -> LanguageNames.deepLSource(pair.source())).distinct().toList();
  }

  private List<String> targets() {
    return pairs.stream()
        .flatMap(pair -> LanguageNames.deepLTargets(pair.target()).stream())
        .distinct()
        .toList();
  }

  private Reply sourcesOrTargets(Call call) {
    return Reply.json(
        call.parameters().choice("type", "source", "target").equals("source")
            ? Json.array(sources(), DeepLLanguages::language)
            : Json.array(targets(), code -> language(code).put("supports_formality", false)));
  }

  private static ObjectNode language(String code) {
    return Json.object().put("language", code).put("name", LanguageNames.name(code));
  }

  private Reply glossaryPairs() {
    List<LanguagePair> distinct =
        pairs.stream().map(DeepLGlossaries::withoutRegions).distinct().toList();
    return Reply.json(
        Json.object()
            .set(
                "supported_languages",
                Json.array(
                    distinct,
                    pair ->
                        Json.object()
                            .put("source_lang", pair.source())
                            .put("target_lang", pair.target()))));
  }

  /** Glossaries of version 3 are not served, so no language is listed for them. */
  private Reply uses(Call call) {
    boolean translation =
        call.parameters().find("resource").orElse("translate_text").startsWith("translate");
    List<String> sources = sources();
    List<String> targets =
        Stream.concat(
                targets().stream(),
                pairs.stream().map(pair -> LanguageNames.deepLSource(pair.target())))
            .toList();
    return Reply.json(
        Json.array(
            translation
                ? Stream.concat(sources.stream(), targets.stream()).distinct().toList()
                : List.<String>of(),
            code ->
                Json.object()
                    .put("lang", LanguageNames.tag(code))
                    .put("name", LanguageNames.name(code))
                    .put("usable_as_source", sources.contains(code))
                    .put("usable_as_target", targets.contains(code))
                    .set("features", Json.object())));
  }
}
