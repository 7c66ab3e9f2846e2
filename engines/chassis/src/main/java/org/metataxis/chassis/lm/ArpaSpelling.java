package org.metataxis.chassis.lm;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.List;
import org.metataxis.base.storage.Vocabulary;

/**
 * How words are spelled in an ARPA file. A word that the format cannot hold, because it looks like
 * one of the three marks, has white space in it or would be normalized on reading, is
 * percent-encoded: the ordinary word {@code <s>} becomes {@code <word:%3Cs%3E>}. Every other word
 * stands for itself.
 */
final class ArpaSpelling {
  /** In the order of their ids. */
  private static final List<String> MARKS = List.of("<unk>", "<s>", "</s>");

  /** The CMU toolkit writes this, and KenLM takes it too. */
  private static final String CAPITAL_UNKNOWN = "<UNK>";

  private static final String OPEN = "<word:";
  private static final String CLOSE = ">";

  private ArpaSpelling() {}

  static String spell(int id, Vocabulary vocabulary) {
    return id < Vocabulary.FIRST_WORD ? MARKS.get(id) : escape(vocabulary.word(id));
  }

  /** Returns the id of a spelled word, adding the word to the vocabulary if it is new. */
  static int id(String spelling, Vocabulary vocabulary) {
    if (!spelling.startsWith("<")) {
      return vocabulary.add(spelling);
    }
    int mark = spelling.equals(CAPITAL_UNKNOWN) ? Vocabulary.UNKNOWN : MARKS.indexOf(spelling);
    return mark >= 0 ? mark : vocabulary.add(unescape(spelling));
  }

  private static String escape(String word) {
    boolean plain =
        !word.isEmpty()
            && !MARKS.contains(word)
            && !word.equals(CAPITAL_UNKNOWN)
            && !word.startsWith(OPEN)
            && Normalizer.isNormalized(word, Normalizer.Form.NFC)
            && word.chars().allMatch(c -> c > ' ');
    return plain ? word : OPEN + URLEncoder.encode(word, StandardCharsets.UTF_8) + CLOSE;
  }

  /** Undoes only what {@link #escape} does, so that another tool's look-alike stays as it is. */
  private static String unescape(String spelling) {
    if (!spelling.startsWith(OPEN) || !spelling.endsWith(CLOSE)) {
      return spelling;
    }
    String encoded = spelling.substring(OPEN.length(), spelling.length() - CLOSE.length());
    try {
      String word = URLDecoder.decode(encoded, StandardCharsets.UTF_8);
      return escape(word).equals(spelling) ? word : spelling;
    } catch (IllegalArgumentException notEncoded) {
      return spelling;
    }
  }
}
