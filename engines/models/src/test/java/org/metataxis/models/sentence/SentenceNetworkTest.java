package org.metataxis.models.sentence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.models.tensor.Algebra;
import org.metataxis.models.tensor.JavaAlgebra;
import org.metataxis.models.tensor.Parameter;
import org.metataxis.models.tensor.RowMath;
import org.metataxis.models.tensor.Tape;

class SentenceNetworkTest {
  private static final int CLUES = 9;
  private static final int PIECES = 10;
  private static final int[][] PLACES = {{0, 4}, {2}, {3, 5, 6}, {1}};
  private static final DependencyTree TREE =
      new DependencyTree(new int[] {1, -1, 1}, List.of("a", "root", "b"));

  private final SentenceNetwork network =
      new SentenceNetwork(CLUES, PIECES, new SentenceNetwork.Sizes(4, 8, 8, 4));

  SentenceNetworkTest() {
    SplittableRandom random = new SplittableRandom(3);
    network.parameters().forEach(one -> one.randomize(random));
    // Larger weights make every gradient stand out from the rounding of the loss.
    for (Parameter one : network.parameters()) {
      IntStream.range(0, one.size())
          .forEach(row -> one.change(row, values -> RowMath.scale(1.7f, values)));
    }
  }

  private static SentenceBatch.Word word(int link, int... pieces) {
    BitSet covers = new BitSet();
    covers.set(link);
    return new SentenceBatch.Word(pieces, link, covers);
  }

  /** Two sentences, of which one has two translations that begin alike. */
  private static SentenceBatch batch() {
    SentenceBatch batch = new SentenceBatch();
    SentenceBatch.Source first = batch.add(PLACES, TREE);
    batch.add(first, List.of(word(0, 4), word(2, 5, 6), word(1, 7)));
    batch.add(first, List.of(word(0, 4), word(1, 8)));
    batch.add(batch.add(new int[][] {{7}, {8}, {1}}, null), List.of(word(1, 9, 4), word(0, 5)));
    return batch;
  }

  private SentenceNetwork.Scores score(Tape tape, SentenceBatch batch) {
    return network.score(tape, batch, Shortlist.forScoring(batch, PIECES));
  }

  private double loss(Tape tape) {
    SentenceNetwork.Scores scores = score(tape, batch());
    return -IntStream.range(0, scores.pieces().length)
        .mapToDouble(step -> (double) scores.pieces()[step] + scores.links()[step])
        .sum();
  }

  private double logProbability(SentenceBatch batch, SentenceBatch.Step end, Algebra algebra) {
    SentenceNetwork.Scores scores = score(new Tape(algebra), batch);
    return Stream.iterate(end, step -> step.before() != null, SentenceBatch.Step::previous)
        .mapToDouble(step -> scores.pieces()[step.index()] + scores.links()[step.index()])
        .sum();
  }

  @Test
  void everyGradientEqualsTheSlopeOfTheLossWithDropout() {
    Supplier<Tape> sameMasks = () -> new Tape(new JavaAlgebra(), 0.2f, 7);
    Tape tape = sameMasks.get();
    loss(tape);
    tape.backward();
    float step = 0.002f;
    for (Parameter parameter : network.parameters()) {
      double error = 0;
      double size = 0;
      for (int row = 0; row < parameter.size(); row++) {
        for (int column = 0; column < parameter.columns(); column++) {
          int at = column;
          parameter.change(row, values -> values[at] += step);
          double above = loss(sameMasks.get());
          parameter.change(row, values -> values[at] -= 2 * step);
          double slope = (above - loss(sameMasks.get())) / (2 * step);
          parameter.change(row, values -> values[at] += step);
          error += Math.pow(slope - tape.of(parameter).gradient(row)[at], 2);
          size += slope * slope;
        }
      }
      assertThat(Math.sqrt(error / size))
          .as("relative error in matrix %d", network.parameters().indexOf(parameter))
          .isLessThan(0.03);
    }
  }

