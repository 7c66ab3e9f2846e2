package org.metataxis.uima;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.apache.uima.cas.CAS;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.directory.LocationPattern;
import org.metataxis.core.engine.LanguageGuess;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.OtherLanguages;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.type.convert.DocumentHeader;
import org.metataxis.type.convert.LayerReader;

/** Chooses each document's model by its language. Not thread-safe. */
final class DocumentModels {
  private static final int WARNINGS_SHOWN = 20;

  private final @Nullable LocationPattern pattern;
  private final @Nullable String language;
  private final OtherLanguages others;
  private final Consumer<String> warn;
  private final Map<String, Optional<Model>> byLanguage = new HashMap<>();
  private final @Nullable Model only;
  private @Nullable LanguageGuess guess;
  private long withoutModel;

  /**
   * A document's model.
   *
   * @param fits whether the document is in its language
   */
  record Choice(Model model, boolean fits) {}

  /** Takes a component's parameters. A single model is loaded at once, and others on first use. */
  DocumentModels(
      String component,
      @Nullable String location,
      @Nullable ModelResource resource,
      @Nullable String language,
      OtherLanguages others,
      Consumer<String> warn) {
    if ((location == null) == (resource == null)) {
      throw new BadInputException(
          "A " + component + " needs one model. Either set modelLocation or bind modelResource.");
    }
    String place = resource == null ? Objects.requireNonNull(location) : resource.location();
    this.language = language;
    this.others = others;
    this.warn = warn;
    if (LocationPattern.isPattern(place)) {
      pattern = LocationPattern.ofModels(place);
      only = null;
    } else {
      pattern = null;
      only = resource == null ? LoadedModels.get(place) : resource.model();
    }
  }

  /** Returns the model, unless it depends on the document. */
  Optional<Model> only() {
    return Optional.ofNullable(only);
  }

  /**
   * Returns a view's model, or nothing if the view is skipped.
   *
   * @throws BadInputException if it is refused
   */
  Optional<Choice> choose(JCas view) {
    String text = Objects.requireNonNullElse(view.getDocumentText(), "");
    String marked = language != null ? language : DocumentHeader.language(view);
    if (LanguageCode.isSpecified(marked)) {
      return choose(view, marked, "its language is " + marked);
    }
    if (text.codePoints().noneMatch(Character::isLetter) && !all().isEmpty()) {
      return Optional.of(new Choice(all().get(0), true));
    }
    if (guess == null) {
      guess = LanguageGuess.among(all());
    }
    String guessed = guess.of(text).orElse(CAS.DEFAULT_LANGUAGE_NAME);
    return choose(
        view,
        guessed,
        "its language seems to be " + (LanguageCode.isSpecified(guessed) ? guessed : "another"));
  }

  private Optional<Choice> choose(JCas view, String code, String finding) {
    Optional<Model> model = byLanguage.computeIfAbsent(code, this::modelOf);
    if (model.isPresent()) {
      return Optional.of(new Choice(model.get(), true));
    }
    String fault =
        finding
            + ", but "
            + (only != null
                ? "the model translates " + only.manifest().sourceLanguage()
                : Objects.requireNonNull(pattern).text() + " has no model for it");
    if (others == OtherLanguages.SKIP) {
      warnOf(view, fault + ". It is skipped.");

      return Optional.empty();
    }
    if (others == OtherLanguages.REFUSE || only == null) {
      throw new BadInputException(
          LayerReader.nameOf(view),
          fault + ". Add a model, correct the language, or set otherLanguages to skip.");
    }
    warnOf(view, fault + ". Use a model for that language, or expect poor translations.");
    return Optional.of(new Choice(only, false));
  }

  private Optional<Model> modelOf(String code) {
    return pattern != null
        ? pattern.of(code).map(LoadedModels::get)
        : only().filter(model -> LanguageCode.same(code, model.manifest().sourceLanguage()));
  }

  private List<Model> all() {
    return pattern == null
        ? only().stream().toList()
        : pattern.all().stream().map(LoadedModels::get).toList();
  }

  private void warnOf(JCas view, String message) {
    if (++withoutModel <= WARNINGS_SHOWN) {
      warn.accept(LayerReader.nameOf(view) + ": " + message);
    }
  }

  /** Ends a collection. */
  void finish() {
    if (withoutModel > WARNINGS_SHOWN) {
      warn.accept(withoutModel + " documents in all had no model for their language.");
    }
    withoutModel = 0;
  }
}
