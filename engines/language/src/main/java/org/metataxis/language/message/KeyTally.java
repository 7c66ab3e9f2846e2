package org.metataxis.language.message;

import java.util.List;
import org.metataxis.language.unit.KeyPlacement;

/** Counts where translations have their access keys. */
public final class KeyTally {
  private long inBrackets;
  private long onLetters;

  /** Counts a translation, if it evidently has a key. */
  void add(String translation) {
    AccessKey.remove(List.of(new Part.Text(translation)), "")
        .ifPresent(key -> add(key.placement()));
  }

  /** Counts one key. */
  public void add(KeyPlacement placement) {
    inBrackets += placement == KeyPlacement.BRACKETS ? 1 : 0;
    onLetters += placement == KeyPlacement.LETTER ? 1 : 0;
  }

  /** Returns where most are. */
  public KeyPlacement usual() {
    if (inBrackets + onLetters == 0) {
      return KeyPlacement.UNKNOWN;
    }
    return inBrackets > onLetters ? KeyPlacement.BRACKETS : KeyPlacement.LETTER;
  }
}
