package org.metataxis.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.metataxis.chassis.corpus.NumberReaders;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.NumberAndScriptFilter;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.core.configuration.ModelConfiguration;
import org.metataxis.core.engine.Decoder;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.result.Doubt;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.SentencePair;

/** What must not get lost or changed, and what the user is told when it may have been. */
class MeaningTest {
  @TempDir Path directory;

  /** Takes source, target and links in turn, and repeats them. */
  private Model train(String from, String to, String... lines) {
    List<SentencePair> pairs = new ArrayList<>();
    for (int line = 0; line < 3 * lines.length; line += 3) {
      int at = line % lines.length;
      Alignment.Builder links = new Alignment.Builder();
      Stream.of(lines[at + 2].split(" "))
          .forEach(link -> links.link(link.charAt(0) - '0', link.charAt(2) - '0'));
      pairs.add(new SentencePair(words(lines[at]), words(lines[at + 1]), links.build()));
    }
    return Examples.train(TrainingOptions.of("hiero", from, to), pairs, directory.resolve("model"));
  }

  private static AnalyzedSentence words(String text) {
    return AnalyzedSentence.of(List.of(text.split(" ")));
  }

  private static TranslatedSentence best(Model model, String text) {
    return Examples.best(model, words(text));
  }

  @Test
  void unknownChineseWordsAreSplitAndNamesAreSpelled() {
    Model model =
        train("zh", "en", "全 村", "whole village", "0-0 1-1", "人 来", "people come", "0-0 1-1");
    TranslatedSentence split = best(model, "全村人 来");

    assertThat(split.tokens()).isEqualTo("whole village people come");
    assertThat(split.doubts()).containsExactly(new Doubt(Doubt.Kind.GUESS, new Span(0, 1)));
    assertThat(best(model, "彼得·林 来").target().words()).startsWith("Bide", "Lin");
    assertThat(best(model, "630万 人").tokens()).isEqualTo("6.3 million people");
  }

  @Test
  void compoundsAndOtherFormsBackOffButNamesStay() {
    Model model =
        train("de", "en", "arbeit blatt", "work sheet", "0-0 1-1", "fenster", "window", "0-0");

    assertThat(best(model, "Arbeitsblatt").tokens()).isEqualTo("work sheet");
    assertThat(best(model, "ArbeitsBlatt").tokens()).isEqualTo("arbeitsblatt");
    TranslatedSentence unknown = best(model, "fenster Zyxwv");
    assertThat(unknown.doubts()).containsExactly(new Doubt(Doubt.Kind.UNKNOWN, new Span(1, 2)));
    assertThat(unknown.confidence()).isLessThan(best(model, "arbeit blatt").confidence());
  }

  @Test
  void anEndingThatTheCorpusKnowsIsTakenOff() {
    Model model =
        train(
            "en",
            "de",
            "table tables",
            "tabelle tabellen",
            "0-0 1-1",
            "value values",
            "wert werte",
            "0-0 1-1",
            "frame frames",
            "rahmen rahmen",
            "0-0 1-1",
            "window",
            "fenster",
            "0-0");

    assertThat(best(model, "windows").tokens()).isEqualTo("fenster");
    assertThat(best(model, "value Windows").text()).contains("Windows");
  }

  @Test
  void aWordInTheTargetsScriptIsCopiedWhateverTheCorpusMadeOfIt() {
    Model model = train("zh", "en", "我 和 susan", "me and ss", "0-0 1-1 2-2");

    assertThat(best(model, "我 和 Susan").target().words()).last().isEqualTo("Susan");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "zh | 5000 万 | en | 50 million | true",
        "zh | 5000万 | en | 50 million | true",
        "zh | 5000 万 | en | 5000 million | false",
        "zh | 3 | en | three | true",
        "zh | 3 | en | four | false",
        "en | 3.5 | de | 3,5 | true",
        "en | 3,500 | de | 3.500 | true",
        "en | 3,500 | de | 3,5 | false",
        "en | 1.2.3 | de | 1.2.3 | true",
        "en | 007 | de | 7 | false"
      })
  void aRuleMayRewriteANumberOnlyToTheSameValue(
      String from, String source, String to, String target, boolean allowed) {
    Vocabularies words = Vocabularies.empty();
    int[] symbols =
        Stream.of(source.split(" "))
            .mapToInt(words.source()::add)
            .map(SymbolRole.WORD::symbol)
            .toArray();
    int[] written = Stream.of(target.split(" ")).mapToInt(words.target()::add).toArray();
    NumberAndScriptFilter filter =
        new NumberAndScriptFilter(
            ModelConfiguration.of("hiero", false, Map.of()).options(),
            words,
            new NumberReaders(from, to));

    assertThat(filter.forSource(symbols).test(written)).isEqualTo(allowed);
  }

  @Test
  void aBracketIsNotDroppedWithoutItsPartner() {
    Model model =
        train(
            "xx",
            "yy",
            "( a",
            "x",
            "1-0",
            "( a",
            "x",
            "1-0",
            "b ( c )",
            "y ( z )",
            "0-0 1-1 2-2 3-3");

    assertThat(best(model, "( a )").tokens()).isEqualTo("( x )");
  }

  @Test
  void aContentWordThatARuleDropsIsADoubt() {
    List<String> lines = new ArrayList<>(List.of("a b", "x", "0-0"));
    for (int i = 0; i < 500; i++) {
      lines.addAll(
          List.of(i < 30 ? "b" : "c", "w" + (char) ('a' + i % 26) + (char) ('a' + i / 26), "0-0"));
    }
    Decoder decoder =
        train("xx", "yy", lines.toArray(String[]::new))
            .decoder(SearchOptions.defaults().withNbest(50));

    assertThat(decoder.translate(words("a b")))
        .filteredOn(
            translation ->
                translation.doubts().contains(new Doubt(Doubt.Kind.DROPPED, new Span(1, 2))))
        .extracting(TranslatedSentence::tokens)
        .containsExactly("x");
  }
}
