package org.metataxis.files.pairing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.metataxis.core.work.Progress;
import org.metataxis.language.markup.MarkedText;

/** Two made-up languages translate word by word, so that every right pair is known. */
class DocumentAlignerTest {
  private static final int WORDS = 400;

  private final Random random = new Random(1);

  private record Sentence(List<Integer> words) {
    String source() {
      return spell(
          word ->
              Integer.toString(1000 + word, 26)
                  .chars()
                  .mapToObj(c -> Character.toString('a' + Character.digit(c, 26)))
                  .collect(Collectors.joining()),
          " ",
          "So ",
          ".");
    }

    /** Ideographs from far apart, which form no words of the dictionary. */
    String target() {
      return spell(word -> Character.toString(0x6000 + 13 * word), "", "", "。");
    }

    private String spell(Function<Integer, String> word, String space, String start, String stop) {
      return words.stream().map(word).collect(Collectors.joining(space, start, stop));
    }
  }

  private List<Sentence> sentences(int count) {
    return Stream.generate(
            () ->
                new Sentence(
                    random
                        .doubles(4 + random.nextInt(16))
                        .mapToObj(x -> (int) Math.pow(WORDS, x))
                        .toList()))
        .limit(count)
        .toList();
  }

  private static List<TextBlock> blocks(List<Sentence> sentences, Function<Sentence, String> side) {
    return sentences.stream().map(side).map(DocumentAlignerTest::block).toList();
  }

  private static TextBlock block(String text) {
    return new TextBlock("p", new MarkedText(text, List.of(), List.of()));
  }

  private List<Sentence> thinned(List<Sentence> all) {
    return all.stream().filter(any -> random.nextInt(10) > 0).toList();
  }

  private static void assertFound(List<Sentence> sources, List<Sentence> targets) {
    DocumentAligner aligner = new DocumentAligner("en", "zh");
    aligner.add(blocks(sources, Sentence::source), blocks(targets, Sentence::target), false);
    List<DocumentAligner.SentenceMatch> found = aligner.align(Progress.SILENT).get(0).pairs();

    Set<DocumentAligner.SentenceMatch> right =
        sources.stream()
            .filter(Set.copyOf(targets)::contains)
            .map(one -> new DocumentAligner.SentenceMatch(one.source(), one.target()))
            .collect(Collectors.toSet());
    double hits = found.stream().filter(right::contains).count();
    assertThat(hits / found.size()).as("precision").isGreaterThan(0.97);
    assertThat(hits / right.size()).as("recall").isGreaterThan(0.9);
  }

  @Test
  void paragraphsAreMissingOnBothSidesAndNoWordIsSpelledAlike() {
    List<Sentence> all = sentences(300);

    assertFound(thinned(all), thinned(all));
  }

  @Test
  void aLongChapterIsMissing() {
    List<Sentence> all = sentences(700);
    List<Sentence> shorter = new ArrayList<>(all);
    shorter.subList(200, 500).clear();

    assertFound(all, shorter);
  }

  @Test
  void aDocumentThatTranslatesAnotherTextGivesNothing() {
    DocumentAligner aligner = new DocumentAligner("en", "zh");
    List<Sentence> all = sentences(200);
    aligner.add(blocks(all, Sentence::source), blocks(all, Sentence::target), false);
    aligner.add(
        blocks(sentences(100), Sentence::source), blocks(sentences(100), Sentence::target), false);

    DocumentAligner.Outcome unrelated = aligner.align(Progress.SILENT).get(1);

    assertThat(unrelated.pairs()).isEmpty();
    assertThat(unrelated.doubtful() + unrelated.unpaired()).isGreaterThan(80);
  }

  @Test
  void sentencesAndParagraphsMayBeJoined() {
    List<Sentence> all = sentences(150);
    List<TextBlock> targets = new ArrayList<>(blocks(all, Sentence::target));
    String comma = all.get(70).target().replace('。', '，') + all.get(71).target();
    targets.subList(70, 72).clear();
    targets.add(70, block(comma));
    targets.subList(20, 22).clear();
    targets.add(20, block(all.get(20).target() + all.get(21).target()));
    DocumentAligner aligner = new DocumentAligner("en", "zh");
    aligner.add(blocks(all, Sentence::source), targets, false);

    assertThat(aligner.align(Progress.SILENT).get(0).pairs())
        .contains(
            new DocumentAligner.SentenceMatch(all.get(20).source(), all.get(20).target()),
            new DocumentAligner.SentenceMatch(all.get(21).source(), all.get(21).target()),
            new DocumentAligner.SentenceMatch(
                all.get(70).source() + " " + all.get(71).source(), comma));
  }
}
