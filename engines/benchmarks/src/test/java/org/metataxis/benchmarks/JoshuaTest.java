package org.metataxis.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.metataxis.core.export.MosesEscapes;

class JoshuaTest {
  @Test
  void gapsAreNumberedInSourceOrderAndScoresBecomeCosts() {
    assertThat(
            Joshua.rule(
                "[X][X] 的 [X][X] [X] ||| [X][X] of [X][X] [X] ||| 0.367879441 ||| 0-2 1-1 2-0"))
        .isEqualTo("[X] ||| [X,1] 的 [X,2] ||| [X,2] of [X,1] ||| 1.0");
    assertThat(Joshua.rule("的 [X] ||| [X] ||| 0.5 ||| ")).isNull();
  }

  @Test
  void escapedWordsComeBackAsThemselves() {
    for (String word : List.of("|||", "[X,1]", "<s>", "&lt;", "&#124;", "a&b")) {
      assertThat(Peer.plain(MosesEscapes.of(word))).isEqualTo(word);
    }
  }
}
