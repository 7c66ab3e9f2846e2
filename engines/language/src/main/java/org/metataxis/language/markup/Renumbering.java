package org.metataxis.language.markup;

import java.util.List;
import java.util.function.IntUnaryOperator;
import org.metataxis.core.result.Span;
import org.metataxis.language.spans.PrintfCodes;
import org.metataxis.language.spans.Protection;

/** Makes the printf codes in the sentences of one message agree, with its marks kept in place. */
public final class Renumbering {
  private Renumbering() {}

  /**
   * Returns a translation as {@link PrintfCodes#agree} leaves it.
   *
   * @param sources the sentences of the message
   * @param sentences the place of each one's translation
   */
  public static MarkedText agreed(List<String> sources, MarkedText target, List<Span> sentences) {
    String before = target.text();
    List<String> given = sentences.stream().map(s -> before.substring(s.start(), s.end())).toList();
    List<String> agreed = PrintfCodes.agree(sources, given);
    if (agreed.equals(given)) {
      return target;
    }
    StringBuilder text = new StringBuilder(before);
    for (int i = sentences.size() - 1; i >= 0; i--) {
      text.replace(sentences.get(i).start(), sentences.get(i).end(), agreed.get(i));
    }
    List<Protection> old = PrintfCodes.in(before);
    List<Protection> now = PrintfCodes.in(text.toString());
    IntUnaryOperator moved =
        at -> {
          int shift = 0;
          for (int i = 0; i < Math.min(old.size(), now.size()) && old.get(i).end() <= at; i++) {
            shift = now.get(i).end() - old.get(i).end();
          }
          return at + shift;
        };
    return new MarkedText(
        text.toString(),
        target.marks().stream()
            .map(mark -> mark.at(moved.applyAsInt(mark.start()), moved.applyAsInt(mark.end())))
            .toList(),
        List.of());
  }
}
