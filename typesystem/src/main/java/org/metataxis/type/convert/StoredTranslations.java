package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.type.DerivationStep;
import org.metataxis.type.Translation;
import org.metataxis.type.WordAlignment;

/** Finds what {@link TranslationWriter} left in a source view, and reads it as plain values. */
public final class StoredTranslations {
  private final Map<Span, List<Translation>> bySentence = new HashMap<>();
  private final Map<Translation, List<WordAlignment>> links = new HashMap<>();
  private final Map<Translation, DerivationStep> topSteps = new HashMap<>();

  /** Takes stock of a view. */
  public StoredTranslations(JCas source) {
    source.getAnnotationIndex(Translation.class).stream()
        .sorted(Comparator.comparingInt(Translation::getRank))
        .forEach(
            found ->
                bySentence.computeIfAbsent(offsets(found), key -> new ArrayList<>()).add(found));
    source.getAnnotationIndex(WordAlignment.class).stream()
        .sorted(Words.READING_ORDER)
        .forEach(
            link ->
                links.computeIfAbsent(link.getTranslation(), key -> new ArrayList<>()).add(link));
    source.getAnnotationIndex(DerivationStep.class).stream()
        .filter(step -> step.getParent() == null)
        .forEach(step -> topSteps.put(step.getTranslation(), step));
  }

  private static Span offsets(Annotation annotation) {
    return new Span(annotation.getBegin(), annotation.getEnd());
  }

  /** Returns one model's translations of a sentence, best first. */
  public List<Translation> of(AnnotatedSentence sentence, String model) {
    return bySentence.getOrDefault(offsets(sentence.sentence()), List.of()).stream()
        .filter(translation -> model.equals(translation.getModel()))
        .toList();
  }

  /** Returns a translation's links between token positions. */
  public Alignment alignment(AnnotatedSentence sentence, Translation translation) {
    Alignment.Builder alignment = new Alignment.Builder();
    List<Token> tokens = sentence.tokens();
    int word = 0;
    for (WordAlignment link : links.getOrDefault(translation, List.of())) {
      while (word < tokens.size() && !offsets(tokens.get(word)).equals(offsets(link))) {
        word++;
      }
      if (word == tokens.size()) {
        throw damaged(link, "a WordAlignment covers no Token");
      }
      for (int target : link.getTargetPositions().toArray()) {
        alignment.link(word, target);
      }
      word++;
    }
    return alignment.build();
  }

  /** Returns a translation that did not fail, without its target tree. */
  public TranslatedSentence read(AnnotatedSentence sentence, Translation translation) {
    DerivationStep top = topSteps.get(translation);
    if (top == null) {
      throw damaged(translation, "a Translation has no DerivationStep");
    }
    List<String> words = List.of(translation.getTokens().toArray());
    List<Integer> offsets = new ArrayList<>();
    int reached = 0;
    for (String word : words) {
      int offset = translation.getText().indexOf(word, reached);
      if (offset < 0) {
        throw damaged(translation, "a Translation's text lacks its token \"" + word + "\"");
      }
      offsets.add(offset);
      reached = offset + word.length();
    }
    FeatureVector features =
        new FeatureVector(
            List.of(translation.getFeatureNames().toArray()),
            Arrays.stream(translation.getFeatureValues().toArray())
                .mapToDouble(Double::parseDouble)
                .toArray());
    return new TranslatedSentence(
        translation.getText(),
        AnalyzedSentence.of(words),
        offsets,
        translation.getScore(),
        features,
        alignment(sentence, translation),
        derivation(top, sentence.tokens(), features.names()));
  }

  /** Builds children before parents, without recursion, as a derivation can be very deep. */
  private static Step derivation(DerivationStep top, List<Token> tokens, List<String> features) {
    List<DerivationStep> topDown = new ArrayList<>(List.of(top));
    for (int i = 0; i < topDown.size(); i++) {
      topDown.get(i).getChildren().forEach(topDown::add);
    }
    Map<DerivationStep, Step> built = new HashMap<>();
    for (int i = topDown.size() - 1; i >= 0; i--) {
      DerivationStep step = topDown.get(i);
      int start = (int) tokens.stream().filter(token -> token.getBegin() < step.getBegin()).count();
      int end = (int) tokens.stream().filter(token -> token.getEnd() <= step.getEnd()).count();
      built.put(
          step,
          new Step(
              StepKind.valueOf(step.getKind().toUpperCase(Locale.ROOT)),
              step.getRule(),
              new Span(start, Math.max(start, end)),
              new Span(step.getTargetBegin(), step.getTargetEnd()),
              new FeatureVector(features, step.getFeatureValues().toArray()),
              step.getScore(),
              step.getChildren().stream()
                  .map(child -> Objects.requireNonNull(built.get(child)))
                  .toList()));
    }
    return Objects.requireNonNull(built.get(top));
  }

  private static BadInputException damaged(Annotation place, String cause) {
    return new BadInputException(
        LayerReader.nameOf(place.getJCas()) + ", offset " + place.getBegin(),
        cause
            + ". Leave the tokens and the translator's annotations as they were, or translate again.");
  }
}
