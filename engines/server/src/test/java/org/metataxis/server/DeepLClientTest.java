package org.metataxis.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.metataxis.server.HttpCaller.tree;

import com.deepl.api.AuthorizationException;
import com.deepl.api.DeepLClient;
import com.deepl.api.DeepLClientOptions;
import com.deepl.api.DeepLException;
import com.deepl.api.DocumentTranslationOptions;
import com.deepl.api.GlossaryEntries;
import com.deepl.api.GlossaryInfo;
import com.deepl.api.GlossaryNotFoundException;
import com.deepl.api.Language;
import com.deepl.api.TextResult;
import com.deepl.api.TextTranslationOptions;
import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.server.service.ServerLimits;

/** DeepL's own Java client, and the calls of Weblate and LibreOffice. */
class DeepLClientTest {
  private static final String KEY = "secret";

  @TempDir static Path folder;
  private static String[] models;
  private static RunningServer server;
  private static DeepLClient client;

  @BeforeAll
  static void train() throws IOException {
    models =
        new String[] {
          WordModels.train(folder.resolve("en-de"), "en", "de", WordModels.GERMAN),
          WordModels.train(folder.resolve("de-en"), "de", "en", WordModels.ENGLISH)
        };
    start();
  }

  private static void start() throws IOException {
    server = RunningServer.of(folder, RunningServer.withKey(KEY), ServerLimits.DEFAULT, models);
    client = client(KEY);
  }

  private static DeepLClient client(String key) {
    DeepLClientOptions options = new DeepLClientOptions();
    options.setServerUrl(server.url()).setMaxRetries(0);
    return new DeepLClient(key, options);
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
  }

  @Test
  void translatesAndCountsTexts() throws Exception {
    long before = client.getUsage().getCharacter().getCount();
    List<TextResult> results =
        client.translateText(List.of("Baum und Haus", "grün"), null, "en-US");
    assertThat(results)
        .extracting(TextResult::getText)
        .map(String::toLowerCase)
        .containsExactly("tree and house", "green");
    assertThat(results).extracting(TextResult::getDetectedSourceLanguage).containsOnly("de");
    assertThat(results).extracting(TextResult::getBilledCharacters).containsExactly(13, 4);
    assertThat(client.getUsage().getCharacter().getCount()).isEqualTo(before + 17);
  }

  @Test
  void listsLanguagesThatItAccepts() throws Exception {
    assertThat(client.getSourceLanguages())
        .extracting(Language::getCode)
        .containsExactly("en", "de");
    assertThat(client.getTargetLanguages())
        .extracting(Language::getCode)
        .containsExactly("de", "en-GB", "en-US");
    assertThat(client.getGlossaryLanguages()).hasSize(2);
  }

