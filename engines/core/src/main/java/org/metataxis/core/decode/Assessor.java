package org.metataxis.core.decode;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.model.Evidence;
import org.metataxis.chassis.model.Feature;
import org.metataxis.chassis.model.Glue;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.directory.ManifestContent;
import org.metataxis.core.learn.LinkLexicon;
import org.metataxis.core.result.Assessment;
import org.metataxis.core.result.Doubt;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.text.Alignment;
import org.metataxis.language.writing.Word;

/** Reads off a derivation how far a translation can be trusted. Safe to share among threads. */
final class Assessor {
  /** The logarithm of how seldom the corpus must lose a step's words for a loss to be a doubt. */
  private static final double SELDOM = -1.8;

  private static final int FEWEST_SEAMS = 4;
  private static final double WORDS_PER_SEAM = 3;

  /** ln P of a word under which the sentence model doubts it. */
  private static final float UNLIKELY = -6;

  /**
   * For models without a fit of their own. This and the evidence come from one to the talks
   * benchmark.
   */
  private static final double BIAS = 1;

  /** The features of the chassis, without the name of their table. */
  private static final Map<String, Evidence> BY_COLUMN =
      Map.of(
          Weights.LM,
          new Evidence(0.2, 0, false),
          "forward",
          new Evidence(0, 0.18, false),
          "lexBackward",
          new Evidence(0, 0.22, false));

  /** These are set by hand, since such words cost a rule nothing. */
  private static final Map<StepKind, Double> PER_STEP =
      Map.of(StepKind.UNKNOWN, -2.0, StepKind.GUESS, -0.5);

  /** In the order of the feature vector. */
  private final List<Evidence> evidence;

  /** The weight of each clue; empty in a model whose tuning fitted none. */
  private final Map<String, Double> fitted;

  private final LinkLexicon lexicon;
  private final LostWords lostWords;

  Assessor(ManifestContent manifest, List<Feature> features, LinkLexicon lexicon, Preset preset) {
    this.lexicon = lexicon;
    lostWords = new LostWords(lexicon);
    fitted = manifest.tuning().confidence().getOrDefault(preset.label(), Map.of());
    Map<String, Evidence> declared = new HashMap<>(BY_COLUMN);
    features.forEach(
        feature ->
            feature
                .initialWeights()
                .keySet()
                .forEach(name -> declared.put(name, feature.evidence())));
    evidence =
        manifest.weights().keySet().stream()
            .map(
                name -> declared.getOrDefault(name.substring(name.indexOf('.') + 1), Evidence.NONE))
            .toList();
  }

  Assessment of(TranslationDraft draft, Alignment links, Step top) {
    List<Step> steps = top.preorder();
    List<Doubt> doubts = doubts(draft.features(), links, steps);
    addNew(
        Doubt.Kind.DROPPED,
        lostWords.in(
            draft.source.segment().sentence().words(),
            draft.words.stream().map(Word::text).toList(),
            links),
        doubts);
    addUnlikely(draft, links, doubts);
    doubts.sort(Comparator.comparingInt(doubt -> doubt.source().start()));
    double logOdds = fitted.isEmpty() ? unfitted(draft.features(), steps) : fitted(draft);
    return new Assessment(
        Math.rint(1000 / (1 + StrictMath.exp(-logOdds))) / 1000, doubts, draft.match);
  }

  Map<String, Double> clues(TranslationDraft draft) {
    return ConfidenceClues.of(draft, lexicon);
  }

  private double fitted(TranslationDraft draft) {
    return clues(draft).entrySet().stream()
        .mapToDouble(clue -> clue.getValue() * fitted.getOrDefault(clue.getKey(), 0.0))
        .sum();
  }

