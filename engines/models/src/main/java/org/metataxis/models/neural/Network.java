package org.metataxis.models.neural;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.base.storage.PackedNumbers;
import org.metataxis.models.tensor.RowMath;

/**
 * A trained network with one hidden layer, which threads may share. What a target word adds to that
 * layer is computed once, so a score costs one pass over it, in whole numbers that are the same on
 * every machine.
 *
 * <p>The file has the three sizes of its {@link NetworkInputs}, the centre and their two maps. Then
 * come the embeddings, the weights from them to the hidden layer, and each output's weights, all as
 * 16-bit multiples of 1/2048. The file of an untrained network is empty.
 */
final class Network {
  static final int EMBEDDING = 64;
  static final int HIDDEN = 256;

  /** This hidden unit is always 1. */
  static final int BIAS = 0;

  private static final String KIND = "joint-net";
  private static final int STORED_UNIT = 2048;
  private static final int HIDDEN_UNIT = 256;

  /** So many of the commonest source words keep what they add in each slot, a kilobyte each. */
  private static final int COMMON_WORDS = 1024;

  private final MappedFile file;
  private final NetworkInputs inputs;
  private final float centre;
  private final long embeddingsAt;
  private final long outputsAt;
  private final float[][] mixing = new float[NetworkInputs.SLOTS * EMBEDDING][HIDDEN];
  private final AtomicReferenceArray<@Nullable Word> words;
  private final AtomicReferenceArray<float @Nullable []> commonInSlots;

  /** What a target word adds as the last word and as the one before, and its output weights. */
  private record Word(int[] asLast, int[] asBefore, int[] output) {}

  private Network(MappedFile file) {
    this.file = file;
    centre = file.getFloat(3L * Integer.BYTES);
    PackedNumbers target = new PackedNumbers(file, 4L * Integer.BYTES);
    PackedNumbers source = target.next();
    int[] sizes = file.getInts(0, 3);
    inputs = new NetworkInputs(unpack(target), unpack(source), sizes[0], sizes[1], sizes[2]);
    embeddingsAt = source.end();
    long at = embeddingsAt + (long) inputs.size() * EMBEDDING * Short.BYTES;
    for (float[] row : mixing) {
      for (int unit = 0; unit < HIDDEN; unit++, at += Short.BYTES) {
        row[unit] = unit == BIAS ? 0 : (float) file.getShort(at) / STORED_UNIT;
      }
    }
    outputsAt = at;
    words = new AtomicReferenceArray<>(inputs.outputs());
    commonInSlots =
        new AtomicReferenceArray<>(inputs.commonRows(COMMON_WORDS) * NetworkInputs.SOURCE_SLOTS);
  }

  private static int[] unpack(PackedNumbers numbers) {
    return IntStream.range(0, numbers.size()).map(numbers::getInt).toArray();
  }

  /** Opens a network, if one was trained. */
  static Optional<Network> open(MappedDirectory directory, String name) {
    return Optional.of(directory.map(name, KIND)).filter(file -> file.size() > 0).map(Network::new);
  }

  static void writeUntrained(Path path) {
    new BinaryWriter(path, KIND).close();
  }

  /**
   * Stores a network.
   *
   * @param centre is added to each score, so that a usual word costs nothing
   */
  static void write(NetworkInputs inputs, float centre, List<float[]> layers, Path path) {
    try (BinaryWriter out = new BinaryWriter(path, KIND)) {
      IntStream.of(inputs.outputs(), inputs.firstLabel(), inputs.size()).forEach(out::putInt);
      out.putFloat(centre);
      for (int[] rows : List.of(inputs.targetRows(), inputs.sourceRows())) {
        PackedNumbers.write(out, rows.length, id -> rows[id]);
      }
      for (float[] layer : layers) {
        for (float value : layer) {
          out.putLowest(
              Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(value * STORED_UNIT))),
              Short.BYTES);
        }
      }
    }
  }

  NetworkInputs inputs() {
    return inputs;
  }

  float centre() {
    return centre;
  }

  /** Returns what each source position adds to the hidden layer, given their description. */
  int[][] places(int[] description) {
    float[][] sums = new float[description.length / NetworkInputs.SOURCE_SLOTS][HIDDEN];
    // Slot by slot, so that its weights stay in the processor's cache.
    for (int slot = 0; slot < NetworkInputs.SOURCE_SLOTS; slot++) {
      for (int position = 0; position < sums.length; position++) {
        addSource(slot, description[position * NetworkInputs.SOURCE_SLOTS + slot], sums[position]);
      }
    }
    int[][] places = new int[sums.length][];
    for (int position = 0; position < sums.length; position++) {
      sums[position][BIAS] = 1;
      places[position] = rounded(sums[position]);
    }
    return places;
  }

  private void addSource(int slot, int row, float[] sum) {
    int rank = inputs.commonRank(row, COMMON_WORDS);
    if (rank < 0) {
      add(slot, row, sum);
      return;
    }
    int index = rank * NetworkInputs.SOURCE_SLOTS + slot;
    float[] share = commonInSlots.get(index);
    if (share == null) {
      share = add(slot, row, new float[HIDDEN]);
      commonInSlots.set(index, share);
    }
    RowMath.add(share, sum);
  }

  /** Returns about ln P of a word, after two others and at a place. */
  float logProbability(int before, int last, int word, int[] place) {
    int[] second = word(before).asBefore;
    int[] first = word(last).asLast;
    int[] output = word(word).output;
    int sum = 0;
    for (int unit = 0; unit < HIDDEN; unit++) {
      int value = place[unit] + first[unit] + second[unit];
      // The shift rectifies without a branch, so that the loop is vectorized.
      sum += (value & ~(value >> (Integer.SIZE - 1))) * output[unit];
    }
    return (float) sum / (HIDDEN_UNIT * STORED_UNIT);
  }

  private Word word(int row) {
    Word word = words.get(row);
    if (word == null) {
      int[] output = new int[HIDDEN];
      Arrays.setAll(
          output, unit -> file.getShort(outputsAt + ((long) row * HIDDEN + unit) * Short.BYTES));
      word =
          new Word(
              rounded(add(NetworkInputs.SOURCE_SLOTS, row, new float[HIDDEN])),
              rounded(add(NetworkInputs.SOURCE_SLOTS + 1, row, new float[HIDDEN])),
              output);
      words.set(row, word);
    }
    return word;
  }

  private float[] add(int slot, int row, float[] sum) {
    float[] embedding = new float[EMBEDDING];
    for (int i = 0; i < EMBEDDING; i++) {
      embedding[i] =
          (float) file.getShort(embeddingsAt + ((long) row * EMBEDDING + i) * Short.BYTES)
              / STORED_UNIT;
    }
    RowMath.addMultiples(embedding, at -> mixing[slot * EMBEDDING + at], sum);
    return sum;
  }

  private static int[] rounded(float[] values) {
    int[] whole = new int[values.length];
    for (int unit = 0; unit < whole.length; unit++) {
      whole[unit] = Math.round(values[unit] * HIDDEN_UNIT);
    }
    return whole;
  }
}
