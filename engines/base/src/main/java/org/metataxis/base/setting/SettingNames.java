package org.metataxis.base.setting;

import java.util.HashMap;
import java.util.Map;
import org.metataxis.core.text.BadInputException;

/** What one kind of caller, such as the command line, calls the settings that it offers. */
public record SettingNames(Map<Setting, String> names) {
  /** Copies the names. */
  public SettingNames {
    names = Map.copyOf(names);
  }

  /** Returns these names with one changed. */
  public SettingNames with(Setting setting, String name) {
    Map<Setting, String> changed = new HashMap<>(names);
    changed.put(setting, name);
    return new SettingNames(changed);
  }

  /** Returns a message of the library in the caller's terms. */
  public String reword(String message) {
    String reworded = message;
    for (Map.Entry<Setting, String> name : names.entrySet()) {
      reworded = reworded.replace(name.getKey().toString(), name.getValue());
    }
    return reworded;
  }

  /** Returns a fault of the input in the caller's terms, and any other failure as it is. */
  public Exception reword(Exception failure) {
    String message = String.valueOf(failure.getMessage());
    if (!(failure instanceof BadInputException) || reword(message).equals(message)) {
      return failure;
    }
    Exception reworded = new BadInputException(reword(message));
    reworded.setStackTrace(failure.getStackTrace());
    return reworded;
  }
}
