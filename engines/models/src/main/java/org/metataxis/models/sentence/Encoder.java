package org.metataxis.models.sentence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.metataxis.models.tensor.Lstm;
import org.metataxis.models.tensor.Parameter;
import org.metataxis.models.tensor.Tape;
import org.metataxis.models.tensor.Tensor;

/**
 * Gives each source word a state that knows the whole sentence. Two layers of memory read it from
 * either end, and then each word looks at its head and its dependents.
 */
record Encoder(Parameter clues, Lstm forward, Lstm backward, Parameter family) {
  static Encoder of(int clueCount, SentenceNetwork.Sizes sizes) {
    return new Encoder(
        Parameter.table(clueCount, sizes.embedding()),
        Lstm.of(sizes.embedding(), sizes.state() / 2),
        Lstm.of(sizes.embedding(), sizes.state() / 2),
        Parameter.linear(3 * sizes.state(), sizes.state()));
  }

  List<Parameter> parameters() {
    return Stream.of(List.of(clues, family), forward.parameters(), backward.parameters())
        .flatMap(List::stream)
        .toList();
  }

  /** Returns for each place its state, followed by its own clues. */
  Tensor apply(Tape tape, SentenceBatch batch) {
    int[] heads = batch.heads.toIntArray();
    int[] left = new int[heads.length];
    int[] right = new int[heads.length];
    IntArrayList[] dependents = new IntArrayList[heads.length];
    Arrays.setAll(dependents, place -> new IntArrayList(0));
    for (SentenceBatch.Source source : batch.sources) {
      for (int place = source.first(); place <= source.end(); place++) {
        left[place] = place == source.first() ? Lstm.START : place - 1;
        right[place] = place == source.end() ? Lstm.START : place + 1;
        if (place < source.end()) {
          dependents[heads[place]].add(place);
        }
      }
    }
    Tensor words =
        tape.drop(
            tape.scale(
                SentenceNetwork.EMBEDDING_SCALE,
                tape.pool(tape.of(clues), batch.clues.toArray(int[][]::new))));
    Tensor read = tape.concat(forward.apply(tape, words, left), backward.apply(tape, words, right));
    Tensor below =
        tape.pool(
            read, Arrays.stream(dependents).map(IntArrayList::toIntArray).toArray(int[][]::new));
    Tensor relatives =
        tape.rectify(tape.times(tape.concat(read, tape.select(read, heads), below), family));
    return tape.concat(tape.drop(tape.plus(read, relatives)), words);
  }
}
