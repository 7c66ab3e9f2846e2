package org.metataxis.models;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.text.SentencePair;

/** The form of a word depends on another that is too far away for any n-gram or rule. */
class DistantWordsTest {
  private static final int TRIED = 40;

  @TempDir Path folder;

  /** Returns a flat tree under its head, whose words are translated one by one. */
  private static SentencePair pair(List<String> tagged, int head, List<String> target) {
    List<String> words = new ArrayList<>();
    for (int at = 0; at < tagged.size(); at++) {
      String tag = tagged.get(at).split("/")[1];
      words.add(
          tagged.get(at)
              + "/"
              + (at == head ? "0/root" : (head + 1) + "/" + tag.toLowerCase(Locale.ROOT)));
    }
    return Examples.pair(
        Examples.sentence(String.join(" ", words)),
        String.join(" ", target),
        IntStream.rangeClosed(1, target.size())
            .mapToObj(at -> at + "-" + at)
            .collect(Collectors.joining(" ")));
  }

  private static SentencePair around(
      Random random, int nouns, String[] first, String[] last, boolean headIsFirst) {
    List<String> source = new ArrayList<>(List.of(first[0]));
    List<String> target = new ArrayList<>(List.of(first[1]));
    random
        .ints(nouns, 0, 40)
        .forEach(
            noun -> {
              source.add("n" + noun + "/N");
              target.add("m" + noun);
            });
    source.add(last[0]);
    target.add(last[1]);
    return pair(source, headIsFirst ? 0 : nouns + 1, target);
  }

  /** Trains on short sentences, and counts the longer ones whose translation has a pattern. */
  private long right(
      String option,
      boolean on,
      BiFunction<Random, Integer, SentencePair> language,
      BiPredicate<SentencePair, String> isRight) {
    TrainingOptions options =
        TrainingOptions.of("dep2str", "xx", "yy").withOption("word-classes", "0");
    for (String other :
        List.of("context-lexicon", "neural", "gapped-rules", "clause-frames", "tree-place")) {
      options = options.withOption(other, Boolean.toString(on && other.equals(option)));
    }
    Random random = new Random(1);
    Model model =
        Examples.train(
            options,
            Stream.generate(() -> language.apply(random, 4)).limit(600).toList(),
            folder.resolve(option + on));
    return Stream.generate(() -> language.apply(random, 8))
        .limit(TRIED)
        .filter(pair -> isRight.test(pair, Examples.best(model, pair.source()).tokens()))
        .count();
  }

  @Test
  void theFrameOfAClauseMakesAParticleAgreeWithItsVerb() {
    BiFunction<Random, Integer, SentencePair> language =
        (random, nouns) -> {
          String verb = random.nextBoolean() ? "a" : "b";
          return around(
              random,
              nouns,
              new String[] {"verb/V", "verb" + verb},
              new String[] {"stop/P", "particle" + verb},
              true);
        };
    BiPredicate<SentencePair, String> agrees =
        (pair, text) -> text.matches("verb(.) .* particle\\1");

    assertThat(right("clause-frames", true, language, agrees)).isEqualTo(TRIED);
    assertThat(right("clause-frames", false, language, agrees)).isLessThan(TRIED * 4 / 5);
  }

  @Test
  void aVerbTakesTheEndingOfItsPlaceUnderAModal() {
    BiFunction<Random, Integer, SentencePair> language =
        (random, nouns) -> {
          boolean modal = random.nextBoolean();
          int verb = random.nextInt(20);
          return around(
              random,
              nouns,
              modal ? new String[] {"can/M", "kann"} : new String[] {"has/M", "hat"},
              new String[] {"s" + verb + "/V", "w" + verb + (modal ? "en" : "et")},
              false);
        };
    BiPredicate<SentencePair, String> hasTheForm =
        (pair, text) -> text.endsWith(pair.target().words().get(pair.target().size() - 1));

    assertThat(right("tree-place", true, language, hasTheForm))
        .isGreaterThanOrEqualTo(TRIED * 9 / 10);
    assertThat(right("tree-place", false, language, hasTheForm)).isLessThan(TRIED * 4 / 5);
  }
}
