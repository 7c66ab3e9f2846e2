package org.metataxis.core.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.core.configuration.TextOptions;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.work.Progress;
import org.metataxis.files.corpus.SegmentPair;
import org.metataxis.language.memory.MemoryWriter;
import org.metataxis.language.pipeline.MaskedPair;
import org.metataxis.language.pipeline.TextRules;
import org.metataxis.language.reading.TextHandling;
import org.metataxis.language.writing.WritingTrainer;

/** Checks sentence pairs one by one, and keeps what training needs of them. */
public final class PairCollector {
  /**
   * Pairs with more words than this on a side are skipped: they are slow and rarely well aligned.
   */
  public static final int MAX_WORDS = 250;

  private static final int SKIPS_NAMED = 5;

  private final String model;
  private final Set<Layer> sourceLayers;
  private final Set<Layer> targetLayers;
  private final TrainingCorpus corpus;
  private final SwapCheck sides;
  private final TextRules sourceRules;
  private final TextRules targetRules;
  private final WritingTrainer writing;
  private final @Nullable MemoryWriter memory;
  private final Map<Integer, Alignment> twins = new HashMap<>();
  private final Map<String, Long> tagCounts = new HashMap<>();
  private final List<String> firstSkipped = new ArrayList<>();
  private long skipped;
  private boolean sourceGiven;
  private boolean targetGiven;

  /** Starts an empty corpus. */
  public PairCollector(TrainingPlan plan) {
    model = plan.model();
    sourceLayers = plan.configuration().model().sourceLayers();
    targetLayers = plan.configuration().model().targetLayers();
    sides = new SwapCheck(plan.sourceLanguage(), plan.targetLanguage());
    sourceRules = plan.sourceRules();
    targetRules = plan.targetRules();
    writing = new WritingTrainer(targetRules);
    memory =
        plan.configuration().get(TextOptions.MEMORY)
            ? new MemoryWriter(sourceRules, targetRules)
            : null;
    corpus = new TrainingCorpus(sourceLayers, targetLayers);
  }

  /**
   * Adds an analyzed pair, unless a side is empty or too long. Either all pairs bring their links,
   * or none.
   */
  public void add(SegmentPair segments) {
    SentencePair pair = segments.sentences();
    String position = segments.source().position();
    int shorter = Math.min(pair.source().size(), pair.target().size());
    if (shorter == 0 || Math.max(pair.source().size(), pair.target().size()) > MAX_WORDS) {
      if (skipped++ < SKIPS_NAMED) {
        firstSkipped.add(position);
      }
      return;
    }
    sides.add(pair, position);
    require(sourceLayers, pair.source(), "source", position);
    require(targetLayers, pair.target(), "target", position);
    checkLinks(pair, position);
    addMasked(segments);
    sourceGiven |= pair.source().raw() == null;
    targetGiven |= pair.target().raw() == null;

    if (sourceLayers.contains(Layer.TAGS)) {
      pair.source().tags().forEach(tag -> tagCounts.merge(tag, 1L, Long::sum));
    }
  }

  private void addMasked(SegmentPair segments) {
    boolean linked = segments.alignment() != null;
    MaskedPair pair =
        new MaskedPair(
            MaskedPair.side(segments.source(), sourceRules, linked),
            MaskedPair.side(segments.target(), targetRules, linked));
    SentencePair masked = pair.sentences(segments.alignment());
    Alignment spans = pair.twins();
    if (spans.size() > 0) {
      twins.put(corpus.size(), spans);
    }
    corpus.add(masked);
    writing.add(
        pair.source(),
        pair.target(),
        masked.target().words(),
        corpus.targets().get(corpus.size() - 1).words());
    writing.add(segments.key());
    if (memory != null) {
      memory.add(pair.source(), pair.target());
    }
  }

  private void require(Set<Layer> layers, AnalyzedSentence sentence, String side, String position) {
    for (Layer layer : Layer.values()) {
      if (layers.contains(layer) && !sentence.has(layer)) {
        throw new BadInputException(
            position,
            model
                + " needs "
                + layer.name().toLowerCase(Locale.ROOT)
                + " on the "
                + side
                + " side; give it parsed");
      }
    }
  }

  private void checkLinks(SentencePair pair, String position) {
    Alignment links = pair.alignment();
    if (corpus.size() > 0 && corpus.alignments().isEmpty() != (links == null)) {
      throw new BadInputException(position, "either all pairs bring their word links, or none");
    }
    for (int link = 0; links != null && link < links.size(); link++) {
      if (links.source(link) >= pair.source().size()
          || links.target(link) >= pair.target().size()) {
        throw new BadInputException(
            position,
            "link " + links.source(link) + "-" + links.target(link) + " is outside the pair");
      }
    }
  }

  /**
   * Reports the pairs that were skipped, and refuses a corpus that is empty or has its sides
   * swapped.
   */
  void finish(Progress progress) {
    if (skipped > 0) {
      progress.warn(
          "Skipped "
              + skipped
              + (skipped == 1 ? " pair" : " pairs")
              + " with an empty side or over "
              + MAX_WORDS
              + " words: "
              + String.join("; ", firstSkipped)
              + (skipped > SKIPS_NAMED ? "; and more" : ""));
    }
    if (corpus.size() == 0) {
      throw new BadInputException("There are no sentence pairs to train on");
    }
    sides.finish();
  }

  TextHandling textHandling() {
    return new TextHandling(TextHandling.RULES, words(sourceGiven), words(targetGiven));
  }

  private static TextHandling.Words words(boolean given) {
    return given ? TextHandling.Words.GIVEN : TextHandling.Words.TOKENIZER;
  }

  /** Returns the pairs so far. */
  public TrainingCorpus corpus() {
    return corpus;
  }

  /** Spells which spans are twins, which the words alone do not show. */
  String twinsText() {
    return new TreeMap<>(twins).toString();
  }

  /** Links each protected span of the aligned corpus to its twin alone, so that rules keep both. */
  void linkTwins() {
    List<Alignment> links = new ArrayList<>(corpus.alignments());
    twins.forEach((pair, spans) -> links.set(pair, MaskedPair.withTwins(links.get(pair), spans)));
    corpus.align(links);
  }

  /**
   * Writes what the aligned corpus has taught about text.
   *
   * @param known tells the pairs that the memory may hold
   */
  void writeText(Path directory, IntPredicate known, boolean nearMatches) {
    writing.write(directory);
    if (memory != null) {
      memory.write(
          directory,
          new MemoryWriter.Corpus(
              corpus.sourceWords(),
              corpus.targetWords(),
              corpus.alignments(),
              corpus.vocabularies().source(),
              known),
          nearMatches);
    }
  }

  Map<String, Long> tagCounts() {
    return new TreeMap<>(tagCounts);
  }
}
