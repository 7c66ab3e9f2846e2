package org.metataxis.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.metataxis.server.HttpCaller.tree;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.work.Progress;

/** The details of a translation, as OpenAPI describes them, and learning from corrections. */
class OwnApiTest {
  @TempDir static Path folder;
  private static String[] models;
  private static RunningServer server;
  private static JsonNode description;

  @BeforeAll
  static void start() throws IOException {
    models =
        new String[] {
          WordModels.train(folder.resolve("en-de"), "en", "de", WordModels.GERMAN),
          WordModels.train(folder.resolve("en-fr"), "en", "fr", "green=vert tree=arbre")
        };
    server = RunningServer.of(folder, models);
    description = server.http().get("/openapi.json").json();
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
  }

  /** Posts or gets, and asserts that the answer is what the description says of the route. */
  private static JsonNode call(String path, String json) {
    boolean get = json.isEmpty();
    JsonNode answer = (get ? server.http().get(path) : server.http().post(path, json)).json();
    JsonNode operation = description.get("paths").get(path).get(get ? "get" : "post");
    assertDescribed(answer, operation.at("/responses/200/content/application~1json/schema"), path);
    return answer;
  }

  private static void assertDescribed(JsonNode value, JsonNode given, String place) {
    JsonNode schema =
        given.has("$ref") ? description.at(given.get("$ref").asText().substring(1)) : given;
    assertThat(schema.isMissingNode()).as("%s is not described", place).isFalse();
    String type =
        value.isIntegralNumber() ? "integer" : value.getNodeType().name().toLowerCase(Locale.ROOT);
    assertThat(type).as(place).isEqualTo(schema.get("type").asText());
    schema
        .path("required")
        .forEach(name -> assertThat(value.has(name.asText())).as("%s/%s", place, name).isTrue());
    value.forEachEntry(
        (name, field) ->
            assertDescribed(
                field,
                schema.has("properties")
                    ? schema.get("properties").path(name)
                    : schema.path("additionalProperties"),
                place + "/" + name));
    if (value.isArray()) {
      value.forEach(item -> assertDescribed(item, schema.path("items"), place + "[]"));
    }
  }

  private static JsonNode best(String text, String target) {
    return call(
            "/api/translate", "{'text':'%s','source':'en','target':'%s'}".formatted(text, target))
        .at("/sentences/0/translations/0");
  }

  @Test
  void aTranslationComesWithItsDoubtsLinksAndRules() {
    JsonNode best = best("green zorgle", "de");
    assertThat(best.get("text").asText()).isEqualTo("grün zorgle");
    assertThat(best.get("offsets")).isEqualTo(tree("[0,5]"));
    assertThat(best.get("doubts")).contains(tree("{'kind':'unknown','source':[1,2]}"));
    assertThat(best.get("alignment")).isEqualTo(tree("[[0,0],[1,1]]"));
    assertThat(best.get("derivation").findValuesAsText("rule"))
        .anyMatch(rule -> rule.contains("grün"));
    assertThat(best.get("confidence").asDouble())
        .isLessThan(best("green house", "de").get("confidence").asDouble());
  }

  @Test
  void theServerDescribesItself() {
    JsonNode offer = call("/api/server", "");
    assertThat(offer.findValuesAsText("targetName")).containsExactly("German", "French");
    assertThat(offer.get("learns").asBoolean()).isTrue();
  }

  @Test
  void anExplanationCanReachNothingAndItsErrorIsPlainWords() {
    HttpCaller.Answer page =
        server.http().form("/api/explain", "text", "tree <img src=x>", "target", "de");
    assertThat(page.body()).contains("Baum", "&lt;img").doesNotContain("<img");
    assertThat(page.headers().firstValue("Content-Security-Policy").orElseThrow())
        .contains("default-src 'none'", "sandbox");
    assertThat(server.http().form("/api/explain", "text", "tree", "target", "it").body())
        .startsWith("No model");
  }

  @Test
  void anExplanationHasTrainingPairsAndReasons() {
    String page =
        server
            .http()
            .form(
                "/api/explain", "text", "green tree red house", "target", "de", "alternatives", "1")
            .body();
    assertThat(page)
        .contains("{\"source\":[\"red\"],\"target\":[\"rot\"]")
        .contains("\"what\":\"how usual its rules are\"");
  }

  @Test
  void aCorrectionCountsAtOnceForItsPairAloneAndAfterARestart() throws IOException {
    String source = "red house and green tree and red tree";
    String correction = "rotes Haus und grüner Baum und roter Baum";
    call(
        "/suggest",
        "{'q':'%s','s':'%s','source':'en','target':'de'}".formatted(source, correction));
    assertThat(folder.resolve("memory.tmx")).content(StandardCharsets.UTF_8).contains(correction);
    for (int run = 0; run < 2; run++) {
      assertThat(server.http().german(source)).isEqualTo(correction);
      assertThat(best(source, "fr").get("text").asText()).contains("vert arbre");
      JsonNode near = best("red house and green tree and red house", "de");
      assertThat(near.at("/match/target").asText()).isEqualTo(correction);
      assertThat(near.get("text").asText()).startsWith("rotes Haus und grüner Baum");
      server.close();
      server = RunningServer.of(folder, models);
    }
  }

  @Test
  void aBadCorrectionIsRefused() {
    server
        .http()
        .form("/suggest", "q", "tree", "s", " ", "target", "de")
        .assertRefused(400, "error", "translation");
    server
        .http()
        .form("/suggest", "q", "tree", "s", "albero", "target", "it")
        .assertRefused(400, "error", "No model");
  }

  @Test
  void aModelThatLacksItsParserIsRefusedAtTheStart() {
    ServerOptions usual = ServerOptions.of(List.of(models[0]), folder.resolve("glossaries"));
    assertThatThrownBy(() -> TranslationServer.start(usual, Progress.SILENT))
        .hasMessageContaining("no parser");
  }
}
