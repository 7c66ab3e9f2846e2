package org.metataxis.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.server.HttpCaller.tree;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.server.service.UploadedFile;

/** The protocol as Weblate and Dialect call it. */
class LibreTranslateTest {
  private static RunningServer server;
  private static HttpCaller http;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    server =
        RunningServer.of(
            folder,
            WordModels.train(folder.resolve("en-de"), "en", "de", WordModels.GERMAN),
            WordModels.train(folder.resolve("fr-de"), "fr", "de", WordModels.FRENCH),
            WordModels.train(folder.resolve("zh-en"), "zh", "en", "树=tree"));
    http = server.http();
  }

  @AfterAll
  static void stop() throws IOException {
    assertThat(server.log()).isEmpty();
    server.close();
  }

  @Test
  void takesAFormAQueryOrJson() {
    JsonNode expected = tree("{'translatedText':'grün Baum'}");
    assertThat(http.form("/translate", "q", "green tree", "source", "en", "target", "de").json())
        .isEqualTo(expected);
    assertThat(http.send("POST", "/translate/?q=green+tree&source=EN&target=de_AT", "").json())
        .isEqualTo(expected);
    assertThat(
            http.post("/translate", "{'q':'green tree','source':'en','target':'de','api_key':null}")
                .json())
        .isEqualTo(expected);
  }

  @Test
  void eachItemOfAListGetsItsOwnLanguage() {
    JsonNode answer =
        http.post(
                "/translate",
                "{'q':['green tree','arbre vert','Baum und Haus','42',''],'source':'auto','target':'de'}")
            .json();
    assertThat(answer.get("translatedText"))
        .isEqualTo(tree("['grün Baum','Baum grün','Baum und Haus','42','']"));
    assertThat(answer.findValuesAsText("language")).containsExactly("en", "fr", "de", "en", "en");
    assertThat(answer.findValuesAsText("confidence"))
        .containsExactly("100", "100", "100", "0", "0");
  }

  @Test
  void aTextInTheLanguageOfAnotherPairIsRefused() {
    http.post("/translate", "{'q':'树','target':'de'}")
        .assertRefused(400, "error", "zh, which the text seems to be in");
  }

  @Test
  void detects() {
    assertThat(http.form("/detect", "q", "树").json())
        .isEqualTo(tree("[{'language':'zh-Hans','confidence':100}]"));
  }

  @Test
  void alternativesAreWholeTexts() {
    JsonNode answer =
        http.post(
                "/translate",
                "{'q':'tree\\n\\ngreen tree red house','source':'en','target':'de','alternatives':1}")
            .json();
    assertThat(answer)
        .isEqualTo(
            tree(
                "{'translatedText':'Baum\\n\\ngrün Baum rot Haus','alternatives':['Baum\\n\\ngrün Baum rötlich Haus']}"));
  }

  @Test
  void htmlKeepsItsTagsAndWhateverEncodingItNames() {
    String page = "<meta charset=\"UTF-8\"><p>green <b>tree</b> <code>red é</code></p>";
    JsonNode answer =
        http.form(
                "/translate",
                "q",
                page.replace("UTF-8", "latin1"),
                "target",
                "de",
                "format",
                "html")
            .json();
    assertThat(answer.get("translatedText").asText())
        .isEqualTo(page.replace("green", "grün").replace("tree", "Baum"));
  }

  @Test
  void listsEveryLanguageWithItsTargets() {
    assertThat(http.get("/languages").json())
        .isEqualTo(
            tree(
                """
                [{'code':'en','name':'English','targets':['de']}, {'code':'de','name':'German','targets':[]},
                 {'code':'fr','name':'French','targets':['de']},
                 {'code':'zh-Hans','name':'Chinese (Simplified)','targets':['en']}]"""));
  }

  @Test
  void aScriptOfChineseIsNotTakenForTheOther() {
    assertThat(http.post("/translate", "{'q':'树','source':'zh-Hans','target':'en'}").status())
        .isEqualTo(200);
    http.post("/translate", "{'q':'树','source':'zt','target':'en'}")
        .assertRefused(400, "error", "zh-Hant to en");
  }

  @Test
  void hasWhatDialectNeedsToStart() {
    assertThat(http.get("/spec").json().at("/info/title").asText()).isEqualTo("LibreTranslate");
    assertThat(http.get("/frontend/settings").json().fieldNames())
        .toIterable()
        .contains("suggestions", "apiKeys", "keyRequired", "charLimit");
  }

  @Test
  void aFileComesBackInItsFormatFromAnAddressThatHoldsNoNameOfTheClient() {
    String url =
        http.upload(
                "/translate_file",
                "../../mon arbre.md",
                "# arbre *vert*\n",
                "source",
                "auto",
                "target",
                "de")
            .json()
            .get("translatedFileUrl")
            .asText();
    assertThat(url).startsWith(server.url()).doesNotContain("arbre");
    HttpCaller.Answer file = http.get(url);
    assertThat(file.body()).isEqualTo("# Baum *grün*\n");
    assertThat(file.headers().firstValue("Content-Disposition"))
        .hasValue("attachment; filename*=UTF-8''mon%20arbre.md");
    http.get(url.replaceFirst("\\w{64}", "0".repeat(64)))
        .assertRefused(404, "error", "no such file");
  }

  @Test
  void everyEndingOnOfferIsRead() {
    for (String ending : UploadedFile.ENDINGS) {
      String content = ending.equals(".ts") ? "<TS/>" : "<resources/>";
      HttpCaller.Answer answer =
          http.upload("/translate_file", "a" + ending, content, "source", "en", "target", "de");
      if (answer.status() == 200) {
        assertThat(http.get(answer.json().get("translatedFileUrl").asText()).status())
            .isEqualTo(200);
      } else {
        answer.assertRefused(400, "error", "a" + ending);
        assertThat(answer.body()).doesNotContain("in no format");
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "a.pdf | %PDF | in no format",
        "a.xmi | <xmi:XMI/> | in no format",
        "a.xml | <book/> | in no format",
        "a.html.gz | tree | in no format",
        "a.docx | tree | a.docx",
        "a.json | {\"a\": | a.json, line 1"
      })
  void aBadFileIsNamedWithItsFault(String name, String content, String words) {
    http.upload("/translate_file", name, content, "target", "de")
        .assertRefused(400, "error", words);
  }
}
