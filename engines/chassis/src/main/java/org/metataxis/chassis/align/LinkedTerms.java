package org.metataxis.chassis.align;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import it.unimi.dsi.fastutil.objects.Object2LongOpenHashMap;
import java.util.Arrays;
import java.util.Comparator;
import java.util.function.IntToLongFunction;
import org.metataxis.base.storage.Vocabulary;

/**
 * The terms of one language as a trained model knows them: those of {@link StemmedText}, but from
 * the counts of links. The last term stands for all that training never saw.
 */
final class LinkedTerms {
  private final Vocabulary words;
  private final int[] termOfWord;
  private final Object2IntOpenHashMap<String> terms = new Object2IntOpenHashMap<>();
  private final long[] links;
  private final long[] unlinked;
  private final long allLinks;
  private final long allUnlinked;

  LinkedTerms(Vocabulary words, IntToLongFunction linksOf, IntToLongFunction unlinkedOf) {
    this.words = words;
    String[] stems = new String[words.size()];
    Object2LongOpenHashMap<String> counts = new Object2LongOpenHashMap<>();
    for (int word = Vocabulary.FIRST_WORD; word < stems.length; word++) {
      long count = linksOf.applyAsLong(word);
      stems[word] =
          count >= StemmedText.FREQUENT ? words.word(word) : StemmedText.stem(words.word(word));
      counts.addTo(stems[word], count);
    }
    counts.keySet().stream()
        .sorted(
            Comparator.<String>comparingLong(stem -> -counts.getLong(stem))
                .thenComparing(Comparator.naturalOrder()))
        .forEachOrdered(stem -> terms.put(stem, terms.size()));
    terms.defaultReturnValue(terms.size());
    termOfWord = Arrays.stream(stems).mapToInt(terms::getInt).toArray();
    links = new long[terms.size() + 1];
    unlinked = new long[links.length];
    for (int word = Vocabulary.FIRST_WORD; word < stems.length; word++) {
      links[termOfWord[word]] += linksOf.applyAsLong(word);
      unlinked[termOfWord[word]] += unlinkedOf.applyAsLong(word);
    }
    allLinks = Arrays.stream(links).sum();
    allUnlinked = Arrays.stream(unlinked).sum();
  }

  int of(int word) {
    return termOfWord[word];
  }

  int of(String word) {
    int id = words.id(word);
    return id == Vocabulary.UNKNOWN ? terms.getInt(StemmedText.stem(word)) : termOfWord[id];
  }

  long links(int term) {
    return links[term];
  }

  /** Returns how probable a term is before anything else is known. */
  double prior(int term) {
    return (links[term] / (allLinks + 1.0) + 1.0 / links.length) / 2;
  }

  double fromNull(int term) {
    return (unlinked[term] + prior(term)) / (allUnlinked + 1);
  }

  /** Tells whether a term mostly has a partner, as content words do. */
  boolean seeksPartner(int term) {
    return 2 * unlinked[term] <= links[term] + 1;
  }
}