  @Test
  void aTranslationScoresAloneAsItDoesInAListAndOnEitherPath() {
    List<SentenceBatch.Word> words = List.of(word(0, 4), word(1, 8));
    SentenceBatch alone = new SentenceBatch();
    SentenceBatch.Step own = alone.add(alone.add(PLACES, TREE), words);
    SentenceBatch list = batch();
    int steps = list.steps.size();
    SentenceBatch.Step shared = list.add(list.sources.get(0), words);

    assertThat(list.steps).hasSize(steps);
    assertThat(logProbability(list, shared, Algebra.fastest()))
        .isCloseTo(logProbability(alone, own, new JavaAlgebra()), within(1e-4));
  }

  @Test
  void aRaceGivesItsWinnerTheScoresOfTheWholeBatchAndWithoutAMarginReadsLess() {
    Random random = new Random(1);
    SentenceBatch batch = new SentenceBatch();
    SentenceBatch.Source source = batch.add(PLACES, TREE);
    List<SentenceBatch.Step> ends = new ArrayList<>();
    for (int i = 0; i < 30; i++) {
      List<SentenceBatch.Word> words = new ArrayList<>();
      random.ints(random.nextInt(5), 4, 7).forEach(piece -> words.add(word(piece % 3, piece)));
      words.add(word(2, 8, 9));
      ends.add(batch.add(source, words));
    }
    SentenceNetwork.Scores whole = score(new Tape(new JavaAlgebra()), batch);
    FrozenNetwork frozen = new FrozenNetwork(network);
    for (double margin : new double[] {0, 1e9}) {
      StepReader reader = new StepReader(frozen, batch);
      Race race = new Race(reader, new Race.Stakes(1, 1, margin));
      ends.forEach(end -> race.add(end, 0));
      List<List<SentenceBatch.Step>> paths = race.run();
      int winner =
          IntStream.range(0, ends.size())
              .boxed()
              .max(Comparator.comparingDouble(i -> sum(paths.get(i), reader.scores())))
              .orElseThrow();
      int borrowers = 0;
      for (int i = 0; i < ends.size(); i++) {
        List<SentenceBatch.Step> own =
            Stream.iterate(ends.get(i), step -> step.before() != null, SentenceBatch.Step::previous)
                .toList();
        borrowers += paths.get(i).get(0).index() == ends.get(i).index() ? 0 : 1;
        if (margin > 0 || i == winner) {
          assertThat(sum(paths.get(i), reader.scores())).isCloseTo(sum(own, whole), within(1e-3));
        }
      }
      assertThat(borrowers > 0).isEqualTo(margin == 0);
    }
  }

  private static double sum(List<SentenceBatch.Step> steps, SentenceNetwork.Scores scores) {
    return steps.stream()
        .mapToDouble(step -> scores.pieces()[step.index()] + scores.links()[step.index()])
        .sum();
  }

  @Test
  void theLinksAndThePiecesOfANextWordEachSumToOne() {
    SentenceBatch batch = new SentenceBatch();
    SentenceBatch.Source source = batch.add(PLACES, TREE);
    List<SentenceBatch.Step> byLink =
        IntStream.range(0, PLACES.length)
            .mapToObj(link -> batch.add(source, List.of(word(link, 4))).previous())
            .toList();
    List<SentenceBatch.Step> byPiece =
        IntStream.range(0, PIECES)
            .filter(piece -> piece != Vocabulary.END)
            .mapToObj(piece -> batch.add(source, List.of(word(3, piece))).previous())
            .toList();
    SentenceBatch.Step end = batch.add(source, List.of());

    SentenceNetwork.Scores scores = score(new Tape(new JavaAlgebra()), batch);

    assertThat(byLink.stream().mapToDouble(step -> Math.exp(scores.links()[step.index()])).sum())
        .isCloseTo(1, within(1e-3));
    assertThat(
            Stream.concat(byPiece.stream(), Stream.of(end))
                .mapToDouble(step -> Math.exp(scores.pieces()[step.index()]))
                .sum())
        .isCloseTo(1, within(1e-3));
  }
}
