package org.metataxis.base.setting;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.metataxis.core.text.BadInputException;

class SettingNamesTest {
  private static final SettingNames FLAGS =
      new SettingNames(Map.of(Setting.LINES, "--lines", Setting.ENCODING, "--encoding"));

  @Test
  void eachSettingGetsTheCallersNameOrKeepsItsJavaCall() {
    assertThat(FLAGS.reword(Setting.LINES + ", " + Setting.ENCODING + " or " + Setting.COLUMNS))
        .isEqualTo("--lines, --encoding or withColumns()");
  }

  @Test
  void aChangedNameLeavesTheOthersAndTheOriginal() {
    String message = Setting.LINES + " " + Setting.ENCODING;

    assertThat(FLAGS.with(Setting.ENCODING, "charset").reword(message))
        .isEqualTo("--lines charset");
    assertThat(FLAGS.reword(message)).isEqualTo("--lines --encoding");
  }

  @ParameterizedTest
  @EnumSource(Setting.class)
  void noSettingIsMistakenForAPartOfAnother(Setting named) {
    SettingNames names = new SettingNames(Map.of(named, "named"));

    assertThat(Setting.values())
        .filteredOn(setting -> names.reword(setting.toString()).contains("named"))
        .containsExactly(named);
  }

  @Test
  void badInputIsRewordedAndStillTellsWhereItArose() {
    Exception fault = new BadInputException("Pass " + Setting.LINES);

    Exception reworded = FLAGS.reword(fault);

    assertThat(reworded).isInstanceOf(BadInputException.class).hasMessage("Pass --lines");
    assertThat(reworded.getStackTrace()).isEqualTo(fault.getStackTrace());
  }

  @Test
  void otherFailuresPassUntouched() {
    for (Exception failure :
        List.of(
            new IOException("Pass " + Setting.LINES),
            new IOException(),
            new BadInputException("No setting helps"))) {
      assertThat(FLAGS.reword(failure)).isSameAs(failure);
    }
  }
}
