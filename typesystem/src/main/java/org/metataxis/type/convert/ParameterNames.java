package org.metataxis.type.convert;

import java.util.Map;
import org.metataxis.base.Internal;
import org.metataxis.base.setting.Setting;
import org.metataxis.base.setting.SettingNames;

/** The components' parameters for the settings that the library's messages name. */
@Internal
public final class ParameterNames {
  /** The names that most components use. */
  public static final SettingNames USUAL =
      new SettingNames(
          Map.ofEntries(
              Map.entry(Setting.MODEL, "model"),
              Map.entry(Setting.OPTION, "options"),
              Map.entry(Setting.TWO_FILES, "sourceLocation and translationLocation"),
              Map.entry(Setting.SOURCE_TREES, "Constituent annotations"),
              Map.entry(Setting.SOURCE_PARSER, "sourceParserLocation"),
              Map.entry(Setting.TARGET_PARSER, "targetParserLocation"),
              Map.entry(Setting.COLUMNS, "columns"),
              Map.entry(Setting.ENCODING, "sourceEncoding"),
              Map.entry(Setting.LINES, "lines"),
              Map.entry(Setting.TOKENIZED, "tokenized"),
              Map.entry(Setting.DEVELOPMENT_TEXT, "devSourceLocation"),
              Map.entry(Setting.NO_TUNING, "heldOutTuning=false")));

  private ParameterNames() {}
}
