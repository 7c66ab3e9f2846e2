package org.metataxis.core.engine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.core.text.LanguageCode;

/**
 * Tells a text's language among those that some models know, by their vocabularies. Safe to share
 * among threads, and usable after the models are closed.
 */
public final class LanguageGuess {
  /** Only so many characters of a text are looked at. */
  private static final int SAMPLE = 4000;

  /** A language that no model translates from must fit a text this much better to be named. */
  private static final double SOURCE_PREFERENCE = 1.3;

  private final List<KnownLanguage> sources = new ArrayList<>();
  private final List<KnownLanguage> targets = new ArrayList<>();

  private LanguageGuess(List<Model> models) {
    for (Model model : models) {
      Vocabularies words = model.loaded().vocabularies();
      sources.add(new KnownLanguage(model.manifest().sourceLanguage(), words.source()));
      targets.add(new KnownLanguage(model.manifest().targetLanguage(), words.target()));
    }
    targets.removeIf(
        target ->
            sources.stream().anyMatch(source -> LanguageCode.same(source.code(), target.code())));
  }

  /** Returns a guess among the source and target languages of some models. */
  public static LanguageGuess among(List<Model> models) {
    return new LanguageGuess(models);
  }

  /**
   * Returns the code of a text's language, as a model's manifest spells it, or nothing if the text
   * has no letters or is evidently in none of the languages. In doubt, it is a source language.
   */
  public Optional<String> of(String text) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE));
    Optional<KnownLanguage.Fit> source = bestFit(sources, sample);
    double toBeat = source.map(fit -> fit.evidence() * SOURCE_PREFERENCE).orElse(0.0);
    return bestFit(targets, sample)
        .filter(fit -> fit.evidence() > toBeat)
        .or(() -> source)
        .map(KnownLanguage.Fit::language);
  }

  private static Optional<KnownLanguage.Fit> bestFit(List<KnownLanguage> languages, String text) {
    return languages.stream()
        .flatMap(language -> language.fit(text).stream())
        .max(Comparator.comparingDouble(KnownLanguage.Fit::evidence));
  }
}
