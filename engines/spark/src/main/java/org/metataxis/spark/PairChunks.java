package org.metataxis.spark;

import java.util.Iterator;
import java.util.List;
import org.metataxis.base.storage.ByteCursor;
import org.metataxis.base.storage.Bytes;
import org.metataxis.base.storage.PackedLinks;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.PackedSentence;
import org.metataxis.chassis.corpus.TrainingCorpus;

/** Aligned pairs as bytes, on their way to the executors. */
final class PairChunks {
  private PairChunks() {}

  static byte[] encode(TrainingCorpus corpus, int start, int end) {
    Bytes out = new Bytes();
    for (int pair = start; pair < end; pair++) {
      PackedSentence source = corpus.sources().get(pair);
      PackedSentence target = corpus.targets().get(pair);
      for (int[] part :
          List.of(
              source.words(),
              source.analysis(),
              target.words(),
              target.analysis(),
              PackedLinks.pack(corpus.alignments().get(pair)))) {
        out.putInts(part, part.length);
      }
    }
    return out.toArray();
  }

  static Iterator<AlignedPair> decode(byte[] chunk, Vocabulary labels) {
    ByteCursor in = ByteCursor.over(chunk);
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return in.position() < chunk.length;
      }

      @Override
      public AlignedPair next() {
        return new AlignedPair(
            new PackedSentence(in.ints(), in.ints()).unpack(labels),
            new PackedSentence(in.ints(), in.ints()).unpack(labels),
            PackedLinks.unpack(in.ints()));
      }
    };
  }
}
