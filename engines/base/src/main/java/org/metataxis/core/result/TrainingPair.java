package org.metataxis.core.result;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A pair of the training text in which a rule is found, as the model stores it: in lower-case
 * tokens, with a placeholder or the like as the token of its kind.
 *
 * @param sourceMarks the positions of the rule's own words among the source tokens
 * @param targetMarks the same among the target tokens
 */
public record TrainingPair(
    List<String> source,
    List<String> target,
    List<Integer> sourceMarks,
    List<Integer> targetMarks) {
  /** Returns both sides with a tab between them, and the rule's words in «marks». */
  @Override
  public String toString() {
    return marked(source, sourceMarks) + "\t" + marked(target, targetMarks);
  }

  private static String marked(List<String> words, List<Integer> marks) {
    return IntStream.range(0, words.size())
        .mapToObj(word -> marks.contains(word) ? "«" + words.get(word) + "»" : words.get(word))
        .collect(Collectors.joining(" "))
        .replace("» «", " ");
  }
}
