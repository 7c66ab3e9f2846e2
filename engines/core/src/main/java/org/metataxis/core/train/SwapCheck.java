package org.metataxis.core.train;

import com.ibm.icu.lang.UScript;
import com.ibm.icu.util.ULocale;
import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import org.metataxis.base.setting.Setting;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.SentencePair;

/** Refuses a corpus whose first pairs have each side in the script of the other's language. */
final class SwapCheck {
  private static final int PAIRS = 100;
  private static final double SWAPPED_SHARE = 0.8;

  private final String source;
  private final String target;
  private final Set<Integer> sourceScripts;
  private final Set<Integer> targetScripts;
  private String first = "";
  private int pairs;
  private int swapped;

  SwapCheck(String source, String target) {
    this.source = source;
    this.target = target;
    this.sourceScripts = scripts(source);
    this.targetScripts = scripts(target);
  }

  private static Set<Integer> scripts(String language) {
    int[] scripts = UScript.getCode(new ULocale(language));
    return scripts == null ? Set.of() : Arrays.stream(scripts).boxed().collect(Collectors.toSet());
  }

  void add(SentencePair pair, String position) {
    if (pairs == PAIRS) {
      return;
    }
    first = pairs == 0 ? position : first;
    if (letters(pair.source(), targetScripts) > letters(pair.source(), sourceScripts)
        && letters(pair.target(), sourceScripts) > letters(pair.target(), targetScripts)) {
      swapped++;
    }
    if (++pairs == PAIRS) {
      finish();
    }
  }

  private static long letters(AnalyzedSentence sentence, Set<Integer> scripts) {
    return sentence.words().stream()
        .flatMapToInt(String::codePoints)
        .filter(letter -> scripts.contains(UScript.getScript(letter)))
        .count();
  }

  /** Judges the pairs so far. */
  void finish() {
    if (swapped > SWAPPED_SHARE * pairs) {
      throw new BadInputException(
          first,
          "the source looks like '"
              + target
              + "' and the target like '"
              + source
              + "'. Swap the languages or the files, or name a table's columns with "
              + Setting.COLUMNS);
    }
  }
}
