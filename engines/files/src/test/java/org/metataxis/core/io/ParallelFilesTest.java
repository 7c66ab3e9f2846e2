package org.metataxis.core.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.base.SharedData;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.text.TreeRepair;

class ParallelFilesTest {
  private static final String CONLLU =
      "1\ta\t_\t_\tDT\t_\t2\tdet\t_\t_\n2\t(\t_\t_\tNN\t_\t0\troot\t_\t_\n";
  private static final String PENN = "(NP (X a) (X -LRB-))";

  @TempDir Path directory;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(directory.resolve(name), text);
  }

  private List<SentencePair> read(
      String source, @Nullable String trees, String target, @Nullable String links)
      throws IOException {
    ParallelFiles files =
        new ParallelFiles(
            file("source", source),
            trees == null ? null : file("trees", trees),
            file("target", target),
            links == null ? null : file("links", links));
    List<SentencePair> pairs = new ArrayList<>();
    ReadOptions options = ReadOptions.TOKENIZED;
    try (PairReader reader = files.open(options, options, new TreeRepair.Tally())) {
      for (SentencePair pair = reader.next(); pair != null; pair = reader.next()) {
        pairs.add(pair);
      }
    }
    return pairs;
  }

  @Test
  void joinsBothKindsOfTreeInEitherOrder() throws IOException {
    List<SentencePair> pairs = read(CONLLU, PENN, "x", "1-0");
    assertThat(Layer.values()).allMatch(pairs.get(0).source()::has);
    assertThat(pairs).isEqualTo(read(PENN, CONLLU, "x", "1-0"));
    assertThat(read("a (", PENN, "x", null).get(0).source().constituents()).isNotNull();
  }

  @Test
  void passesEmptySidesOnAndIgnoresTrailingBlankLines() throws IOException {
    assertThat(read("a\n\nc\n\n\n", null, "\ny\nz", "\n\n0-0\n\n")).hasSize(3);
  }

  @Test
  void namesTheFirstBadLine() {
    assertThatThrownBy(() -> read("a\nb\nc", null, "x", null))
        .hasMessageContaining("source, line 2");
    assertThatThrownBy(() -> read("a", null, "x\ny", null)).hasMessageContaining("target, line 2");
    assertThatThrownBy(() -> read("a (\na b", PENN + "\n" + PENN, "x\ny", null))
        .hasMessageContainingAll("trees, line 2", "word 2", "source, line 2");
    assertThatThrownBy(() -> read("a", "a", "x", null)).hasMessageContaining("holds no trees");
    for (String links : List.of("0-0\n0-1", "0-0\n0:0", "0-0\n0-99999", "0-0\n-")) {
      assertThatThrownBy(() -> read("a\nb", null, "x\ny", links))
          .hasMessageContaining("links, line 2");
    }
    assertThatThrownBy(() -> read("a\nb", null, "x\ny", "0-0")).hasMessageContaining("links ends");
    assertThatThrownBy(() -> read("a", null, "x", "0-0\n0-0"))
        .hasMessageContaining("links, line 2");
  }

  @Test
  void rawTextTakesItsTokensFromTheTrees() {
    Path trees = SharedData.file("data/talks/dev.zh.penn");
    Path text = SharedData.file("data/talks/dev.zh.txt");
    ReadOptions raw = new ReadOptions("zh", false, null);
    try (SentenceReader reader = SentenceReader.open(text, trees, raw, new TreeRepair.Tally())) {
      assertThat(reader.readAll().stream().mapToInt(AnalyzedSentence::size).sum())
          .isEqualTo(29_121);
    }
  }

  @Test
  void damagedLinksAreReadWithinThePairOrRefusedByName() throws IOException {
    String alphabet = "0129-- \t\n+.p?٣";
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      StringBuilder links = new StringBuilder("0-0 1-1\n0-1 1-0\n");
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(links.length());
        links.replace(
            at,
            at + random.nextInt(2),
            alphabet
                .substring(random.nextInt(alphabet.length()))
                .substring(0, 1)
                .repeat(1 + 11 * (round % 2)));
      }
      try {
        assertThat(read("a b\nc d", null, "w x\ny z", links.toString()))
            .hasSize(2)
            .allMatch(pair -> pair.alignment().toString().matches("([01]-[01] ?)*"));
      } catch (BadInputException e) {
        assertThat(e).hasMessageContainingAll("links", ", line ");
      }
    }
  }
}
