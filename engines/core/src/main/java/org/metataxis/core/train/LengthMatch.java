package org.metataxis.core.train;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.decode.LoadedModel;
import org.metataxis.core.decode.Preset;
import org.metataxis.core.decode.SearchRequest;
import org.metataxis.core.decode.SentenceDecoder;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.work.Progress;

/**
 * Finds the word weight at which a wider search writes as much as the tuned one. Tuning it in full
 * would take four times as long as all the rest.
 */
record LengthMatch(LoadedModel model, Workers workers, Progress progress) {
  private static final int MOST_SENTENCES = 250;
  private static final int NBEST = 50;
  private static final int STEPS = 30;

  /** The finest change, as a share of the language model's weight. */
  private static final double STEP = 0.02;

  /** Returns what to add to the word weight. */
  double change(List<AnalyzedSentence> all, Weights weights, Preset preset) {
    int every = (all.size() + MOST_SENTENCES - 1) / MOST_SENTENCES;
    List<AnalyzedSentence> sources =
        IntStream.range(0, all.size()).filter(i -> i % every == 0).mapToObj(all::get).toList();
    progress.begin("Tuning, preset " + preset.label(), 2L * sources.size());
    long wanted = length(translate(sources, weights, Preset.DEFAULT, 1), weights, 0);
    List<List<SentenceDecoder.Candidate>> lists = translate(sources, weights, preset, NBEST);
    double unit = STEP * weights.get(weights.index(Weights.LM));
    return IntStream.rangeClosed(0, 2 * STEPS)
        .mapToObj(
            step -> Math.rint((step % 2 == 0 ? step / 2 : -(step + 1) / 2) * unit * 1e6) / 1e6)
        .min(Comparator.comparingLong(change -> Math.abs(length(lists, weights, change) - wanted)))
        .orElseThrow();
  }

  private List<List<SentenceDecoder.Candidate>> translate(
      List<AnalyzedSentence> sources, Weights weights, Preset preset, int nbest) {
    List<List<SentenceDecoder.Candidate>> lists =
        new ArrayList<>(Collections.nCopies(sources.size(), List.of()));
    workers.forEach(
        sources.size(),
        () -> new SentenceDecoder(model, weights, preset),
        (decoder, i) -> {
          lists.set(
              i,
              decoder
                  .candidates(sources.get(i), List.of(), SearchRequest.of(preset, nbest))
                  .stream()
                  .limit(nbest)
                  .toList());
          progress.advance(1);
        });
    return lists;
  }

  private static long length(
      List<List<SentenceDecoder.Candidate>> lists, Weights weights, double change) {
    Comparator<SentenceDecoder.Candidate> byScore =
        Comparator.comparingDouble(
            one -> weights.dot(one.features()) + change * one.tokens().size());
    return lists.stream().mapToLong(list -> Collections.max(list, byScore).tokens().size()).sum();
  }
}
