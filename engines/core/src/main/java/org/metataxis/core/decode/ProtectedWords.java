package org.metataxis.core.decode;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.metataxis.language.pipeline.MaskedSentence;
import org.metataxis.language.spans.PrintfCodes;
import org.metataxis.language.spans.Protection;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.writing.Word;

/** Mends what a new order does to protected spans whose order has a meaning. */
final class ProtectedWords {
  private ProtectedWords() {}

  /** Returns the words with pinned spans back in their order, and moved printf codes numbered. */
  static List<Word> inOrder(List<Word> words, MaskedSentence source) {
    Map<SpanKind, IntArrayList> pinned = new EnumMap<>(SpanKind.class);
    IntArrayList codes = new IntArrayList();
    for (int at = 0; at < words.size(); at++) {
      Word word = words.get(at);
      Protection span = word.copyOf() == Word.TRANSLATED ? null : source.protection(word.copyOf());
      if (span != null && span.pinned()) {
        pinned.computeIfAbsent(span.kind(), kind -> new IntArrayList()).add(at);
      } else if (span != null
          && span.kind() == SpanKind.PRINTF
          && PrintfCodes.arguments(word.text()) > 0) {
        codes.add(at);
      }
    }
    List<Word> mended = new ArrayList<>(words);
    for (IntArrayList places : pinned.values()) {
      int[] ordered = inSourceOrder(places, words);
      for (int i = 0; i < ordered.length; i++) {
        Word span = words.get(ordered[i]);
        mended.set(
            places.getInt(i), words.get(places.getInt(i)).repeating(span.copyOf(), span.text()));
      }
    }
    int[] ordered = inSourceOrder(codes, words);
    if (!Arrays.equals(ordered, codes.toIntArray())) {
      int before = 0;
      for (int at : ordered) {
        Word code = words.get(at);
        mended.set(at, code.repeating(code.copyOf(), PrintfCodes.numbered(code.text(), before)));
        before += PrintfCodes.arguments(code.text());
      }
    }
    return mended;
  }

  private static int[] inSourceOrder(IntArrayList places, List<Word> words) {
    int[] ordered = places.toIntArray();
    IntArrays.stableSort(
        ordered, (a, b) -> Integer.compare(words.get(a).copyOf(), words.get(b).copyOf()));
    return ordered;
  }
}
