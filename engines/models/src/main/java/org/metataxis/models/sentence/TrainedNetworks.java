package org.metataxis.models.sentence;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.MappedFile;

/**
 * The sentence model's file. It holds the sizes, the frequent source words, the target pieces, and
 * the weights of a network for each reading order, a byte each. It is empty if the corpus was too
 * small.
 */
record TrainedNetworks(
    SentenceNetwork.Sizes sizes,
    SourceClues clues,
    WordPieces pieces,
    List<SentenceNetwork> networks) {
  static final String KIND = "sentence";

  void write(Path file) {
    try (BinaryWriter out = new BinaryWriter(file, KIND)) {
      IntStream.of(sizes.embedding(), sizes.state(), sizes.hidden(), sizes.key())
          .forEach(out::putInt);
      out.putInts(clues.frequent());
      out.putInt(pieces.inOrder().size());
      pieces.inOrder().forEach(piece -> out.putInts(piece.codePoints().toArray()));
      networks.forEach(network -> network.parameters().forEach(one -> one.writeRounded(out)));
    }
  }

  static TrainedNetworks read(MappedFile file) {
    ByteBuffer in =
        ByteBuffer.wrap(file.getBytes(0, (int) file.size())).order(ByteOrder.LITTLE_ENDIAN);
    SentenceNetwork.Sizes sizes =
        new SentenceNetwork.Sizes(in.getInt(), in.getInt(), in.getInt(), in.getInt());
    SourceClues clues = new SourceClues(getInts(in));
    List<String> texts = new ArrayList<>();
    for (int left = in.getInt(); left > 0; left--) {
      int[] characters = getInts(in);
      texts.add(new String(characters, 0, characters.length));
    }
    WordPieces pieces = new WordPieces(texts);
    List<SentenceNetwork> networks = new ArrayList<>();
    while (in.hasRemaining()) {
      SentenceNetwork network = new SentenceNetwork(clues.size(), pieces.size(), sizes);
      network.parameters().forEach(one -> one.readRounded(in));

      networks.add(network);
    }
    return new TrainedNetworks(sizes, clues, pieces, networks);
  }

  private static int[] getInts(ByteBuffer in) {
    int[] values = new int[in.getInt()];
    Arrays.setAll(values, i -> in.getInt());
    return values;
  }
}
