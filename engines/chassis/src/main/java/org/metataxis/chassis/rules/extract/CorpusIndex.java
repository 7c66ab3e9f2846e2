package org.metataxis.chassis.rules.extract;

import it.unimi.dsi.fastutil.ints.IntArrays;
import org.metataxis.base.storage.ByteCursor;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.base.storage.PackedLinks;
import org.metataxis.base.storage.PackedNumbers;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.corpus.PackedSentence;
import org.metataxis.core.result.Span;

/**
 * The aligned corpus, with a suffix array of its source side (Callison-Burch et al. 2005; Lopez
 * 2007). Safe to share among threads.
 *
 * <p>The file has six arrays, then the pairs. They are the source text with an end mark after each
 * sentence; where each sentence starts in it; the places at which a phrase of several words starts,
 * sorted by what follows; for each of those, a bit for each length that gives a phrase; where each
 * word's places start; and where each pair starts. A pair is its target words, their analysis and
 * the links.
 */
final class CorpusIndex {
  static final String FILE = "corpus.index";
  static final String KIND = "corpus";

  /** The length that the lowest bit stands for. */
  static final int SHORTEST = 2;

  private final MappedFile file;
  private final Vocabulary labels;
  private final PackedNumbers text;
  private final PackedNumbers sentences;
  private final PackedNumbers places;
  private final PackedNumbers lengths;
  private final PackedNumbers firstPlaces;
  private final PackedNumbers pairs;

  /** A pair, and a position in its source. */
  record Occurrence(AlignedPair pair, int start) {}

  CorpusIndex(MappedDirectory directory, Vocabulary labels) {
    this.file = directory.map(FILE, KIND);
    this.labels = labels;
    text = new PackedNumbers(file, 0);
    sentences = text.next();
    places = sentences.next();
    lengths = places.next();
    firstPlaces = lengths.next();
    pairs = firstPlaces.next();
  }

  /** Returns the number of places. */
  int size() {
    return places.size();
  }

  /** Returns the ranks of the places that start with a word. */
  Span startingWith(int word) {
    return new Span(firstPlaces.getInt(word), firstPlaces.getInt(word + 1));
  }

  /** Of some ranks that agree in their first words, returns those that go on with another. */
  Span narrow(Span ranks, int agreed, int word) {
    int first = firstAtLeast(ranks.start(), ranks.end(), agreed, word);
    boolean found = first < ranks.end() && word(first, agreed) == word;
    return new Span(first, found ? firstAtLeast(first + 1, ranks.end(), agreed, word + 1) : first);
  }

  private int firstAtLeast(int from, int to, int offset, int word) {
    int low = from;
    for (int high = to; low < high; ) {
      int middle = (low + high) >>> 1;
      if (word(middle, offset) < word) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Returns the word so far after the place with a rank. */
  int word(int rank, int offset) {
    return text.getInt(places.getInt(rank) + offset);
  }

  /** Tells whether so many words from a place are consistent with the links. */
  boolean isPhrase(int rank, int length) {
    return (lengths.get(rank) >>> (length - SHORTEST) & 1) != 0;
  }

  Occurrence occurrence(int rank) {
    int place = places.getInt(rank);
    int sentence = sentences.firstAtLeast(0, sentences.size(), place + 1L) - 1;
    return new Occurrence(pair(sentence), place - sentences.getInt(sentence));
  }

  /** Returns the number of pairs. */
  int pairCount() {
    return pairs.size();
  }

  int sourceLength(int sentence) {
    return sentences.getInt(sentence + 1) - 1 - sentences.getInt(sentence);
  }

  AlignedPair pair(int sentence) {
    int start = sentences.getInt(sentence);
    int[] source = new int[sourceLength(sentence)];
    for (int word = 0; word < source.length; word++) {
      source[word] = text.getInt(start + word);
    }
    ByteCursor in = ByteCursor.over(file).seek(pairs.end() + pairs.get(sentence));
    return new AlignedPair(
        new EncodedSentence(source, IntArrays.EMPTY_ARRAY, IntArrays.EMPTY_ARRAY, null, null),
        new PackedSentence(in.ints(), in.ints()).unpack(labels),
        PackedLinks.expand(in.ints()));
  }
}
