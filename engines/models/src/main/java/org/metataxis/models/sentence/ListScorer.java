package org.metataxis.models.sentence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.search.Derivation;
import org.metataxis.chassis.search.Weights;

/**
 * Scores a k-best list with the networks. It reads only the steps that can decide a {@link Race}.
 */
final class ListScorer implements FeatureScorer.Rescoring {
  /** The feature that counts words, to offset that each one lowers the probability. */
  static final String LENGTH = "sentenceWords";

  /** The values count twice in a sentence of so many words; see {@link #emphasis}. */
  private static final double EMPHASIS_WORDS = 14;

  private static final double MOST_EMPHASIS = 5;
  private static final int SHORTEST_LIST = 8;
  private static final int LONGEST_LIST = 100;

  /** The cutoff doubles for a sentence of so many words. A longer one has variants enough. */
  private static final double WIDENING_WORDS = 24;

  private static final double WIDEST = 3;

  /** In nats. With it, one winner in a hundred differs from that of reading every step. */
  private static final double MARGIN = 30;

  private final Loaded model;
  private final boolean seesTrees;
  private final int listWords;
  private final Weights weights;
  private final TargetWords cutter;

  private @Nullable SourceSentence sentence;

  /** What all threads share: a model's file, and its networks ready for reading. */
  record Loaded(SourceClues clues, WordPieces pieces, List<FrozenNetwork> networks) {
    Loaded(TrainedNetworks trained) {
      this(
          trained.clues(),
          trained.pieces(),
          trained.networks().stream().map(FrozenNetwork::new).toList());
    }
  }

  /** Takes about how many words a whole list should have. */
  ListScorer(Loaded model, boolean seesTrees, int listWords, Weights weights) {
    this.model = model;
    this.seesTrees = seesTrees;
    this.listWords = listWords;
    this.weights = weights;
    this.cutter = new TargetWords(model.pieces());
  }

  @Override
  public void startSentence(SourceSentence source) {
    sentence = source;
  }

  @Override
  public int listLength(int words) {
    return Math.max(SHORTEST_LIST, Math.min(LONGEST_LIST, listWords / Math.max(1, words)));
  }

  @Override
  public double widening(int words) {
    return Math.min(WIDEST, 1 + WIDENING_WORDS / Math.max(1, words));
  }

  @Override
  public List<Verdict> of(List<Derivation> translations) {
    SourceSentence source = Objects.requireNonNull(sentence);
    List<String> sourceWords = source.analyzed().words().stream().map(Vocabulary::fold).toList();
    EncodedSentence encoded = seesTrees ? source.encoded() : source.encoded().withOnly(Set.of());
    int[][] places = model.clues().of(encoded, sourceWords, word -> false);
    List<List<SentenceBatch.Word>> targets =
        translations.stream()
            .map(
                one ->
                    cutter.of(
                        sourceWords,
                        Arrays.stream(one.words()).mapToObj(source::targetWord).toList(),
                        one.links()))
            .toList();
    double emphasis = emphasis(sourceWords.size());
    List<Verdict> verdicts = new ArrayList<>();
    targets.forEach(
        words -> verdicts.add(new Verdict(weights.value(LENGTH, emphasis * words.size()))));
    for (int network = 0; network < model.networks().size(); network++) {
      ReadingOrder order = ReadingOrder.first(model.networks().size()).get(network);
      SentenceBatch batch = new SentenceBatch();
      SentenceBatch.Source added = batch.add(places, encoded.dependencies());
      List<SentenceBatch.Step> ends =
          targets.stream().map(words -> batch.add(added, order.arrange(words))).toList();
      StepReader reader = new StepReader(model.networks().get(network), batch);

      Race race = new Race(reader, stakes(order, emphasis));
      for (int i = 0; i < ends.size(); i++) {
        race.add(ends.get(i), translations.get(i).score() + verdicts.get(i).values().score());
      }
      List<List<SentenceBatch.Step>> paths = race.run();
      for (int i = 0; i < ends.size(); i++) {
        Verdict own =
            verdict(paths.get(i), targets.get(i).size(), reader.scores(), order, emphasis);
        verdicts.set(
            i,
            new Verdict(
                verdicts.get(i).values().plus(own.values()),
                (network == 0 ? own : verdicts.get(i)).wordScores()));
      }
    }
    return verdicts;
  }

  /** The networks that are still to come may help a translation as much as this one. */
  private Race.Stakes stakes(ReadingOrder order, double emphasis) {
    double piece = emphasis * weights.get(weights.index(order.wordFeature()));
    double link = emphasis * weights.get(weights.index(order.linkFeature()));
    return new Race.Stakes(
        piece, link, MARGIN * model.networks().size() * (Math.abs(piece) + Math.abs(link)));
  }

  /**
   * The network is surest of short sentences. Tuning cannot find that out, since BLEU is mostly
   * made of long ones.
   */
  private static double emphasis(int words) {
    double shortness = EMPHASIS_WORDS / (words + 1);
    return Math.min(MOST_EMPHASIS, 1 + shortness * shortness);
  }

  private Verdict verdict(
      List<SentenceBatch.Step> fromEnd,
      int words,
      SentenceNetwork.Scores scores,
      ReadingOrder order,
      double emphasis) {
    float[] wordScores = new float[words + 1];
    float pieces = 0;
    float links = 0;
    int word = words;
    for (SentenceBatch.Step step : fromEnd) {
      pieces += scores.pieces()[step.index()];
      links += scores.links()[step.index()];
      wordScores[word] += scores.pieces()[step.index()] + scores.links()[step.index()];
      word -= step.startsWord() ? 1 : 0;
    }
    return new Verdict(
        weights
            .value(order.wordFeature(), emphasis * pieces)
            .plus(weights.value(order.linkFeature(), emphasis * links)),
        wordScores);
  }
}
