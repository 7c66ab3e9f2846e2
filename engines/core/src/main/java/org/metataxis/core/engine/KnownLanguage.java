package org.metataxis.core.engine;

import com.ibm.icu.lang.UCharacter;
import com.ibm.icu.lang.UProperty;
import com.ibm.icu.lang.UScript;
import com.ibm.icu.util.ULocale;
import java.util.BitSet;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.text.Scripts;

/**
 * A language as one side of a model knows it. A vocabulary numbers words as training met them, so
 * the common words have low numbers, and by Zipf's law a number stands in for a frequency.
 */
final class KnownLanguage {
  private static final Pattern LETTERS = Pattern.compile("[\\p{L}\\p{M}]+");

  /** The number that an unknown word in the language's own script is taken to have. */
  private static final double UNKNOWN_RANK = 200_000;

  /** The same for a word in another script, which is no evidence. */
  private static final double FOREIGN_RANK = 1_000_000;

  private static final int LONGEST_UNSPACED_WORD = 6;

  /** How much of a word a character is, in a script without spaces. */
  private static final double UNSPACED_SHARE = 0.6;

  /** A language is ruled out by its words only with this much text and vocabulary. */
  private static final int FEWEST_WORDS = 20;

  private static final int SMALLEST_VOCABULARY = 1000;
  private static final double LEAST_EVIDENCE_PER_WORD = 3.8;

  private final String code;
  private final Vocabulary vocabulary;
  private final BitSet scripts = new BitSet();

  /**
   * How well a text fits a language.
   *
   * @param evidence the log of how much likelier its words are here than in a foreign script
   */
  record Fit(String language, double evidence) {}

  KnownLanguage(String code, Vocabulary vocabulary) {
    this.code = code;
    this.vocabulary = vocabulary;
    int[] usual = UScript.getCode(ULocale.forLanguageTag(code.replace('_', '-')));
    if (usual != null) {
      IntStream.of(usual).forEach(scripts::set);
    }
    scripts.set(commonestScript(vocabulary));
  }

  /** A corpus may be in another script than its language's code implies. */
  private static int commonestScript(Vocabulary vocabulary) {
    int[] counts = new int[UCharacter.getIntPropertyMaxValue(UProperty.SCRIPT) + 1];
    int commonest = UScript.COMMON;
    for (int id = Vocabulary.FIRST_WORD; id < Math.min(vocabulary.size(), 2000); id++) {
      String word = vocabulary.word(id);
      if (LETTERS.matcher(word).matches()) {
        int script = UScript.getScript(word.codePointAt(0));
        commonest = ++counts[script] > counts[commonest] ? script : commonest;
      }
    }
    return commonest;
  }

  String code() {
    return code;
  }

  /** Returns how well a text fits, unless it is evidently in another language. */
  Optional<Fit> fit(String text) {
    double evidence = 0;
    double words = 0;
    double foreignWords = 0;
    for (Matcher run = LETTERS.matcher(Vocabulary.fold(text)); run.find(); ) {
      for (String rest = run.group(); !rest.isEmpty(); ) {
        String word = firstWord(rest);
        rest = rest.substring(word.length());
        double share = isUnspaced(word) ? UNSPACED_SHARE * word.length() : 1;
        if (scripts.get(UScript.getScript(word.codePointAt(0)))) {
          int id = vocabulary.id(word);
          double rank = id == Vocabulary.UNKNOWN ? UNKNOWN_RANK : Math.min(id, UNKNOWN_RANK);
          evidence += share * Math.log(FOREIGN_RANK / rank);
          words += share;
        } else {
          foreignWords += share;
        }
      }
    }
    boolean ruledOut =
        words >= FEWEST_WORDS
            && vocabulary.size() >= SMALLEST_VOCABULARY
            && evidence < LEAST_EVIDENCE_PER_WORD * words;
    return words <= foreignWords / 2 || ruledOut
        ? Optional.empty()
        : Optional.of(new Fit(code, evidence));
  }

  /** Without spaces, a word is the longest known start of the letters, or else one character. */
  private String firstWord(String letters) {
    int end = Character.charCount(letters.codePointAt(0));
    if (!isUnspaced(letters)) {
      while (end < letters.length() && !Scripts.isUnspaced(letters.codePointAt(end))) {
        end += Character.charCount(letters.codePointAt(end));
      }
      return letters.substring(0, end);
    }
    for (int length = Math.min(letters.length(), LONGEST_UNSPACED_WORD); length > end; length--) {
      if (vocabulary.id(letters.substring(0, length)) != Vocabulary.UNKNOWN) {
        return letters.substring(0, length);
      }
    }
    return letters.substring(0, end);
  }

  private static boolean isUnspaced(String letters) {
    return Scripts.isUnspaced(letters.codePointAt(0));
  }
}
