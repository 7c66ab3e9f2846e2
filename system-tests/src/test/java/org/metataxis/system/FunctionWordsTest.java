package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.base.SampleText.SAMPLE;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.metataxis.cli.Run;

/** Words without a counterpart are not taken for each other's translation. */
@ExtendWith(SampleModels.Shared.class)
class FunctionWordsTest {
  @Test
  void inTheDemosSentencesNoParticleIsAVerbAndNoPrepositionAPronoun(SampleModels sample)
      throws IOException {
    Run run =
        Run.of(
            "translate",
            sample.withRawTarget("dep2str"),
            SAMPLE.resolve("demo.zh.conllu"),
            "--no-memory",
            "--format",
            "jsonl");

    List<String> links = new ArrayList<>();
    for (String line : run.lines()) {
      JsonNode sentence = new ObjectMapper().readTree(line);
      JsonNode best = sentence.at("/translations/0");
      for (JsonNode link : best.get("alignment")) {
        links.add(
            sentence.get("source").get(link.get(0).asInt()).asText()
                + " "
                + best.get("tokens").get(link.get(1).asInt()).asText());
      }
    }
    assertThat(links).contains("汤 soup").doesNotContain("的 is", "的 are", "和 my");
  }
}
