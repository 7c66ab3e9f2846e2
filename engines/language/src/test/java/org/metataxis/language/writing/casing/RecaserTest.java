package org.metataxis.language.writing.casing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.language.reading.words.Spelling;

class RecaserTest {
  private final Vocabulary vocabulary = new Vocabulary();
  @TempDir Path directory;

  private Recaser train(String... sentences) {
    RecaserTrainer trainer = new RecaserTrainer(Spelling.of("en"));
    for (String sentence : sentences) {
      List<String> words = List.of(sentence.split(" "));
      trainer.add(
          words.stream()
              .map(word -> word.toLowerCase(Locale.ROOT))
              .mapToInt(vocabulary::add)
              .toArray(),
          words,
          SourceCasing.UNCASED,
          Set.of());
    }
    trainer.write(directory.resolve("case"));
    return Recaser.open(new MappedDirectory(directory), "case");
  }

  private String recase(Recaser recaser, String sentence) {
    List<String> words = List.of(sentence.split(" "));
    return String.join(
        " ", recaser.recase(words.stream().mapToInt(vocabulary::add).toArray(), words));
  }

  @Test
  void followsFrequencyNeighboursAndSentenceStarts() {
    Recaser recaser =
        train("Then I saw New York . We saw new cars", "We like New York", "A new new new iPod");
    assertThat(recase(recaser, "\" new cars . we like new york then i saw a new ipod"))
        .isEqualTo("\" New cars . We like New York then I saw a new iPod");
    assertThat(recase(recaser, "unseen eBay cars")).isEqualTo("unseen eBay cars");
  }

  @Test
  void addsNoCapitalsThatTheTrainingTextLacks() {
    assertThat(recase(train("we saw Rome . we left"), "we left . we saw rome"))
        .isEqualTo("we left . we saw Rome");
    assertThat(recase(train(), "we left")).isEqualTo("we left");
  }
}