  @Test
  void errorsReachItAsItsOwn() {
    assertThatThrownBy(() -> client("wrong").getUsage()).isInstanceOf(AuthorizationException.class);
    assertThatThrownBy(() -> client.translateText("tree", "en", "fr"))
        .isInstanceOf(DeepLException.class)
        .hasMessageContainingAll("Bad request", "en to de, de to en");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "green <x id=\"7\"></x> &amp; <b>tree</b> | grün <x id=\"7\"></x> &amp; <b>Baum</b>",
        "green <keep>red <b>tree</b></keep> house | grün <keep>red <b>tree</b></keep> Haus",
        "<?xml version='1.0'?><a t='red'><b>tree</b><!--red--><c>house</c></a> | <?xml version='1.0'?><a t='red'><b>Baum</b><!--red--><c>Haus</c></a>",
        "green <xliff:g x:id='1'>tree</xliff:g> | grün <xliff:g x:id='1'>Baum</xliff:g>",
        "<x/> | <x/>"
      })
  void xmlKeepsItsTags(String text, String expected) throws Exception {
    TextTranslationOptions options =
        new TextTranslationOptions().setTagHandling("xml").setIgnoreTags(List.of("x", "keep"));
    assertThat(client.translateText(text, "en", "de", options).getText()).isEqualTo(expected);
  }

  @Test
  void xmlResolvesNoEntityOfTheClient() throws IOException {
    Path secret = Files.writeString(folder.resolve("secret.txt"), "tree");
    String xml = "<!DOCTYPE a [<!ENTITY e SYSTEM '" + secret.toUri() + "'>]><a>&e;</a>";
    server
        .http()
        .form(
            "/v2/translate",
            "auth_key",
            KEY,
            "target_lang",
            "DE",
            "tag_handling",
            "xml",
            "text",
            xml)
        .assertRefused(400, "message", "line 1");
  }

  @Test
  void aGlossaryIsObeyedSurvivesARestartAndCanBeDeleted() throws Exception {
    GlossaryEntries entries = new GlossaryEntries(Map.of("tree", "Gehölz", "\"x\", y", "z"));
    String id = client.createGlossary("plants", "en", "de", entries).getGlossaryId();
    stop();
    start();
    assertThat(client.listGlossaries()).extracting(GlossaryInfo::getName).containsExactly("plants");
    assertThat(client.getGlossary(id).getEntryCount()).isEqualTo(2);
    assertThat(client.getGlossaryEntries(id).entrySet()).isEqualTo(entries.entrySet());
    TextTranslationOptions options = new TextTranslationOptions().setGlossaryId(id);
    assertThat(client.translateText("green tree", "en", "de", options).getText())
        .isEqualTo("grün Gehölz");
    assertThat(client.translateText("green tree", "en", "de").getText()).isEqualTo("grün Baum");
    assertThatThrownBy(() -> client.translateText("Baum", "de", "en-GB", options))
        .hasMessageContaining("is for en to de");
    client.deleteGlossary(id);
    stop();
    start();
    assertThatThrownBy(() -> client.getGlossary(id)).isInstanceOf(GlossaryNotFoundException.class);
  }

  @Test
  void aBadGlossaryIsRefusedWithItsLine() {
    assertThatThrownBy(() -> client.createGlossaryFromCsv("bad", "en", "de", "\"a, b\",c\nalone"))
        .hasMessageContaining("entries, line 2");
  }

  /** The client would sleep for five seconds between two questions, so the test asks by itself. */
  @Test
  void aDocumentIsTranslatedWithAGlossary() throws Exception {
    GlossaryInfo glossary = client.createGlossaryFromCsv("plants", "en", "de", "tree,Gehölz,en,de");
    Path page = Files.writeString(folder.resolve("page.html"), "<p>green <i>tree</i></p>");
    var handle =
        client.translateDocumentUpload(
            page.toFile(), "en", "de", new DocumentTranslationOptions().setGlossary(glossary));
    client.deleteGlossary(glossary);
    while (client.translateDocumentStatus(handle).ok()
        && !client.translateDocumentStatus(handle).done()) {
      Thread.sleep(10);
    }
    assertThat(client.translateDocumentStatus(handle).getBilledCharacters())
        .isEqualTo("green tree".length());
    client.translateDocumentDownload(handle, folder.resolve("page.de.html").toFile());
    assertThat(folder.resolve("page.de.html"))
        .usingCharset(StandardCharsets.UTF_8)
        .hasContent("<p>grün <i>Gehölz</i></p>");
  }

  @Test
  void aDamagedDocumentEndsInAnErrorThatNamesIt() throws Exception {
    Path damaged = Files.writeString(folder.resolve("damaged.docx"), "tree");
    var handle = client.translateDocumentUpload(damaged.toFile(), "en", "de");
    while (client.translateDocumentStatus(handle).ok()) {
      Thread.sleep(10);
    }
    assertThat(client.translateDocumentStatus(handle).getErrorMessage()).startsWith("damaged.docx");
  }

  @Test
  void libreOfficeSendsHtmlWithoutASource() {
    JsonNode answer =
        server
            .http()
            .form(
                "/v2/translate?tag_handling=html",
                "auth_key",
                KEY,
                "target_lang",
                "DE",
                "text",
                "<p>green <b>tree</b></p>")
            .json();
    assertThat(answer.at("/translations/0/text").asText()).isEqualTo("<p>grün <b>Baum</b></p>");
  }

  @Test
  void weblateFindsItsLanguagesAndNoGlossaries() {
    String[] key = {"Authorization", "DeepL-Auth-Key " + KEY};
    JsonNode languages = server.http().get("/v3/languages?resource=translate_text", key).json();
    assertThat(languages.findValuesAsText("lang")).containsExactly("en", "de", "en-GB", "en-US");
    assertThat(languages.findValuesAsText("usable_as_source"))
        .containsExactly("true", "true", "false", "false");
    assertThat(languages.findValuesAsText("usable_as_target")).containsOnly("true");
    assertThat(server.http().get("/v3/languages?resource=glossary", key).json())
        .isEqualTo(tree("[]"));
  }
}
