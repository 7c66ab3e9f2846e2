package org.metataxis.parser.learn;

import java.util.Arrays;
import java.util.List;
import org.metataxis.base.storage.BinaryWriter;

/** Writes the parts of a parser, one after another. */
public record TableOutput(BinaryWriter out) {
  /** Writes a number. */
  public void number(int value) {
    out.putInt(value);
  }

  /** Writes an array. */
  public void numbers(int[] values) {
    number(values.length);
    Arrays.stream(values).forEach(out::putInt);
  }

  /** Writes a list of texts. */
  public void texts(List<String> texts) {
    number(texts.size());
    texts.forEach(text -> numbers(text.chars().toArray()));
  }
}
