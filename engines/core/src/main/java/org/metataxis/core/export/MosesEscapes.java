package org.metataxis.core.export;

import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.Vocabularies;

/** Keeps words apart from the marks of the text formats, with the entities that Moses uses. */
public final class MosesEscapes {
  private MosesEscapes() {}

  /** Returns a word without bars, brackets of two kinds or white space. No two words meet. */
  public static String of(String word) {
    StringBuilder escaped = new StringBuilder(word.length());
    for (int i = 0; i < word.length(); i++) {
      char c = word.charAt(i);
      switch (c) {
        case '&' -> escaped.append("&amp;");
        case '<' -> escaped.append("&lt;");
        case '>' -> escaped.append("&gt;");
        default -> {
          if (c <= ' '
              || c == '|'
              || c == '['
              || c == ']'
              || c == '\u0085'
              || Character.isSpaceChar(c)) {
            escaped.append("&#").append((int) c).append(';');
          } else {
            escaped.append(c);
          }
        }
      }
    }
    return escaped.toString();
  }

  /** Returns vocabularies with the same ids, and every string escaped. */
  public static Vocabularies of(Vocabularies plain) {
    return new Vocabularies(of(plain.source()), of(plain.target()), of(plain.labels()));
  }

  private static Vocabulary of(Vocabulary plain) {
    Vocabulary escaped = new Vocabulary();
    for (int id = Vocabulary.FIRST_WORD; id < plain.size(); id++) {
      escaped.add(of(plain.word(id)));
    }
    return escaped;
  }
}
