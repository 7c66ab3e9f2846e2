package org.metataxis.server.service;

import java.util.List;
import java.util.stream.IntStream;
import org.metataxis.core.engine.SentenceResult;
import org.metataxis.core.result.TranslatedSentence;

/**
 * The translation of one text.
 *
 * @param pair the source that the text was taken to be in, and the target
 * @param evident whether the client or the text showed that source
 * @param sentences those of plain text; none for markup, or a text that needed no translation
 */
public record TextAnswer(
    LanguagePair pair, boolean evident, String text, List<SentenceResult> sentences) {
  /** Returns the whole text with the second translation of each sentence, the third, and so on. */
  public List<String> alternatives() {
    int longest = sentences.stream().mapToInt(one -> one.translations().size()).max().orElse(0);
    return IntStream.range(1, longest)
        .mapToObj(this::withRank)
        .filter(other -> !other.equals(text))
        .distinct()
        .toList();
  }

  private String withRank(int rank) {
    StringBuilder other = new StringBuilder();
    int reached = 0;
    for (SentenceResult sentence : sentences) {
      int start = text.indexOf(sentence.text(), reached);
      if (start >= 0) {
        List<TranslatedSentence> list = sentence.translations();
        other
            .append(text, reached, start)
            .append(rank < list.size() ? list.get(rank).text() : sentence.text());
        reached = start + sentence.text().length();
      }
    }
    return other.append(text, reached, text.length()).toString();
  }
}