  /**
   * A word without a link, such as an added "not", is blamed on the source of the next word with
   * one. An end that comes too soon is blamed on the last source word.
   */
  private static void addUnlikely(TranslationDraft draft, Alignment links, List<Doubt> doubts) {
    BitSet unlikely = new BitSet();
    for (int word = 0; word < draft.wordScores.size(); word++) {
      if (draft.wordScores.getFloat(word) < UNLIKELY
          && draft.words.get(word).id() != Vocabulary.UNKNOWN
          && !draft.words.get(word).learned()) {
        unlikely.set(word);
      }
    }
    BitSet blamed = blamed(unlikely, links);
    if (draft.endScore < UNLIKELY) {
      blamed.set(draft.top().source().end() - 1);
    }
    addNew(Doubt.Kind.UNLIKELY, blamed, doubts);
  }

  /** Adds those of some words that are not in doubt yet. */
  private static void addNew(Doubt.Kind kind, BitSet words, List<Doubt> doubts) {
    doubts.stream()
        .filter(doubt -> doubt.kind() != Doubt.Kind.GLUE)
        .forEach(doubt -> words.clear(doubt.source().start(), doubt.source().end()));
    addRuns(kind, words, doubts);
  }

  /**
   * Returns the source words of some target words. One without a link stands for the next that has
   * one.
   */
  private static BitSet blamed(BitSet unlikely, Alignment links) {
    BitSet linked = new BitSet();
    IntStream.range(0, links.size()).map(links::target).forEach(linked::set);
    BitSet chosen = new BitSet();
    unlikely.stream().map(linked::nextSetBit).filter(word -> word >= 0).forEach(chosen::set);
    BitSet blamed = new BitSet();
    IntStream.range(0, links.size())
        .filter(link -> chosen.get(links.target(link)))
        .map(links::source)
        .forEach(blamed::set);
    return blamed;
  }

  private List<Doubt> doubts(FeatureVector features, Alignment links, List<Step> steps) {
    BitSet linked = new BitSet();
    IntStream.range(0, links.size()).map(links::source).forEach(linked::set);
    List<Doubt> doubts = new ArrayList<>();
    Span all = steps.get(0).source();
    double seams = features.value(Glue.FEATURE);
    if (seams >= FEWEST_SEAMS && seams * WORDS_PER_SEAM >= all.length()) {
      doubts.add(new Doubt(Doubt.Kind.GLUE, all));
    }
    for (Step step : steps) {
      Optional<Doubt> own = step.doubt();
      if (own.isPresent()) {
        doubts.add(own.get());
      } else if (losesWords(step)) {
        addDropped(step, linked, doubts);
      }
    }
    return doubts;
  }

  private boolean losesWords(Step step) {
    for (int i = 0; i < evidence.size(); i++) {
      if (evidence.get(i).showsLoss() && step.features().value(i) <= SELDOM) {
        return true;
      }
    }
    return false;
  }

  /** Blames the step's own words without a link, or all of them if each has one. */
  private static void addDropped(Step step, BitSet linked, List<Doubt> doubts) {
    BitSet own = new BitSet();
    own.set(step.source().start(), step.source().end());
    step.children().forEach(child -> own.clear(child.source().start(), child.source().end()));
    if (own.stream().anyMatch(word -> !linked.get(word))) {
      own.andNot(linked);
    }
    addRuns(Doubt.Kind.DROPPED, own, doubts);
  }

  private static void addRuns(Doubt.Kind kind, BitSet words, List<Doubt> doubts) {
    for (int start = words.nextSetBit(0);
        start >= 0;
        start = words.nextSetBit(words.nextClearBit(start))) {
      doubts.add(new Doubt(kind, new Span(start, words.nextClearBit(start))));
    }
  }

  private double unfitted(FeatureVector features, List<Step> steps) {
    double sourceWords = steps.get(0).source().length() + 1;
    double targetWords = steps.get(0).target().length() + 1;
    double sum = BIAS;
    for (int i = 0; i < evidence.size(); i++) {
      sum += features.value(i) * evidence.get(i).perTargetWord() / targetWords;
      sum += features.value(i) * evidence.get(i).perSourceWord() / sourceWords;
    }
    for (Step step : steps) {
      sum += PER_STEP.getOrDefault(step.kind(), 0.0) / sourceWords;
    }
    return sum;
  }
}
