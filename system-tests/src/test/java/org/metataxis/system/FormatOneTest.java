package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.cli.Run;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.type.Translation;
import org.metataxis.type.convert.AnnotatedSentence;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.TranslationReader;
import org.w3c.dom.Document;

/**
 * What users stored in format 1 opens whole. Never make these files again: later releases must read
 * them as they are.
 */
class FormatOneTest {
  private static final Path STORED = Path.of("src/test/resources/format-1");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "dep2str",
        "consdep2str",
        "edge",
        "cons2str",
        "str2dep",
        "depbtg",
        "hiero",
        "mebtg",
        "str2dep-strict"
      })
  void aStoredModelTranslatesAsItDid(String name) throws IOException {
    List<String> now =
        Run.of(
                "translate",
                STORED.resolve(name),
                STORED.resolve("input.conllu"),
                "--source-trees",
                STORED.resolve("input.penn"),
                "--beam",
                1000,
                "--format",
                "jsonl")
            .lines();
    List<String> then = Files.readAllLines(STORED.resolve(name + ".jsonl"));

    assertThat(now).hasSameSizeAs(then).isNotEmpty();
    for (int i = 0; i < then.size(); i++) {
      JsonNode expected = new ObjectMapper().readTree(then.get(i)).at("/translations/0");
      JsonNode found = new ObjectMapper().readTree(now.get(i)).at("/translations/0");
      assertThat(found.get("text")).isEqualTo(expected.get("text"));
      assertThat(found.get("score").asDouble())
          .isCloseTo(expected.get("score").asDouble(), within(1e-4));
    }
  }

  @Test
  void aStoredCasLoadsStrictlyWithAllItsAnnotations() throws Exception {
    Path file = STORED.resolve("translated.xmi");
    JCas cas = JCasFactory.createJCas();
    try (InputStream in = Files.newInputStream(file)) {
      XmiCasDeserializer.deserialize(in, cas.getCas(), false);
    }
    DocumentBuilderFactory parsers = DocumentBuilderFactory.newInstance();
    parsers.setNamespaceAware(true);
    Document xml = parsers.newDocumentBuilder().parse(file.toFile());

    for (String type : List.of("Translation", "DerivationStep", "WordAlignment", "Term")) {
      assertThat(cas.select("org.metataxis.type." + type).count())
          .as(type)
          .isPositive()
          .isEqualTo(xml.getElementsByTagNameNS("*", type).getLength());
    }
    TranslationReader reader = new TranslationReader(cas);
    for (AnnotatedSentence sentence : new LayerReader().read(cas)) {
      Translation stored = reader.of(sentence, "str2dep").get(0);
      TranslatedSentence best = reader.read(sentence, stored);
      assertThat(cas.getView("target").getDocumentText()).contains(best.text());
      assertThat(best.target().dependencies()).isNotNull();
      assertThat(best.derivation().preorder().stream().mapToDouble(Step::score).sum())
          .isCloseTo(stored.getScore(), within(1e-4));
    }
  }
}
