package org.metataxis.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.TreeRepair;

class WrittenTargetTest {
  @TempDir Path folder;

  private AnalyzedSentence target(Path links) throws IOException {
    Path target =
        Files.writeString(
            folder.resolve("de.conllu"),
            """
            1 Geh _ VERB _ _ 0 root _ _
            2-3 zum _ _ _ _ _ _ _ _
            2 zu _ ADP _ _ 4 case _ _
            3 dem _ DET _ _ 4 det _ _
            4 Tor _ NOUN _ _ 1 obl _ _
            """
                .replace(' ', '\t'));
    Path source = Files.writeString(folder.resolve("en.txt"), "go to the gate\n");
    try (PairReader pairs =
        new ParallelFiles(source, null, target, links)
            .open(ReadOptions.TOKENIZED, ReadOptions.TOKENIZED, new TreeRepair.Tally())) {
      return pairs.next().target();
    }
  }

  @Test
  void aContractionIsOneWordOfTheTree() throws IOException {
    AnalyzedSentence read = target(null);
    assertThat(read.words()).containsExactly("Geh", "zum", "Tor");
    assertThat(read.tags()).containsExactly("VERB", "ADP", "NOUN");
    assertThat(read.dependencies())
        .isEqualTo(new DependencyTree(new int[] {-1, 2, 0}, List.of("root", "case", "obl")));
  }

  @Test
  void givenLinksKeepTheWordsThatTheyCount() throws IOException {
    assertThat(target(Files.writeString(folder.resolve("links"), "0-0 3-3\n")).words())
        .containsExactly("Geh", "zu", "dem", "Tor");
  }
}
