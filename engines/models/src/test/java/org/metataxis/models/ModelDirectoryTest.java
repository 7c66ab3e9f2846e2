package org.metataxis.models;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.core.configuration.ModelConfiguration;
import org.metataxis.core.directory.ManifestContent;
import org.metataxis.core.directory.TuningResult;
import org.metataxis.core.engine.DevelopmentSet;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.Trainer;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.engine.Tuner;
import org.metataxis.core.engine.TuningOptions;
import org.metataxis.core.metrics.Bleu;
import org.metataxis.core.metrics.Evaluation;
import org.metataxis.core.metrics.Tokenization;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.work.Progress;
import org.metataxis.language.reading.TextHandling;

class ModelDirectoryTest {
  private static final TrainingOptions OPTIONS = TrainingOptions.of("dep2str", "xx", "yy");
  private static final List<SentencePair> PAIRS = new ToyLanguage(1).pairs(200);

  @TempDir Path parent;

  private Path trained() {
    Examples.train(OPTIONS, PAIRS, parent.resolve("model"));
    return parent.resolve("model");
  }

  @Test
  void aModelCanBeMovedAndLeavesNothingBehind() throws IOException {
    String before = Examples.best(Model.load(trained()), PAIRS.get(0).source()).text();

    Path moved = Files.move(parent.resolve("model"), parent.resolve("some where"));

    assertThat(Examples.best(Model.load(moved.toUri().toString()), PAIRS.get(0).source()).text())
        .isEqualTo(before);
    assertThat(parent.toFile().list()).containsExactly("some where");
  }

  @Test
  void anAlteredOrTruncatedFileIsRefusedByName() throws IOException {
    Path directory = trained();
    for (String name : Manifest.read(directory).files().keySet()) {
      Path file = directory.resolve(name);
      byte[] whole = Files.readAllBytes(file);
      byte[] altered = whole.clone();
      altered[whole.length / 2] ^= 1;
      for (byte[] damaged : List.of(altered, Arrays.copyOf(whole, whole.length - 1))) {
        Files.write(file, damaged);
        assertThatThrownBy(() -> Model.load(directory))
            .isInstanceOf(BadInputException.class)
            .hasMessageContaining(name);
      }
      Files.write(file, whole);
    }
  }

  @Test
  void aNewerFormatIsRefused() throws IOException {
    Path manifest = trained().resolve(Manifest.FILE);
    Files.writeString(
        manifest, Files.readString(manifest).replace("\"format\" : 3", "\"format\" : 4"));

    assertThatThrownBy(() -> Model.load(manifest.getParent()))
        .hasMessageContainingAll(Manifest.FILE, "format 4", "newer");
  }

  @Test
  void trainingReplacesAModelButNoOtherFiles() throws IOException {
    Path directory = trained();
    assertThat(Examples.train(OPTIONS.withStrict(true), PAIRS, directory).manifest().strict())
        .isTrue();
    Path notes = Files.writeString(directory.resolve("notes.txt"), "mine");

    assertThatThrownBy(this::trained)
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("notes.txt");
    assertThat(notes).hasContent("mine");
  }

  @Test
  void interruptedTrainingKeepsTheOldModelAndResumesToTheSameBytes() {
    Path directory = trained();
    List<String> notes = new ArrayList<>();
    Progress failingOnce =
        new Progress() {
          @Override
          public void begin(String stage, long total) {
            if (stage.startsWith("Scoring") && notes.isEmpty()) {
              throw new IllegalStateException("killed");
            }
          }

          @Override
          public void note(String message) {
            notes.add(message);
          }
        };
    Supplier<Model> training =
        () -> {
          Trainer trainer = new Trainer(OPTIONS.withStrict(true), failingOnce);
          PAIRS.forEach(pair -> trainer.add(pair, "toy"));
          return trainer.train(directory);
        };

    assertThatThrownBy(training::get).hasMessage("killed");
    assertThat(Model.load(directory).manifest().strict()).isFalse();
    Model resumed = training.get();

    assertThat(notes).singleElement().asString().contains("Resuming", "language model");
    assertThat(resumed.manifest().toJson())
        .isEqualTo(
            Examples.train(OPTIONS.withStrict(true), PAIRS, parent.resolve("fresh"))
                .manifest()
                .toJson());
  }

  @Test
  void aWrongOptionIsRefusedBeforeAnyWork() {
    assertThatThrownBy(() -> new Trainer(OPTIONS.withOption("bean", "3"), Progress.SILENT))
        .hasMessageContainingAll("'bean'", "beam");
    assertThatThrownBy(() -> new Trainer(OPTIONS.withOption("beam", "x"), Progress.SILENT))
        .hasMessageContainingAll("'beam'", "whole number");
  }

