package org.metataxis.language.memory;

import it.unimi.dsi.fastutil.HashCommon;
import java.text.Normalizer;
import org.metataxis.base.storage.TextHash;
import org.metataxis.core.text.Scripts;
import org.metataxis.language.reading.words.ListMarks;
import org.metataxis.language.reading.words.Spelling;

/** What makes two units the same, word for word: their letters and marks, not their layout. */
public final class MemoryKey {
  private MemoryKey() {}

  /**
   * Returns the key of a unit in a context, such as that of a message. No context leaves it as it
   * is.
   */
  public static long within(long key, String context) {
    return context.isEmpty() ? key : HashCommon.murmurHash3(key + TextHash.of(context));
  }

  /** Returns the key of a unit. */
  public static long of(String text, Spelling spelling) {
    String plain = spelling.plain(text.substring(ListMarks.end(text))).text();
    StringBuilder key = new StringBuilder(plain.length());
    boolean parted = false;
    for (int i = 0; i < plain.length(); i++) {
      char c = plain.charAt(i);
      if (Scripts.isSpace(c)) {
        parted = !key.isEmpty();
      } else {
        key.append(parted && matters(key.charAt(key.length() - 1), c) ? " " : "").append(c);
        parted = false;
      }
    }
    return TextHash.of(Normalizer.normalize(key, Normalizer.Form.NFC));
  }

  /** A space matters between words, and where a sign or a code would form without it. */
  private static boolean matters(char before, char after) {
    return Scripts.joins(after)
        && (Scripts.joins(before)
            || "-+%$\\".indexOf(before) >= 0
            || (Character.isDigit(after) && ".,".indexOf(before) >= 0));
  }
}
