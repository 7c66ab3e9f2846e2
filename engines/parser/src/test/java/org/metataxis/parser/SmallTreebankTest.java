package org.metataxis.parser;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.base.SharedData;
import org.metataxis.parser.result.ParsedSentence;
import org.metataxis.parser.treebank.Treebank;
import org.metataxis.parser.treebank.TreebankFormatter;

/** Trains on 900 sentences with human trees, and parses the other 100 from raw text. */
@Tag("slow")
class SmallTreebankTest {
  @ParameterizedTest
  @ValueSource(strings = {"de", "zh"})
  void farAheadOfAttachingEachWordToItsNeighbour(String language, @TempDir Path folder)
      throws IOException {
    List<ParsedSentence> all =
        Treebank.read(SharedData.file("data/pud/" + language + ".conllu.gz"), language).sentences();
    List<ParsedSentence> held = all.subList(900, 1000);
    TrainedParser parser =
        ParserTraining.of(language, write(all.subList(0, 900), folder.resolve("train.conllu")))
            .run(folder.resolve("parser"));
    double neighbour =
        held.stream()
            .flatMapToInt(
                one ->
                    IntStream.range(0, one.words().size())
                        .map(word -> one.words().get(word).head() == word + 1 ? 100 : 0))
            .average()
            .orElseThrow();
    ParserEvaluation scores =
        ParserEvaluation.of(parser, write(held, folder.resolve("held.conllu")));
    assertThat(scores.fromText().uas()).isGreaterThan(1.5 * neighbour);
    assertThat(scores.fromWords().uas()).isGreaterThan(2 * neighbour);
  }

  private static Path write(List<ParsedSentence> sentences, Path file) throws IOException {
    return Files.writeString(
        file, sentences.stream().map(TreebankFormatter::format).collect(Collectors.joining()));
  }
}
