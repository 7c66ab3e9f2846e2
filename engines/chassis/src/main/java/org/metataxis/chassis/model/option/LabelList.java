package org.metataxis.chassis.model.option;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.List;
import java.util.regex.Pattern;
import org.metataxis.base.storage.Vocabulary;

/** The value of an option that lists tags or other labels. */
public record LabelList(List<String> names) {
  /** Reads labels with spaces between. */
  public static LabelList of(String text) {
    return new LabelList(Pattern.compile("\\s+").splitAsStream(text).toList());
  }

  /** Returns the ids of those that a vocabulary knows. */
  public IntSet idsIn(Vocabulary labels) {
    IntSet ids = new IntOpenHashSet();
    names.stream().mapToInt(labels::id).filter(id -> id != Vocabulary.UNKNOWN).forEach(ids::add);
    return ids;
  }
}
