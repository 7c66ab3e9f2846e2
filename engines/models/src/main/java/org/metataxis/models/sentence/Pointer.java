package org.metataxis.models.sentence;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.metataxis.models.tensor.Parameter;
import org.metataxis.models.tensor.RowMath;
import org.metataxis.models.tensor.Tape;
import org.metataxis.models.tensor.Tensor;

/**
 * Predicts which source word the next target word translates, or that the sentence ends. It is
 * attention whose answer the links give.
 *
 * @param queries maps the decoder's state to what it looks for
 * @param habits maps it to a score for each kind of jump
 */
record Pointer(Parameter queries, Parameter keys, Parameter habits) {
  private static final int FARTHEST = 4;

  /** The kinds of jump: by their distance, by the tree, and by what is translated already. */
  private static final int FIRST_KINSHIP = 2 * FARTHEST + 1;

  private static final int FIRST_COVERAGE = FIRST_KINSHIP + 4;
  private static final int KINDS = FIRST_COVERAGE + 3;

  static Pointer of(SentenceNetwork.Sizes sizes) {
    return new Pointer(
        Parameter.linear(sizes.state(), sizes.key()),
        Parameter.linear(sizes.state() + sizes.embedding(), sizes.key()),
        Parameter.linear(sizes.state(), KINDS));
  }

  List<Parameter> parameters() {
    return List.of(queries, keys, habits);
  }

  /** Returns ln P of each step's link, given the state before it. The loss is minus their sum. */
  float[] apply(
      Tape tape,
      SentenceBatch batch,
      Tensor places,
      Tensor states,
      List<SentenceBatch.Step> steps) {
    Tensor query = tape.times(states, queries);
    Tensor key = tape.times(places, keys);
    Tensor habit = tape.times(states, habits);
    float[] results = new float[steps.size()];
    for (int i = 0; i < results.length; i++) {
      int row = i;
      SentenceBatch.Step step = steps.get(row);
      int first = step.source().first();
      int[] kinds = kinds(batch, step.previous());
      float[] scores = scores(query.row(row), habit.row(row), key, first, kinds);
      results[row] = RowMath.softmax(scores, step.place() - first);
      tape.onBackward(
          () -> {
            scores[step.place() - first]--;
            for (int word = 0; word < scores.length; word++) {
              RowMath.addMultiple(scores[word], key.row(first + word), query.gradient(row));
              RowMath.addMultiple(scores[word], query.row(row), key.gradient(first + word));
              for (int kind = 3 * word; kind < 3 * word + 3; kind++) {
                habit.gradient(row)[kinds[kind]] += scores[word];
              }
            }
          });
    }
    return results;
  }

  /**
   * Returns ln P of one step's link, given the products of the state before it and of all places.
   */
  static float logProbability(
      SentenceBatch batch, SentenceBatch.Step step, float[] query, float[] habit, Tensor key) {
    int first = step.source().first();
    return RowMath.softmax(
        scores(query, habit, key, first, kinds(batch, step.previous())), step.place() - first);
  }

  private static float[] scores(float[] query, float[] habit, Tensor key, int first, int[] kinds) {
    float[] scores = new float[kinds.length / 3];
    for (int word = 0; word < scores.length; word++) {
      scores[word] =
          RowMath.dot(query, key.row(first + word))
              + habit[kinds[3 * word]]
              + habit[kinds[3 * word + 1]]
              + habit[kinds[3 * word + 2]];
    }
    return scores;
  }

  /** Returns the three kinds of the jump from a step to each place of its sentence. */
  private static int[] kinds(SentenceBatch batch, SentenceBatch.Step last) {
    int first = last.source().first();
    int from = last.before() == null ? first - 1 : last.place();
    int firstOpen = last.covered().nextClearBit(0);
    int[] kinds = new int[3 * (last.source().end() - first + 1)];
    for (int word = 0; word < kinds.length / 3; word++) {
      kinds[3 * word] = FARTHEST + Math.max(-FARTHEST, Math.min(FARTHEST, first + word - from));
      kinds[3 * word + 1] = FIRST_KINSHIP + kinship(batch.heads, last.place(), first + word);
      kinds[3 * word + 2] =
          FIRST_COVERAGE + (last.covered().get(word) ? 0 : word == firstOpen ? 1 : 2);
    }
    return kinds;
  }

  private static int kinship(IntArrayList heads, int from, int to) {
    if (heads.getInt(from) == to) {
      return 0;
    }
    if (heads.getInt(to) == from) {
      return 1;
    }
    return heads.getInt(to) == heads.getInt(from) ? 2 : 3;
  }
}
