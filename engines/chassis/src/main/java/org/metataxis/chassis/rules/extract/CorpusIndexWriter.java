package org.metataxis.chassis.rules.extract;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.Bytes;
import org.metataxis.base.storage.PackedLinks;
import org.metataxis.base.storage.PackedNumbers;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.PackedSentence;
import org.metataxis.chassis.corpus.TrainingCorpus;

/** Writes the file that {@link CorpusIndex} maps and describes. */
final class CorpusIndexWriter {
  private final TrainingCorpus corpus;
  private final int longest;
  private final Workers workers;
  private final int[] sentences;
  private final int[] text;

  /** For each place in the text, a bit for each length that gives a phrase. */
  private final int[] lengths;

  CorpusIndexWriter(TrainingCorpus corpus, int longest, Workers workers) {
    this.corpus = corpus;
    this.longest = longest;
    this.workers = workers;
    sentences = new int[corpus.size() + 1];
    for (int i = 0; i < corpus.size(); i++) {
      sentences[i + 1] = Math.addExact(sentences[i], corpus.sources().get(i).words().length + 1);
    }
    text = new int[sentences[corpus.size()]];
    lengths = new int[text.length];
    workers.forEach(corpus.size(), this::enter);
  }

  private void enter(int sentence) {
    AlignedPair pair = corpus.pair(sentence);
    int[] words = pair.source().words();
    System.arraycopy(words, 0, text, sentences[sentence], words.length);
    text[sentences[sentence + 1] - 1] = Vocabulary.END;
    for (int start = 0; start < words.length; start++) {
      for (int length = CorpusIndex.SHORTEST;
          length <= Math.min(longest, words.length - start);
          length++) {
        if (pair.consistentProjection(start, start + length) != null) {
          lengths[sentences[sentence] + start] |= 1 << (length - CorpusIndex.SHORTEST);
        }
      }
    }
  }

  void write(Path directory) {
    int[] firstPlaces = new int[corpus.vocabularies().source().size() + 1];
    int[] places = placesByFirstWord(firstPlaces);
    workers.forEach(
        firstPlaces.length - 1, word -> sort(places, firstPlaces[word], firstPlaces[word + 1], 1));
    long[] offsets = new long[corpus.size() + 1];
    for (int i = 0; i < corpus.size(); i++) {
      offsets[i + 1] = offsets[i] + pair(i).size();
    }
    try (BinaryWriter out =
        new BinaryWriter(directory.resolve(CorpusIndex.FILE), CorpusIndex.KIND)) {
      PackedNumbers.write(out, text.length, place -> text[place]);
      PackedNumbers.write(out, sentences.length, sentence -> sentences[sentence]);
      PackedNumbers.write(out, places.length, rank -> places[rank]);
      PackedNumbers.write(out, places.length, rank -> lengths[places[rank]]);
      PackedNumbers.write(out, firstPlaces.length, word -> firstPlaces[word]);
      PackedNumbers.write(out, corpus.size(), sentence -> offsets[sentence]);
      for (int i = 0; i < corpus.size(); i++) {
        Bytes pair = pair(i);
        out.putBytes(pair.array(), pair.size());
      }
    }
  }

  /** A counting sort, which also fills in where each word's places start. */
  private int[] placesByFirstWord(int[] firstPlaces) {
    for (int place = 0; place < text.length; place++) {
      firstPlaces[text[place] + 1] += lengths[place] == 0 ? 0 : 1;
    }
    Arrays.parallelPrefix(firstPlaces, Integer::sum);
    int[] free = firstPlaces.clone();
    int[] places = new int[firstPlaces[firstPlaces.length - 1]];
    for (int place = 0; place < text.length; place++) {
      if (lengths[place] != 0) {
        places[free[text[place]]++] = place;
      }
    }
    return places;
  }

  /** Sorts some places that agree in their first words by the words after those. */
  private void sort(int[] places, int from, int to, int agreed) {
    if (to - from < 2 || agreed == longest || text[places[from] + agreed - 1] == Vocabulary.END) {
      return;
    }
    long[] keys = new long[to - from];
    Arrays.setAll(
        keys, i -> (long) text[places[from + i] + agreed] << Integer.SIZE | places[from + i]);
    Arrays.sort(keys);
    for (int i = 0, run = 0; i < keys.length; i++) {
      places[from + i] = (int) keys[i];
      if (i + 1 == keys.length || keys[i + 1] >>> Integer.SIZE != keys[i] >>> Integer.SIZE) {
        sort(places, from + run, from + i + 1, agreed + 1);
        run = i + 1;
      }
    }
  }

  private Bytes pair(int sentence) {
    PackedSentence target = corpus.targets().get(sentence);
    Bytes out = new Bytes();
    for (int[] part :
        List.of(
            target.words(),
            target.analysis(),
            PackedLinks.shrink(corpus.alignments().get(sentence)))) {
      out.putInts(part, part.length);
    }
    return out;
  }
}