  @Test
  void aValueOutOfRangeIsRefusedWithTheRange() {
    assertThatThrownBy(() -> new Trainer(OPTIONS.withOption("min-count", "101"), Progress.SILENT))
        .hasMessageContainingAll("'min-count'", "100", "'101'");
    assertThatThrownBy(
            () ->
                new Trainer(
                    TrainingOptions.of("str2dep", "xx", "yy").withOption("filter", "none"),
                    Progress.SILENT))
        .hasMessageContainingAll("'filter'", "well-formed");
  }

  /** Format 1 was released with the rule that an absent option has its strict value. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "dep2str",
        "consdep2str",
        "edge",
        "cons2str",
        "hiero",
        "str2dep",
        "mebtg",
        "depbtg"
      })
  void aManifestOfFormatOneWithoutOptionsMeansThePapersModel(String name) {
    ManifestContent bare =
        new ManifestContent(
            1,
            new ManifestContent.Design(name, false, Set.of(), Map.of()),
            new ManifestContent.LanguagePair(
                "xx",
                "yy",
                new TextHandling(1, TextHandling.Words.UNKNOWN, TextHandling.Words.UNKNOWN)),
            TuningResult.untuned(Map.of()),
            new ManifestContent.Inventory(Map.of(), Map.of(), Map.of()));

    assertThat(ModelConfiguration.stored(name, bare.optionsMeant()).options().text())
        .isEqualTo(ModelConfiguration.of(name, true, Map.of()).options().text());
  }

  @Test
  void aLaterFormatMustNameItsOptionsAndTuningKeepsFormatOne() throws IOException {
    Path directory = trained();
    Path manifest = directory.resolve(Manifest.FILE);
    String text = Files.readString(manifest).replaceFirst(" *\"falloff\".*\n", "");
    Files.writeString(manifest, text);
    assertThatThrownBy(() -> Model.load(directory))
        .hasMessageContainingAll(Manifest.FILE, "'falloff' is missing");

    Files.writeString(manifest, text.replace("\"format\" : 3", "\"format\" : 1"));
    new Tuner(TuningOptions.defaults().withRounds(1), Progress.SILENT)
        .tune(
            directory,
            new DevelopmentSet(
                List.of(PAIRS.get(0).source()), List.of(List.of(PAIRS.get(0).target().words()))));

    assertThat(Manifest.read(directory).toJson())
        .isEqualTo(Files.readString(manifest))
        .contains("\"format\" : 1")
        .doesNotContain("falloff");
  }

  @Test
  void storedProbabilitiesAreRelativeFrequenciesAndLexicalWeights() {
    AnalyzedSentence a = Examples.sentence("a/NN/0");
    SentencePair ax = Examples.pair(a, "x", "1-1");
    List<SentencePair> pairs =
        List.of(
            ax,
            ax,
            ax,
            Examples.pair(a, "y", "1-1"),
            Examples.pair(Examples.sentence("b/NN/0"), "x", "1-1"),
            Examples.pair(Examples.sentence("c/NN/0"), "x", "1-1"));

    Model.StoredRule rule =
        Examples.train(OPTIONS.withStrict(true), pairs, parent.resolve("m")).rulesFor("a").get(0);

    assertThat(rule.rule()).isEqualTo("a → x");
    Map.of(
            "rule.forward",
            3 / 4.0,
            "rule.backward",
            3 / 5.0,
            "rule.lexForward",
            3 / 4.0,
            "rule.lexBackward",
            3 / 5.0)
        .forEach(
            (name, probability) ->
                assertThat(rule.features().value(name))
                    .isCloseTo(Math.log(probability), within(0.005)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"MIRA", "MERT"})
  void tuningFindsTheWeightsThatTheReferencesAskFor(TuningOptions.Method method) {
    Path directory = trained();
    List<AnalyzedSentence> sources =
        new ToyLanguage(3).pairs(60).stream().map(SentencePair::source).toList();
    Model untuned = Model.load(directory);
    // These references prefer the rarer of two translations, which the untuned model never picks.
    List<List<List<String>>> references =
        sources.stream()
            .map(source -> Examples.best(untuned, source).target().words())
            .map(words -> List.of(words.stream().map(word -> word.replaceAll("0$", "0b")).toList()))
            .toList();
    ToDoubleFunction<Model> bleu =
        model ->
            Evaluation.of(
                    new Bleu(Tokenization.NONE, true),
                    sources.stream().map(source -> Examples.best(model, source).tokens()).toList(),
                    references.stream().map(one -> List.of(String.join(" ", one.get(0)))).toList())
                .score();

    double reported =
        new Tuner(TuningOptions.defaults().withMethod(method), Progress.SILENT)
            .tune(directory, new DevelopmentSet(sources, references));

    assertThat(bleu.applyAsDouble(Model.load(directory)))
        .isCloseTo(reported, within(0.01))
        .isGreaterThan(bleu.applyAsDouble(untuned) + 5);
  }

  @Test
  void aDamagedManifestGivesAUsableModelOrAnErrorThatNamesAFile() throws IOException {
    Path directory = trained();
    Path manifest = directory.resolve(Manifest.FILE);
    List<String> whole = Files.readAllLines(manifest);
    List<String> values =
        List.of(
            "0",
            "-1",
            "1e99",
            "null",
            "[]",
            "{}",
            "true",
            "\"\"",
            "\"0\"",
            "\"1\"",
            "\"7\"",
            "\"false\"",
            "\"hiero\"");
    Random random = new Random(1);
    int refused = 0;
    for (int round = 0; round < 400; round++) {
      List<String> lines = new ArrayList<>(whole);
      int at = random.nextInt(lines.size());
      String line = lines.get(at);
      int cut = random.nextInt(line.length());
      lines.set(
          at,
          switch (random.nextInt(4)) {
            case 0 -> "";
            case 1 -> line.substring(0, cut) + line.substring(cut + 1);
            default ->
                line.replaceFirst(": [^,{]+", ": " + values.get(random.nextInt(values.size())));
          });
      Files.write(manifest, lines);
      try {
        assertThat(Examples.best(Model.load(directory), PAIRS.get(0).source()).score()).isFinite();
      } catch (BadInputException e) {
        assertThat(e).hasMessageStartingWith(directory.toString());
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(100);
  }

  @Test
  void onlyTheOptionsOfSearchMayBeEdited() throws IOException {
    Path manifest = trained().resolve(Manifest.FILE);
    String text = Files.readString(manifest).replaceFirst("\"beam\" : \"\\d+", "\"beam\" : \"7");
    Files.writeString(manifest, text);
    assertThat(Model.load(manifest.getParent()).manifest().options()).containsEntry("beam", "7");

    Files.writeString(manifest, text.replace("\"split\" : \"true", "\"split\" : \"false"));
    assertThatThrownBy(() -> Model.load(manifest.getParent()))
        .hasMessageContainingAll(Manifest.FILE, "split=true");
  }

  private static Progress atStage(String name, Runnable action) {
    return new Progress() {
      @Override
      public void begin(String stage, long total) {
        if (stage.startsWith(name)) {
          action.run();
        }
      }
    };
  }

  @Test
  void aFinishedStageWhoseFileWasDamagedIsDoneAgain() throws IOException {
    String whole = Manifest.read(trained()).toJson();
    Trainer killed =
        new Trainer(
            OPTIONS,
            atStage(
                "Scoring",
                () -> {
                  throw new IllegalStateException("killed");
                }));
    PAIRS.forEach(pair -> killed.add(pair, "toy"));
    assertThatThrownBy(() -> killed.train(parent.resolve("model"))).hasMessage("killed");
    try (Stream<Path> files = Files.walk(parent.resolve(".model.partial"))) {
      Files.write(
          files.filter(file -> file.endsWith("words.lm")).findFirst().orElseThrow(), new byte[9]);
    }

    assertThat(Manifest.read(trained()).toJson()).isEqualTo(whole);
  }

  @Test
  void tuningLeavesAloneAModelThatWasTrainedMeanwhile() {
    Path directory = trained();
    Progress retraining =
        atStage(
            "Tuning, round 0", () -> Examples.train(OPTIONS.withStrict(true), PAIRS, directory));
    DevelopmentSet text =
        new DevelopmentSet(
            List.of(PAIRS.get(0).source()), List.of(List.of(PAIRS.get(0).target().words())));

    assertThatThrownBy(() -> new Tuner(TuningOptions.defaults(), retraining).tune(directory, text))
        .hasMessageContaining("trained anew");
    assertThat(Model.load(directory).manifest().strict()).isTrue();
  }

  @Test
  void swappedSidesAreRefusedWhereTheScriptsShowIt() {
    SentencePair pair =
        new SentencePair(
            AnalyzedSentence.of(List.of("good", "TED", "talk")),
            AnalyzedSentence.of(List.of("很好的", "TED", "演讲")),
            null);
    Trainer swapped = new Trainer(TrainingOptions.of("hiero", "zh-CN", "en"), Progress.SILENT);
    swapped.add(pair, "line 1");
    Trainer right = new Trainer(TrainingOptions.of("hiero", "en", "zh-CN"), Progress.SILENT);
    right.add(pair, "line 1");

    assertThatThrownBy(() -> swapped.train(parent.resolve("m")))
        .hasMessageContainingAll("line 1", "the source looks like 'en'");
    assertThat(right.train(parent.resolve("m")).manifest().sizes()).containsEntry("pairs", 1L);
  }
}
