package org.metataxis.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.formats.Pseudo.capitals;
import static org.metataxis.formats.Pseudo.units;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SubtitlesTest {
  private static String srt(String... cues) {
    return IntStream.range(0, cues.length)
        .mapToObj(
            cue ->
                "%1$d\n00:00:0%1$d,000 --> 00:00:0%1$d,900\n%2$s\n\n".formatted(cue + 1, cues[cue]))
        .collect(Collectors.joining());
  }

  @Test
  void aSentenceOverSeveralCuesIsOneUnitUnlessTheSpeakerChanges() {
    assertThat(
            units(
                "a.srt",
                srt("Part One", "Open the", "file, and\nthen", "close it.", "But I", "- no.")))
        .containsExactly("Part One", "Open the file, and then close it.", "But I", "- no.");
  }

  @Test
  void itsTranslationIsSharedOutByLengthAndEachCueKeepsItsLinesAndTags() {
    String file = srt("<i>We open the</i>", "<i>new file\nand go</i> away.");
    assertThat(capitals("a.srt", file))
        .isEqualTo(srt("<i>WE OPEN THE</i>", "<i>NEW FILE\nAND GO</i> AWAY."));
  }

  @Test
  void noCueIsLeftEmpty() {
    byte[] file = srt("the status", "bar.").getBytes(UTF_8);
    assertThat(Pseudo.replaced("a.srt", file, "Statusleiste."))
        .asString(UTF_8)
        .isEqualTo(srt("Statusleiste.", "Statusleiste."));
    assertThat(Pseudo.replaced("a.srt", file, "状态，栏。")).asString(UTF_8).isEqualTo(srt("状态，", "栏。"));
  }

  @Test
  void aNoteIsLeftAloneWhateverItSays() {
    String file = "WEBVTT\n\nNOTE\nLanguage: English\na --> b\n\n00:01.000 --> 00:02.000\nword\n";
    assertThat(capitals("a.vtt", file)).isEqualTo(file.replace("word", "WORD"));
  }
}
