package org.metataxis.core.learn;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.metataxis.chassis.corpus.LinkCounts;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.result.NearMatch;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.language.memory.KnownPair;

class FrameCutterTest {
  private final Weights weights = new Weights(Map.of());
  private final Vocabularies vocabularies = Vocabularies.empty();

  /** Returns the target sides of the rules for a whole sentence. */
  private List<String> repairs(String sentence, String source, String target, String links) {
    Alignment.Builder alignment = new Alignment.Builder();
    Stream.of(links.split(" "))
        .map(link -> link.split("-"))
        .forEach(ends -> alignment.link(Integer.parseInt(ends[0]), Integer.parseInt(ends[1])));
    List<String> words = List.of(sentence.split(" "));
    List<String> translation = List.of(target.split(" "));
    KnownPair pair =
        new KnownPair(
            source,
            target,
            List.of(source.split(" ")),
            translation,
            translation,
            alignment.build(),
            NearMatch.Origin.PROJECT);
    SourceSentence encoded =
        new SourceSentence(AnalyzedSentence.of(words), word -> null, vocabularies, weights);
    List<Frame> frames = new ArrayList<>();
    new FrameCutter(
            Precedent.of(pair, words, encoded, new LinkLexicon(LinkCounts.NONE, vocabularies)),
            new BitSet(),
            frames::add)
        .cut();
    return frames.stream()
        .filter(Frame::isWhole)
        .map(
            frame ->
                frame
                    .origins()
                    .intStream()
                    .mapToObj(
                        at ->
                            Rule.isVariable(at)
                                ? words
                                    .subList(
                                        frame.gaps().get(Rule.tail(at)).start(),
                                        frame.gaps().get(Rule.tail(at)).end())
                                    .toString()
                                : translation.get(at))
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  @Test
  void whatDiffersTakesThePlaceOfTheOldTranslationWithOrWithoutItsNeighbour() {
    assertThat(
            repairs(
                "you can open the table now",
                "you can open the file now",
                "sie können die datei jetzt öffnen",
                "0-0 1-1 2-5 3-2 4-3 5-4"))
        .startsWith("sie können die [table] jetzt öffnen", "sie können [the, table] jetzt öffnen");
  }

  @Test
  void aWordThatTheSentenceLacksIsTakenOutAndACompoundIsTranslatedAnewAsAWhole() {
    assertThat(
            repairs(
                "it is a file",
                "it is not a file",
                "es ist nicht eine datei",
                "0-0 1-1 2-2 3-3 4-4"))
        .startsWith("es ist eine datei");
    assertThat(
            repairs(
                "it is the file size",
                "it is the file name",
                "es ist der dateiname",
                "0-0 1-1 2-2 3-3 4-3"))
        .startsWith("es ist der [file, size]");
  }

  @Test
  void anUnlinkedWordBeforeOneThatIsTakenOutMayStayOrGo() {
    assertThat(repairs("汤 很 热", "汤 还 很 热", "soup is still very hot", "0-0 1-2 2-3 3-4"))
        .contains("soup is very hot", "soup very hot");
  }

  @Test
  void aChangedWordWithoutALinkTakesItsNeighboursAlongSinceTheyMayHoldItsTranslation() {
    assertThat(
            repairs(
                "it is always the segment size",
                "it is always the block size",
                "es ist immer die blockgröße",
                "0-0 1-1 2-2 3-3 5-4"))
        .isNotEmpty()
        .noneMatch(text -> text.contains("block"));
  }

  @Test
  void aChangedNumberNeverStaysThoughItsLinkIsWrong() {
    assertThat(
            repairs(
                "it has 7 rows now",
                "it has 5 rows now",
                "es hat jetzt 5 zeilen",
                "0-0 1-1 2-3 3-4 4-2"))
        .contains("es hat jetzt [7] zeilen");
    assertThat(
            repairs(
                "it has 7 rows now",
                "it has 5 rows now",
                "es hat jetzt 5 zeilen",
                "0-0 1-1 2-4 4-2 4-3"))
        .noneMatch(text -> text.contains("5"));
  }
}
