package org.metataxis.chassis.model.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.core.text.BadInputException;

class OptionsTest {
  private static final Option<Integer> WIDTH =
      Option.of("width", Domain.integers(0, 9), 5, 3).whenAbsent(0);
  private static final List<Option<?>> DECLARED = List.of(WIDTH);

  @Test
  void aNewModelStartsFromTheDefaultOrTheStrictValue() {
    assertThat(Options.of(DECLARED, false, Map.of()).get(WIDTH)).isEqualTo(5);
    assertThat(Options.of(DECLARED, true, Map.of()).get(WIDTH)).isEqualTo(3);
    assertThat(Options.of(DECLARED, true, Map.of("width", "9")).get(WIDTH)).isEqualTo(9);
  }

  @Test
  void noDefaultReachesAStoredModel() {
    assertThat(Options.stored(List.of(WIDTH, WIDTH.withValues(7, 8)), Map.of()).get(WIDTH))
        .isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"10", "-1", "1.5", "NaN", "wide", ""})
  void aWrongValueIsRefusedThoughNobodyReadsIt(String text) {
    assertThatThrownBy(() -> Options.of(DECLARED, false, Map.of("width", text)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("'width'", "from 0 to 9");
  }
}
