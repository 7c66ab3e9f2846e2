package org.metataxis.type.convert;

import java.util.function.Consumer;
import org.apache.uima.util.Logger;
import org.metataxis.base.Internal;
import org.metataxis.base.setting.SettingNames;
import org.metataxis.core.work.Progress;

/** Passes progress on to a component's log, with settings named as the component's parameters. */
@Internal
public record LoggedProgress(Consumer<String> notes, Consumer<String> warnings, SettingNames names)
    implements Progress {
  /** Logs for a component whose parameters have the usual names. */
  public static LoggedProgress of(Logger log) {
    return of(log, ParameterNames.USUAL);
  }

  /** Logs for a component with names of its own. */
  public static LoggedProgress of(Logger log, SettingNames names) {
    return new LoggedProgress(
        note -> log.info("{}", note), warning -> log.warn("{}", warning), names);
  }

  @Override
  public void begin(String stage, long total) {
    notes.accept(stage);
  }

  @Override
  public void note(String message) {
    notes.accept(names.reword(message));
  }

  @Override
  public void warn(String message) {
    warnings.accept(names.reword(message));
  }
}
