package org.metataxis.parser.attach;

import it.unimi.dsi.fastutil.longs.Long2IntLinkedOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.threads.Workers;
import org.metataxis.core.work.Progress;
import org.metataxis.parser.learn.Clues;
import org.metataxis.parser.tag.EncodedWords;
import org.metataxis.parser.tag.Guesses;
import org.metataxis.parser.tag.TagSet;

/**
 * Trains an {@link Attacher} by the averaged perceptron, updating where the best state is furthest
 * ahead of the right one (Huang, Fayong and Guo 2012). The sentences of a small batch are searched
 * side by side under the same weights, so the number of threads changes nothing.
 */
public final class AttacherTraining {
  private static final int BATCH = 16;
  private static final int BEAM = 12;

  /** By how much the right analysis must win. */
  private static final int MARGIN = 200;

  /**
   * The share of words whose forms are hidden in each pass, so that the parser learns to rely on
   * tags where it does not know a word.
   */
  private static final double HIDDEN = 0.15;

  /** A sentence with the tagger's guesses and its right analysis. */
  public record Example(EncodedWords words, Guesses guesses, Attachment right) {}

  private record Violation(TaggedWords sentence, State right, State wrong) {}

  private final GrowingWeights weights = new GrowingWeights();
  private final TagSet tagSet;
  private final Clues clues = new Clues();
  private long time;

  private AttacherTraining(TagSet tagSet) {
    this.tagSet = tagSet;
  }

  /** Trains on some sentences, and advances the progress by one for each pass over each. */
  public static Attacher train(
      List<Example> examples, TagSet tagSet, int epochs, Workers workers, Progress progress) {
    AttacherTraining training = new AttacherTraining(tagSet);
    List<Example> order = new ArrayList<>(examples);
    Random random = new Random(1);
    for (int epoch = 0; epoch < epochs; epoch++) {
      Collections.shuffle(order, random);
      for (int from = 0; from < order.size(); from += BATCH) {
        List<Example> batch = order.subList(from, Math.min(order.size(), from + BATCH));
        training.learn(batch, random, workers);
        progress.advance(batch.size());
      }
    }
    return new Attacher(training.weights.average(training.time), tagSet);
  }

  private void learn(List<Example> batch, Random random, Workers workers) {
    List<TaggedWords> sentences =
        batch.stream()
            .map(
                one ->
                    new TaggedWords(
                        one.words, one.guesses, tagSet, word -> random.nextDouble() < HIDDEN))
            .toList();
    @Nullable Violation[] found = new Violation[batch.size()];
    workers.forEach(
        found.length, i -> found[i] = worstViolation(sentences.get(i), batch.get(i).right));
    Arrays.stream(found).filter(Objects::nonNull).forEach(this::update);
    time++;
  }

  private @Nullable Violation worstViolation(TaggedWords sentence, Attachment analysis) {
    int[] missing = new int[sentence.size()];
    Arrays.stream(analysis.heads()).filter(head -> head >= 0).forEach(head -> missing[head]++);
    BeamSearch search = new BeamSearch(sentence, weights, BEAM);
    State right = search.best();
    Violation worst = null;
    for (int step = 0; step < search.length(); step++) {
      Move move = rightMove(right, sentence, analysis, missing);
      right = search.follow(right, move);
      missing[right.top.word] -= move.column == 0 ? 0 : 1;
      search.advance(right, MARGIN);
      State best = search.best();
      if (!best.equals(right)
          && (worst == null || best.score - right.score >= worst.wrong.score - worst.right.score)) {
        worst = new Violation(sentence, right, best);
      }
    }
    return worst;
  }

  private static Move rightMove(
      State state, TaggedWords sentence, Attachment analysis, int[] missing) {
    if (state.canReduce()) {
      int top = state.top.word;
      int second = state.below.top.word;
      if (analysis.heads()[second] == top) {
        return Move.LEFT;
      }
      if (analysis.heads()[top] == second && missing[top] == 0) {
        return Move.RIGHT;
      }
    }
    return sentence.guesses.second()[state.next] == analysis.tags()[state.next]
        ? Move.SHIFT_RETAGGED
        : Move.SHIFT;
  }

  private void update(Violation violation) {
    State right = violation.right;
    State wrong = violation.wrong;
    // Most features occur on both the right and the wrong path. Their changes cancel, and they must
    // not take room in the weights.
    Long2IntLinkedOpenHashMap changes = new Long2IntLinkedOpenHashMap();
    for (; !right.equals(wrong); right = right.previous, wrong = wrong.previous) {
      count(right, violation.sentence, 1, changes);
      count(wrong, violation.sentence, -1, changes);
    }
    changes
        .long2IntEntrySet()
        .fastForEach(
            entry -> {
              if (entry.getIntValue() != 0) {
                weights.update(
                    (int) (entry.getLongKey() >> 2),
                    (int) entry.getLongKey() & 3,
                    entry.getIntValue(),
                    time);
              }
            });
  }

  private void count(
      State reached, TaggedWords sentence, int change, Long2IntLinkedOpenHashMap changes) {
    State from = reached.previous;
    count(StateClues.describe(from, sentence, clues), reached.move, change, changes);
    if (reached.move.column == 0 && sentence.hasSecondTag(from.next)) {
      count(
          StateClues.describeTag(from, sentence, reached.move, clues),
          reached.move,
          change,
          changes);
    }
  }

  private static void count(
      Clues features, Move move, int change, Long2IntLinkedOpenHashMap changes) {
    for (int i = 0; i < features.size(); i++) {
      changes.addTo((long) features.key(i) << 2 | move.column, change);
    }
  }
}
