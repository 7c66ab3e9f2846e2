package org.metataxis.flags;

import java.util.Map;
import org.metataxis.base.setting.Setting;
import org.metataxis.base.setting.SettingNames;

/** The flags for the settings that the library's messages name. */
public final class FlagNames {
  private static final SettingNames NAMES =
      new SettingNames(
          Map.ofEntries(
              Map.entry(Setting.MODEL, "--model"),
              Map.entry(Setting.OPTION, "--option"),
              Map.entry(Setting.TWO_FILES, "--source and --target"),
              Map.entry(Setting.SOURCE_TREES, "--source-trees"),
              Map.entry(Setting.SOURCE_PARSER, "--source-parser"),
              Map.entry(Setting.TARGET_PARSER, "--target-parser"),
              Map.entry(Setting.COLUMNS, "--columns"),
              Map.entry(Setting.ENCODING, "--encoding"),
              Map.entry(Setting.LINES, "--lines"),
              Map.entry(Setting.TOKENIZED, "--tokenized"),
              Map.entry(Setting.DEVELOPMENT_TEXT, "--dev-corpus"),
              Map.entry(Setting.NO_TUNING, "--no-tune"),
              Map.entry(Setting.ORIGINAL_FORMAT, "--format original"),
              Map.entry(Setting.OUTPUT, "--out")));

  private FlagNames() {}

  /** Returns a message with the flag for each setting in it. */
  public static String reword(String message) {
    return NAMES.reword(message);
  }
}
