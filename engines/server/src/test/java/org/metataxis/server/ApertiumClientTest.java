package org.metataxis.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.server.HttpCaller.tree;

import java.io.IOException;
import java.nio.file.Path;
import net.sf.okapi.common.LocaleId;
import net.sf.okapi.common.resource.TextFragment;
import net.sf.okapi.connectors.apertium.ApertiumMTConnector;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.server.service.ServerLimits;

/** Okapi's connector, and the calls of OmegaT. */
class ApertiumClientTest {
  private static final String KEY = "secret";

  private static RunningServer server;

  @BeforeAll
  static void start(@TempDir Path folder) throws IOException {
    String model = WordModels.train(folder.resolve("en-de"), "en", "de", WordModels.GERMAN);
    server = RunningServer.of(folder, RunningServer.withKey(KEY), ServerLimits.DEFAULT, model);
  }

  @AfterAll
  static void stop() throws IOException {
    server.close();
  }

  @Test
  void okapiGetsItsCodesBack() {
    try (ApertiumMTConnector connector = new ApertiumMTConnector()) {
      connector.getParameters().setServer(server.url() + "/translate");
      connector.getParameters().setApiKey(KEY);
      connector.setLanguages(LocaleId.US_ENGLISH, LocaleId.GERMAN);
      connector.open();
      TextFragment source = new TextFragment("green ");
      source.append(TextFragment.TagType.OPENING, "bold", "<b>");
      source.append("tree");
      source.append(TextFragment.TagType.CLOSING, "bold", "</b>");
      source.append(TextFragment.TagType.PLACEHOLDER, "picture", "<img/>");
      source.append(" & house");
      assertThat(connector.query(source)).isEqualTo(1);
      assertThat(connector.next().target.toText()).isEqualTo("grün <b>Baum</b><img/> & Haus");
    }
  }

  @Test
  void omegaTSendsABareBarAndRegions() throws IOException {
    String answer =
        server
            .http()
            .raw(
                "GET /translate?q=green+tree&markUnknown=no&langpair=en_US|deu&key="
                    + KEY
                    + " HTTP/1.1\r\nHost: localhost\r\n\r\n");
    assertThat(tree(answer.substring(answer.indexOf('{'))))
        .isEqualTo(
            tree(
                "{'responseStatus':200,'responseDetails':null,'responseData':{'translatedText':'grün Baum'}}"));
  }

  @Test
  void listsPairsWithoutAKey() {
    assertThat(server.http().get("/listPairs").json().get("responseData"))
        .isEqualTo(tree("[{'sourceLanguage':'en','targetLanguage':'de'}]"));
  }

  @Test
  void errorsHaveItsShapeAlsoAfterAForm() {
    server
        .http()
        .get("/translate?q=tree&langpair=en%7Cde")
        .assertRefused(403, "responseDetails", "key");
    server
        .http()
        .form("/translate", "q", "tree", "langpair", "en", "key", KEY)
        .assertRefused(400, "explanation", "en|de");
  }
}
