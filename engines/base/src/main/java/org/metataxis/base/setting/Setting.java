package org.metataxis.base.setting;

/**
 * A setting that a message of the library may advise to change. It prints as the Java call that
 * makes it, and an adapter puts in its own name with {@link SettingNames}.
 */
public enum Setting {
  MODEL("TrainingOptions.of()"),
  OPTION("withOption()"),
  TWO_FILES("ParallelText.of(source, target)"),
  SOURCE_TREES("withSourceTrees()"),
  SOURCE_PARSER("withSourceParser()"),
  TARGET_PARSER("withTargetParser()"),
  COLUMNS("withColumns()"),
  ENCODING("withEncoding()"),
  LINES("withLines()"),
  TOKENIZED("withTokenized()"),
  DEVELOPMENT_TEXT("tunedOn()"),
  NO_TUNING("withHeldOutTuning(false)"),
  ORIGINAL_FORMAT("withFormat(ORIGINAL)"),
  OUTPUT("translateAll()");

  private final String call;

  Setting(String call) {
    this.call = call;
  }

  @Override
  public String toString() {
    return call;
  }
}
