package org.metataxis.files.xml;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replacements in a text, given in any order. They must not overlap. */
public final class Edits {
  private final String text;
  private final List<Edit> edits = new ArrayList<>();

  private record Edit(int start, int end, String replacement) {}

  /** Starts with none. */
  public Edits(String text) {
    this.text = text;
  }

  /** Notes a replacement, at offsets of the original text. */
  public void replace(int start, int end, String replacement) {
    edits.add(new Edit(start, end, replacement));
  }

  /** Returns the changed text. */
  public String apply() {
    edits.sort(Comparator.comparingInt(Edit::start).thenComparingInt(Edit::end));
    StringBuilder changed = new StringBuilder();
    int reached = 0;
    for (Edit edit : edits) {
      changed.append(text, reached, edit.start()).append(edit.replacement());
      reached = edit.end();
    }
    return changed.append(text, reached, text.length()).toString();
  }
}
