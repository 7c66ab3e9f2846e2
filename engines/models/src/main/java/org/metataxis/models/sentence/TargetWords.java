package org.metataxis.models.sentence;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.text.Alignment;

/**
 * Gives the words of a translation their pieces and links. It keeps a cache, so it serves one
 * thread.
 */
final class TargetWords {
  private static final int MOST_CACHED = 1 << 16;

  private final WordPieces pieces;
  private final Map<String, int[]> cache = new HashMap<>();

  TargetWords(WordPieces pieces) {
    this.pieces = pieces;
  }

  /**
   * Returns the words in the order of the translation. One with several links takes the middle one,
   * and one without takes that of the next word (Devlin et al. 2014, section 2).
   */
  List<SentenceBatch.Word> of(List<String> source, List<String> target, Alignment links) {
    BitSet[] covers = new BitSet[target.size()];
    Arrays.setAll(covers, word -> new BitSet());
    for (int link = 0; link < links.size(); link++) {
      covers[links.target(link)].set(links.source(link));
    }
    if (cache.size() > MOST_CACHED) {
      cache.clear();
    }
    SentenceBatch.Word[] words = new SentenceBatch.Word[target.size()];
    int link = source.size();
    for (int word = words.length - 1; word >= 0; word--) {
      link = covers[word].isEmpty() ? link : middle(covers[word]);
      int[] own = cache.computeIfAbsent(target.get(word), pieces::of);
      boolean isRare = own.length > 1 || own[0] == Vocabulary.UNKNOWN;
      boolean isCopy =
          isRare && !covers[word].isEmpty() && source.get(link).equals(target.get(word));
      words[word] =
          new SentenceBatch.Word(isCopy ? new int[] {WordPieces.COPY} : own, link, covers[word]);
    }
    return Arrays.asList(words);
  }

  private static int middle(BitSet positions) {
    int position = positions.nextSetBit(0);
    for (int skipped = positions.cardinality() / 2; skipped > 0; skipped--) {
      position = positions.nextSetBit(position + 1);
    }
    return position;
  }
}
