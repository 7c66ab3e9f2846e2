package org.metataxis.chassis.corpus;

import java.lang.Character.UnicodeScript;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import org.metataxis.base.storage.Vocabulary;

/** The scripts in which the two sides of a corpus are mostly written. Kana count as Han. */
public record CorpusScripts(UnicodeScript source, UnicodeScript target) {
  /**
   * How many words of a vocabulary are looked at. They are numbered as running text brought them,
   * so the first are a fair sample.
   */
  private static final int SAMPLE = 1000;

  /** Finds the scripts of a model's words. */
  public static CorpusScripts of(Vocabularies words) {
    return new CorpusScripts(usual(words.source()), usual(words.target()));
  }

  private static UnicodeScript usual(Vocabulary words) {
    Map<UnicodeScript, Integer> counts = new EnumMap<>(UnicodeScript.class);
    for (int id = Vocabulary.FIRST_WORD; id < Math.min(SAMPLE, words.size()); id++) {
      counts.merge(of(words.word(id)), 1, Integer::sum);
    }
    counts.put(UnicodeScript.COMMON, 0);
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  /** Returns the script of a word's first character, or the common one if that is no letter. */
  public static UnicodeScript of(String word) {
    if (word.isEmpty() || !Character.isLetter(word.codePointAt(0))) {
      return UnicodeScript.COMMON;
    }
    UnicodeScript script = UnicodeScript.of(word.codePointAt(0));
    return script == UnicodeScript.HIRAGANA || script == UnicodeScript.KATAKANA
        ? UnicodeScript.HAN
        : script;
  }

  /**
   * Tells whether a source word of several letters is in the target's script and not the source's,
   * as "DNA" is in Chinese text.
   */
  public boolean isWrittenAsTarget(String word) {
    return source != target
        && word.length() > 1
        && of(word) == target
        && target != UnicodeScript.COMMON;
  }

  /** Tells a source word that a reader of the target may not be able to read. */
  public boolean isForeign(String word) {
    return source != target && of(word) == source;
  }
}
