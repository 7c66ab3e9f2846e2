package org.metataxis.formats.migration;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.metataxis.language.markup.Mark;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.markup.ReviewNote;

class RefittingTest {
  private static final List<String> WORDS = List.of("open", "the", "file", "and", "print", "it");

  private static MarkedText plain(String text) {
    return new MarkedText(text, List.of(), List.of());
  }

  private static StoredPair stored(String source, String translation) {
    return new StoredPair(
        plain(source), plain(translation), ReviewNote.NONE, span -> Optional.empty());
  }

  /** The translation has the words in capitals and in reverse order, with their tags as text. */
  @Test
  void tagsThatWereTextEncloseTheSameWordsAsMarks() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      List<String> words = new ArrayList<>(WORDS);
      Collections.shuffle(words, random);
      List<String> spelled = new ArrayList<>();
      List<String> translated = new ArrayList<>();
      List<Mark> marks = new ArrayList<>();
      int start = 0;
      for (String word : words) {
        String frame =
            random.nextBoolean() ? "%s" : "<" + marks.size() + ">%s</" + marks.size() + ">";
        if (!frame.equals("%s")) {
          marks.add(new Mark(start, start + word.length(), 0, "<>", "</>"));
        }
        spelled.add(frame.formatted(word));
        translated.add(0, frame.formatted(word.toUpperCase(Locale.ROOT)));
        start += word.length() + 1;
      }
      MarkedText unit = new MarkedText(String.join(" ", words), marks, List.of());

      MarkedText found =
          Refitting.of(stored(String.join(" ", spelled), String.join(" ", translated)), unit)
              .orElseThrow();

      assertThat(found.text()).isEqualTo(String.join(" ", translated).replaceAll("<.*?>", ""));
      assertThat(enclosed(found)).as("%s", spelled).isEqualToIgnoringCase(enclosed(unit));
    }
  }

  private static String enclosed(MarkedText text) {
    return text.marks().stream()
        .map(mark -> text.text().substring(mark.start(), mark.end()))
        .toList()
        .toString();
  }

  @Test
  void aUnitWithOtherWordsThanWereTranslatedGetsNothing() {
    StoredPair pair = stored("open the file", "Datei öffnen");

    assertThat(Refitting.of(pair, plain("open the big file"))).isEmpty();
    assertThat(Refitting.of(pair, plain("the file"))).isEmpty();
  }
}
