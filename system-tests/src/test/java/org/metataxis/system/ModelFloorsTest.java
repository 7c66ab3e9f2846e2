package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.metataxis.base.SampleText.SAMPLE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.Training;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.io.ParallelText;

/** What each model achieves by its own rules and features, without the help of the shared ones. */
@Tag("slow")
class ModelFloorsTest {
  private static final List<String> OFF =
      List.of("compact", "context-lexicon", "pair-order", "deletions", "brackets", "neural");

  private static ParallelText part(String name) {
    return ParallelText.of(SAMPLE.resolve(name + ".zh.conllu"), SAMPLE.resolve(name + ".en.conllu"))
        .withSourceTrees(SAMPLE.resolve(name + ".zh.penn"));
  }

  @Test
  void everyModelHasAFloor() {
    assertThat(Floors.table())
        .map(Floors::model)
        .containsExactlyInAnyOrderElementsOf(Model.names());
  }

  @ParameterizedTest
  @MethodSource("org.metataxis.system.Floors#table")
  void eachModelAloneKeepsItsFloor(Floors floors, @TempDir Path model) throws IOException {
    TrainingOptions options =
        TrainingOptions.of(floors.model(), "zh", "en")
            .withOption("cutoff", "0")
            .withOption("beam", Integer.toString(floors.wideBeam()));
    for (String off : Stream.concat(OFF.stream(), floors.alsoOff().stream()).toList()) {
      options = options.withOption(off, "false");
    }
    Training.of(options).on(part("train")).tunedOn(part("dev")).run(model);

    assertThat(Floors.bleu(Floors.translate(model, SAMPLE))).isGreaterThanOrEqualTo(floors.alone());
  }
}
