package org.metataxis.core.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;

/** One side of a sentence pair: a text, its words, and where each of them starts in it. */
record SentenceSide(String text, AnalyzedSentence sentence, List<Integer> offsets) {

  static SentenceSide of(TranslatedSentence translation) {
    return find(translation.text(), translation.target());
  }

  /** Finds the words in a text. If a tokenizer has rewritten any, the words replace the text. */
  static SentenceSide find(String text, AnalyzedSentence sentence) {
    List<Integer> offsets = new ArrayList<>();
    int reached = 0;
    for (String word : sentence.words()) {
      int start = text.indexOf(word, reached);
      if (start < 0) {
        return find(String.join(" ", sentence.words()), sentence);
      }
      offsets.add(start);
      reached = start + word.length();
    }
    return new SentenceSide(text, sentence, offsets);
  }

  /** Returns for each word the position of the lowest step that covers it, or -1. */
  int[] owners(List<Step> preorder, Function<Step, Span> side) {
    int[] owners = new int[sentence.size()];
    Arrays.fill(owners, -1);
    for (int step = 0; step < preorder.size(); step++) {
      Span span = side.apply(preorder.get(step));
      Arrays.fill(owners, span.start(), span.end(), step);
    }
    return owners;
  }
}
