package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.metataxis.core.result.Assessment;
import org.metataxis.core.result.Doubt;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.type.DerivationStep;
import org.metataxis.type.Translation;
import org.metataxis.type.WordAlignment;

/**
 * Reads back as plain values what {@link TranslationWriter} wrote. A CAS holds a target tree only
 * in a target view, so only the best translation can have one.
 */
public final class TranslationReader {
  private final JCas source;
  private final MatchLayer matches;
  private final Map<Span, List<Translation>> byOffsets = new HashMap<>();
  private final Map<Translation, DerivationStep> tops = new HashMap<>();
  private final Map<Translation, List<WordAlignment>> alignments = new HashMap<>();
  private final Map<Translation, List<org.metataxis.type.Doubt>> doubts = new HashMap<>();
  private final Map<String, Map<Integer, AnalyzedSentence>> targetViews = new HashMap<>();

  /** Prepares to read the translations that annotate a view. */
  public TranslationReader(JCas source) {
    this.source = source;
    matches = new MatchLayer(source);
    for (Translation found : source.getAnnotationIndex(Translation.class)) {
      byOffsets
          .computeIfAbsent(new Span(found.getBegin(), found.getEnd()), key -> new ArrayList<>())
          .add(found);
    }
    for (DerivationStep step : source.getAnnotationIndex(DerivationStep.class)) {
      if (step.getParent() == null) {
        tops.put(step.getTranslation(), step);
      }
    }
    for (WordAlignment link : source.getAnnotationIndex(WordAlignment.class)) {
      alignments.computeIfAbsent(link.getTranslation(), key -> new ArrayList<>()).add(link);
    }
    if (TranslationWriter.hasLaterTypes(source)) {
      for (var doubt : source.getAnnotationIndex(org.metataxis.type.Doubt.class)) {
        doubts.computeIfAbsent(doubt.getTranslation(), key -> new ArrayList<>()).add(doubt);
      }
    }
  }

  /** Returns one model's translations of a sentence, best first. */
  public List<Translation> of(AnnotatedSentence sentence, String model) {
    Span offsets = new Span(sentence.sentence().getBegin(), sentence.sentence().getEnd());
    return byOffsets.getOrDefault(offsets, List.of()).stream()
        .filter(translation -> model.equals(translation.getModel()))
        .sorted(Comparator.comparingInt(Translation::getRank))
        .toList();
  }

  /** Reads a translation of a sentence. Without a derivation, it gets a single glue step. */
  public TranslatedSentence read(AnnotatedSentence sentence, Translation translation) {
    List<String> words = List.of(translation.getTokens().toArray());
    List<Integer> offsets = new ArrayList<>();
    int reached = 0;
    for (String word : words) {
      int start = Math.max(reached, translation.getText().indexOf(word, reached));
      offsets.add(start);
      reached = start + word.length();
    }
    FeatureVector features = features(translation);
    DerivationStep top = tops.get(translation);
    TranslatedSentence read =
        new TranslatedSentence(
            translation.getText(),
            target(translation, words),
            offsets,
            translation.getScore(),
            features,
            alignment(sentence.tokens(), translation),
            top != null
                ? derivation(top, sentence.tokens(), features.names())
                : new Step(
                    StepKind.GLUE,
                    "→",
                    new Span(0, sentence.tokens().size()),
                    new Span(0, words.size()),
                    features,
                    translation.getScore(),
                    List.of()));
    // A CAS that was written without confidences has 0 for each.
    return TranslationWriter.hasLaterTypes(source) && translation.getConfidence() > 0
        ? read.with(assessment(sentence.tokens(), translation))
        : read;
  }

  /** A CAS that was written in less detail has no features. */
  private static FeatureVector features(Translation translation) {
    if (translation.getFeatureNames() == null) {
      return new FeatureVector(List.of(), new double[0]);
    }
    return new FeatureVector(
        List.of(translation.getFeatureNames().toArray()),
        Stream.of(translation.getFeatureValues().toArray())
            .mapToDouble(Double::parseDouble)
            .toArray());
  }

  private Assessment assessment(List<Token> tokens, Translation translation) {
    return new Assessment(
        translation.getConfidence(),
        doubts.getOrDefault(translation, List.of()).stream()
            .map(
                doubt ->
                    new Doubt(
                        Doubt.Kind.valueOf(doubt.getKind().toUpperCase(Locale.ROOT)),
                        span(tokens, doubt.getBegin(), doubt.getEnd())))
            .toList(),
        matches.of(translation).orElse(null));
  }

  private AnalyzedSentence target(Translation translation, List<String> words) {
    String view = translation.getTargetView();
    AnalyzedSentence found =
        view == null
            ? null
            : targetViews
                .computeIfAbsent(view, this::sentencesByFirstToken)
                .get(translation.getTargetTokenOffset());
    return found != null && found.words().equals(words) ? found : AnalyzedSentence.of(words);
  }

  private Map<Integer, AnalyzedSentence> sentencesByFirstToken(String name) {
    JCas view = JCasUtil.getView(source, name, (JCas) null);
    Map<Integer, AnalyzedSentence> sentences = new HashMap<>();
    if (view != null && !view.getAnnotationIndex(Token.class).isEmpty()) {
      int offset = 0;
      for (AnalyzedSentence sentence : LayerReader.sentences(view)) {
        sentences.put(offset, sentence);
        offset += sentence.size();
      }
    }
    return sentences;
  }

  /** Reads only the links from a sentence's tokens to those of a translation. */
  public Alignment alignment(List<Token> tokens, Translation translation) {
    Alignment.Builder links = new Alignment.Builder();
    for (WordAlignment link : alignments.getOrDefault(translation, List.of())) {
      Span words = span(tokens, link.getBegin(), link.getEnd());
      for (int word = words.start(); word < words.end(); word++) {
        for (int position : link.getTargetPositions().toArray()) {
          links.link(word, position);
        }
      }
    }
    return links.build();
  }

  /** Builds from the leaves up, without recursion: glue makes a derivation very deep. */
  private static Step derivation(DerivationStep top, List<Token> tokens, List<String> names) {
    List<DerivationStep> order = new ArrayList<>(List.of(top));
    for (int next = 0; next < order.size(); next++) {
      order.get(next).getChildren().forEach(order::add);
    }
    Map<DerivationStep, Step> built = new HashMap<>();
    for (int next = order.size() - 1; next >= 0; next--) {
      DerivationStep step = order.get(next);
      built.put(
          step,
          new Step(
              StepKind.valueOf(step.getKind().toUpperCase(Locale.ROOT)),
              step.getRule(),
              span(tokens, step.getBegin(), step.getEnd()),
              new Span(step.getTargetBegin(), step.getTargetEnd()),
              new FeatureVector(
                  names, names.isEmpty() ? new double[0] : step.getFeatureValues().toArray()),
              step.getScore(),
              step.getChildren().stream().map(built::get).toList()));
    }
    return Objects.requireNonNull(built.get(top));
  }

  private static Span span(List<Token> tokens, int begin, int end) {
    int first = 0;
    while (first < tokens.size() && tokens.get(first).getBegin() < begin) {
      first++;
    }
    int last = first;
    while (last < tokens.size() && tokens.get(last).getEnd() <= end) {
      last++;
    }
    return new Span(first, last);
  }
}
