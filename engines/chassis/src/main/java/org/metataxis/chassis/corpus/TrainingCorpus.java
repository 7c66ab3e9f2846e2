package org.metataxis.chassis.corpus;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.base.threads.Workers;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.work.Progress;

/** Parallel text in memory, with only the layers that the model will read. */
public final class TrainingCorpus {
  private static final int PAIRS_PER_TASK = 256;

  private final Set<Layer> sourceLayers;
  private final Set<Layer> targetLayers;
  private final Vocabularies vocabularies;
  private final List<PackedSentence> sources = new ArrayList<>();
  private final List<PackedSentence> targets = new ArrayList<>();
  private final List<Alignment> alignments = new ArrayList<>();

  /** Creates an empty corpus that keeps the given layers. */
  public TrainingCorpus(Set<Layer> sourceLayers, Set<Layer> targetLayers) {
    this(sourceLayers, targetLayers, Vocabularies.empty());
  }

  private TrainingCorpus(
      Set<Layer> sourceLayers, Set<Layer> targetLayers, Vocabularies vocabularies) {
    this.vocabularies = vocabularies;
    this.sourceLayers = sourceLayers;
    this.targetLayers = targetLayers;
  }

  /** Adds a pair. */
  public void add(SentencePair pair) {
    sources.add(
        PackedSentence.of(
            pair.source(), sourceLayers, vocabularies.source(), vocabularies.labels()));
    targets.add(
        PackedSentence.of(
            pair.target(), targetLayers, vocabularies.target(), vocabularies.labels()));
    if (pair.alignment() != null) {
      alignments.add(pair.alignment());
    }
  }

  /** Returns some pairs of the aligned corpus, which share its vocabularies. */
  public TrainingCorpus select(IntPredicate wanted) {
    TrainingCorpus part = new TrainingCorpus(sourceLayers, targetLayers, vocabularies);
    for (int index = 0; index < size(); index++) {
      if (wanted.test(index)) {
        part.sources.add(sources.get(index));
        part.targets.add(targets.get(index));
        part.alignments.add(alignments.get(index));
      }
    }
    return part;
  }

  /** Returns the number of pairs. */
  public int size() {
    return sources.size();
  }

  /** Returns the strings seen so far. */
  public Vocabularies vocabularies() {
    return vocabularies;
  }

  /** Returns the source sentences. */
  public List<PackedSentence> sources() {
    return Collections.unmodifiableList(sources);
  }

  /** Returns the target sentences. */
  public List<PackedSentence> targets() {
    return Collections.unmodifiableList(targets);
  }

  /** Returns the source sentences' words. */
  public List<int[]> sourceWords() {
    return sources.stream().map(PackedSentence::words).toList();
  }

  /** Returns the target sentences' words. */
  public List<int[]> targetWords() {
    return targets.stream().map(PackedSentence::words).toList();
  }

  /** Returns the number of words in all target sentences. */
  public long targetWordCount() {
    return targets.stream().mapToLong(sentence -> sentence.words().length).sum();
  }

  /** Returns the alignments, which are one per pair once the corpus is aligned. */
  public List<Alignment> alignments() {
    return Collections.unmodifiableList(alignments);
  }

  /** Sets the alignments of all pairs. */
  public void align(List<Alignment> all) {
    alignments.clear();
    alignments.addAll(all);
  }

  /** Returns a pair of the aligned corpus. */
  public AlignedPair pair(int index) {
    return pair(index, alignments.get(index));
  }

  /** Returns a pair with some links. */
  public AlignedPair pair(int index, Alignment links) {
    Vocabulary labels = vocabularies.labels();
    return new AlignedPair(
        sources.get(index).unpack(labels), targets.get(index).unpack(labels), links);
  }

  /**
   * Shows every pair to one of several threads, each with its own state, and returns the states.
   */
  public <S> List<S> forEach(
      Workers workers, Progress progress, Supplier<S> newState, BiConsumer<S, AlignedPair> action) {
    return workers.forEach(
        (size() + PAIRS_PER_TASK - 1) / PAIRS_PER_TASK,
        newState,
        (state, task) -> {
          int start = task * PAIRS_PER_TASK;
          int end = Math.min(size(), start + PAIRS_PER_TASK);
          for (int index = start; index < end; index++) {
            action.accept(state, pair(index));
          }
          progress.advance(end - start);
        });
  }
}
