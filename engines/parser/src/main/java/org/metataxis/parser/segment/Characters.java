package org.metataxis.parser.segment;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.List;
import org.metataxis.parser.learn.Clues;
import org.metataxis.parser.learn.Lexicon;
import org.metataxis.parser.tag.Letters;
import org.metataxis.parser.treebank.Paragraph;

/** A text as the word cutter sees it, with the known words that lie over each gap. */
final class Characters {
  /** The lexicon's flag for a whole word. {@link #PREFIX} is that for the start of a longer one. */
  private static final int WORD = 1;

  private static final int PREFIX = 2;
  private static final int LONGEST_WORD = 16;
  private static final int LONGEST_COUNTED = 5;

  final String text;
  private final String folded;
  private final Lexicon lexicon;
  private final int[] kinds;

  // The length of the longest known word that starts at a gap, ends there, or runs across it.
  private final int[] starting;
  private final int[] ending;
  private final int[] crossing;

  Characters(String text, Lexicon lexicon) {
    this.text = text;
    this.folded = Letters.fold(text);
    this.lexicon = lexicon;
    kinds = new int[text.length()];
    starting = new int[text.length() + 1];
    ending = new int[text.length() + 1];
    crossing = new int[text.length() + 1];
    for (int from = 0; from < kinds.length; from++) {
      kinds[from] = Letters.kind(text.charAt(from));
      matchFrom(from);
    }
  }

  private void matchFrom(int from) {
    int hash = 1;
    int entry = PREFIX;
    for (int to = from + 1; to <= text.length() && (entry & PREFIX) != 0; to++) {
      hash = Clues.pair(hash, folded.charAt(to - 1));
      entry = lexicon.get(hash);
      if ((entry & WORD) != 0) {
        starting[from] = to - from;
        ending[to] = Math.max(ending[to], to - from);
      }
    }
    for (int gap = from + 1; gap < from + starting[from]; gap++) {
      crossing[gap] = Math.max(crossing[gap], starting[from]);
    }
  }

  static Lexicon lexicon(List<Paragraph> paragraphs) {
    Int2IntOpenHashMap entries = new Int2IntOpenHashMap();
    paragraphs.stream()
        .flatMap(one -> one.sentences().stream())
        .flatMap(one -> UntaggedWord.of(one).stream())
        .map(piece -> Letters.fold(piece.form()))
        .filter(word -> word.length() <= LONGEST_WORD)
        .distinct()
        .forEach(
            word -> {
              for (int end = 1; end <= word.length(); end++) {
                entries.mergeInt(
                    Clues.hash(word, 0, end),
                    end == word.length() ? WORD : PREFIX,
                    (a, b) -> a | b);
              }
            });
    return Lexicon.of(entries);
  }

  private int at(int index) {
    return index >= 0 && index < kinds.length ? folded.charAt(index) : ' ';
  }

  private int kind(int index) {
    return index >= 0 && index < kinds.length ? kinds[index] : Character.SPACE_SEPARATOR;
  }

  /**
   * Returns the end of a known word of plain letters that starts here and stands before a space, a
   * comma or a full stop; or else the start.
   */
  int endOfPlainWord(int start) {
    int end = start;
    while (end - start <= LONGEST_WORD
        && (kind(end) == Character.LOWERCASE_LETTER
            || (end == start && kind(end) == Character.UPPERCASE_LETTER))) {
      end++;
    }
    return starting[start] == end - start && " ,.".indexOf(at(end)) >= 0 ? end : start;
  }

  /** Describes the gap before a character, in a word that began earlier. */
  Clues describe(int wordStart, int gap, Clues clues) {
    clues.clear();
    for (int offset = -2; offset <= 1; offset++) {
      clues.add(at(gap + offset));
    }
    for (int offset = -2; offset <= 0; offset++) {
      clues.add(at(gap + offset), at(gap + offset + 1));
    }
    for (int offset = -3; offset <= 0; offset++) {
      clues.add(at(gap + offset), at(gap + offset + 1), at(gap + offset + 2));
    }
    clues.add(kind(gap - 1), kind(gap));
    clues.add(kind(gap - 2), kind(gap - 1), kind(gap), kind(gap + 1));
    clues.add(kind(gap - 1), at(gap), kind(gap + 1), kind(gap + 2));
    clues.add(kind(gap - 2), at(gap - 1), kind(gap));
    int length = gap - wordStart;
    int sofar = Clues.hash(folded, Math.max(wordStart, gap - LONGEST_WORD), gap);
    int known = lexicon.get(sofar);
    int longer = lexicon.get(Clues.pair(sofar, at(gap)));
    int starts = Math.min(LONGEST_COUNTED, starting[gap]);
    int crosses = Math.min(LONGEST_COUNTED, crossing[gap]);
    clues.add(sofar);
    clues.add(sofar, at(gap));
    clues.add(known, longer, Clues.bucket(length), kind(gap));
    clues.add(known, longer, starts, Math.min(LONGEST_COUNTED, starting[gap - 1]));
    clues.add(starts, Math.min(LONGEST_COUNTED, ending[gap]), crosses, kind(gap));
    clues.add(crosses, at(gap));
    clues.add(crosses, at(gap - 1));
    clues.add(known, Clues.bucket(length), starts, at(gap));
    clues.add(Clues.hash(folded, gap, gap + starting[gap]), kind(gap + starting[gap]));
    clues.add(
        Letters.shape(text.substring(Math.max(wordStart, gap - LONGEST_WORD), gap)),
        at(gap),
        kind(gap + 1));
    return clues;
  }
}
