package org.metataxis.core.engine;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metataxis.base.Internal;
import org.metataxis.core.directory.LocationPattern;
import org.metataxis.core.result.FolderReport;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.core.work.Progress;
import org.metataxis.files.document.DocumentSample;

/**
 * Translates files in several languages. Each gets the model for the language that it claims to be
 * in, or else for that of its text.
 */
public final class MultilingualTranslator {
  private final List<Model> models;
  private final List<TextTranslator> translators;
  private final LanguageGuess guess;
  private final OtherLanguages others;
  private final Progress progress;

  /** Takes at least one model. Of two for one language, the first counts. */
  public MultilingualTranslator(
      List<Model> models, TranslationOptions options, OtherLanguages others) {
    this(models, model -> options, others);
  }

  /** The same with each model's own options. */
  @Internal
  public MultilingualTranslator(
      List<Model> models, Function<Model, TranslationOptions> options, OtherLanguages others) {
    if (models.isEmpty()) {
      throw new BadInputException("There is no model to translate with");
    }
    this.models = List.copyOf(models);
    List<TranslationOptions> own = models.stream().map(options).toList();
    this.translators =
        IntStream.range(0, own.size()).mapToObj(i -> models.get(i).translator(own.get(i))).toList();
    this.guess = LanguageGuess.among(models);
    this.others = others;
    this.progress = own.get(0).progress;
  }

  /**
   * Loads the model at a location, or all at one in which {@code ${language}} stands for a code.
   *
   * @throws BadInputException if there is none
   */
  public static List<Model> load(String location) {
    List<String> found =
        LocationPattern.isPattern(location)
            ? LocationPattern.ofModels(location).all()
            : List.of(location);
    if (found.isEmpty()) {
      throw new BadInputException(location, "names no model for any language's code");
    }
    return found.stream().map(Model::load).toList();
  }

  /**
   * Returns a file's translator, or nothing if the file is skipped.
   *
   * @throws BadInputException if it is refused
   */
  public Optional<TextTranslator> translatorOf(Path file) throws IOException {
    DocumentSample sample = DocumentSample.of(file, translators.get(0).reading());
    if (sample.mark().isEmpty() && sample.text().codePoints().noneMatch(Character::isLetter)) {
      return Optional.of(translators.get(0));
    }
    Optional<String> language = sample.mark().or(() -> guess.of(sample.text()));
    return language
        .flatMap(this::translatorFor)
        .or(
            () ->
                withoutModel(
                    file,
                    (sample.mark().isPresent() ? "its language is " : "its language seems to be ")
                        + language.orElse("another")));
  }

  private Optional<TextTranslator> translatorFor(String language) {
    return models.stream()
        .filter(model -> LanguageCode.same(language, sourceOf(model)))
        .max(Comparator.comparingInt(model -> LanguageCode.closeness(language, sourceOf(model))))
        .map(model -> translators.get(models.indexOf(model)));
  }

  private static String sourceOf(Model model) {
    return model.manifest().sourceLanguage();
  }

  private Optional<TextTranslator> withoutModel(Path file, String finding) {
    String fault =
        models.stream()
            .map(MultilingualTranslator::sourceOf)
            .collect(Collectors.joining(", ", finding + ", but there is a model only for ", ""));
    if (others == OtherLanguages.SKIP) {
      progress.warn(file + ": " + fault + ". It is skipped");
      return Optional.empty();
    }
    if (others == OtherLanguages.REFUSE || models.size() > 1) {
      throw new BadInputException(
          file, fault + ". Add a model, or name the one to use for this file");
    }
    progress.warn(file + ": " + fault + ". Expect a poor translation");
    return Optional.of(translators.get(0));
  }

  /**
   * Mirrors files and folders as {@link TextTranslator#translateAll} does. A refused file fails.
   */
  public FolderReport translateAll(List<Path> inputs, Path folder) throws IOException {
    Map<Path, Optional<TextTranslator>> chosen = new HashMap<>();
    List<Path> refused = new ArrayList<>();
    FolderReport sum = new FolderReport(0, 0, 0, 0);
    for (TextTranslator translator : translators) {
      FolderReport part =
          translator.translateAll(
              inputs,
              folder,
              (file, copied) ->
                  copied
                      ? translator == translators.get(0)
                      : chosen
                          .computeIfAbsent(file, any -> reportingRefusal(file, refused))
                          .equals(Optional.of(translator)));
      sum =
          new FolderReport(
              sum.written() + part.written(),
              sum.skipped() + part.skipped(),
              sum.failed() + part.failed(),
              sum.sentences() + part.sentences());
    }
    return new FolderReport(
        sum.written(), sum.skipped(), sum.failed() + refused.size(), sum.sentences());
  }

  private Optional<TextTranslator> reportingRefusal(Path file, List<Path> refused) {
    try {
      return translatorOf(file);
    } catch (IOException | RuntimeException e) {
      progress.fail(file, e);
      refused.add(file);
      return Optional.empty();
    }
  }
}
