package org.metataxis.cli.parsers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.base.SampleText.SAMPLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.core.work.Progress;
import org.metataxis.language.trees.ParseLog;

class ParseLogTest {
  @TempDir Path directory;
  private List<AnalyzedSentence> parsed;

  @BeforeEach
  void readTheSample() {
    try (SentenceReader reader =
        SentenceReader.open(
            SAMPLE.resolve("demo.zh.conllu"),
            SAMPLE.resolve("demo.zh.penn"),
            ReadOptions.TOKENIZED,
            new TreeRepair.Tally())) {
      parsed = reader.readAll();
    }
  }

  private ParseLog open() throws IOException {
    return ParseLog.beside(directory.resolve("model"), Progress.SILENT);
  }

  private static UUID key(AnalyzedSentence sentence) {
    return ParseLog.key("zh", Set.of(Layer.TAGS), AnalyzedSentence.of(sentence.words()));
  }

  /** Does what a run does, and returns what it found from earlier ones. */
  private List<AnalyzedSentence> run() throws IOException {
    try (ParseLog log = open()) {
      List<AnalyzedSentence> found =
          parsed.stream().map(one -> log.find(key(one))).filter(Objects::nonNull).toList();
      parsed.stream().filter(one -> !found.contains(one)).forEach(one -> log.add(key(one), one));
      return found;
    }
  }

  @Test
  void existsOnlyFromTheFirstParseUntilTheModelIsDone() throws IOException {
    open().close();
    assertThat(directory).isEmptyDirectory();
    assertThat(run()).isEmpty();
    assertThat(run()).isEqualTo(parsed);
    open().discard();
    assertThat(directory).isEmptyDirectory();
  }

  @Test
  void keepsWhatPrecedesAnyCutOrDamageAndGoesOnFromThere() throws IOException {
    run();
    Path file = directory.resolve(".model.parses");
    byte[] whole = Files.readAllBytes(file);
    Random random = new Random(1);
    for (int trial = 0; trial < 100; trial++) {
      int at = random.nextInt(whole.length);
      byte[] damaged = Arrays.copyOf(whole, trial % 2 == 0 ? at : whole.length);
      if (at < damaged.length) {
        damaged[at] ^= (byte) (1 + random.nextInt(255));
      }
      Files.write(file, damaged);

      List<AnalyzedSentence> found = run();

      assertThat(found).hasSizeLessThan(parsed.size()).isEqualTo(parsed.subList(0, found.size()));
      assertThat(found.isEmpty() && at > whole.length / 10).isFalse();
      assertThat(file).hasBinaryContent(whole);
    }
  }

  @Test
  void anotherTaskOrTextHasAnotherKey() {
    AnalyzedSentence words = AnalyzedSentence.of(List.of("a", "b"));
    Set<Layer> tags = Set.of(Layer.TAGS);
    assertThat(
            List.of(
                ParseLog.key("en", tags, words),
                ParseLog.key("de", tags, words),
                ParseLog.key("en", Set.of(Layer.TAGS, Layer.CONSTITUENTS), words),
                ParseLog.key("en", tags, AnalyzedSentence.of(List.of("a b"))),
                ParseLog.key("en", tags, AnalyzedSentence.ofRaw("ab", words.words()))))
        .doesNotHaveDuplicates();
  }
}
