package org.metataxis.server.service;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.FileKind;
import org.metataxis.core.engine.LanguageGuess;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.core.work.Progress;
import org.metataxis.server.http.Refusal;

/** The server's models, one for each language pair, and the choice among them. */
public final class ServedModels implements AutoCloseable {
  private final List<ServedModel> models = new ArrayList<>();
  private final Map<List<ServedModel>, LanguageGuess> guesses = new ConcurrentHashMap<>();

  /**
   * How a text is to be translated.
   *
   * @param source the language that the text is taken to be in
   * @param evident whether the client or the text said so, and it is not just the first on offer
   * @param model null for a text that is in the target language already
   */
  record Choice(String source, boolean evident, @Nullable ServedModel model) {}

  /** Loads the models, each with the pairs of its languages from some memories. */
  public ServedModels(List<String> locations, TranslationOptions options, List<Path> memories) {
    if (locations.size() > 1) {
      memories.forEach(ServedModels::requireMultilingual);
    }
    try {
      for (String location : locations) {
        ServedModel model = new ServedModel(location, options, memories);
        boolean repeated = pairs().contains(model.pair());
        models.add(model);
        if (repeated) {
          throw new BadInputException(
              location, "is the second model of " + model.pair() + ". Name one for each pair");
        }
      }
    } catch (RuntimeException e) {
      close();
      throw e;
    }
  }

  private static void requireMultilingual(Path memory) {
    if (FileKind.named(memory.toString()) != FileKind.TMX && !Files.isDirectory(memory)) {
      throw new BadInputException(
          memory, "cannot keep several language pairs apart. Name a .tmx file");
    }
  }

  /** Tells whether the models have a memory to learn in. */
  public boolean learn() {
    return models.get(0).memory().isPresent();
  }

  /** Returns the language pairs, in the order of the models. */
  public List<LanguagePair> pairs() {
    return models.stream().map(ServedModel::pair).toList();
  }

  /** Returns the models that may serve a direction, the closest first. There is at least one. */
  public List<ServedModel> serving(AskedLanguages direction) {
    String source = direction.source();
    ToIntFunction<ServedModel> fit =
        model ->
            LanguagePair.closeness(direction.target(), model.pair().target())
                * (source == null ? 1 : LanguagePair.closeness(source, model.pair().source()));
    List<ServedModel> found =
        models.stream()
            .filter(model -> fit.applyAsInt(model) > 0)
            .sorted(Comparator.comparingInt(fit).reversed())
            .toList();
    if (found.isEmpty()) {
      throw noModel((source == null ? "" : source + " ") + "to " + direction.target());
    }
    return found;
  }

  /** Chooses among the models that serve a direction, by the text if it names no source. */
  Choice choose(AskedLanguages direction, Supplier<String> text) {
    List<ServedModel> candidates = serving(direction);
    ServedModel first = candidates.get(0);
    if (direction.source() != null) {
      return new Choice(first.pair().source(), true, first);
    }
    String sample = text.get();
    Optional<String> guessed = guess(candidates, sample).or(() -> detect(sample));
    if (guessed.isEmpty()) {
      return new Choice(first.pair().source(), false, first);
    }
    String language = guessed.get();
    for (ServedModel model : candidates) {
      if (model.pair().source().equals(language)) {
        return new Choice(language, true, model);
      }
    }
    if (LanguageCode.same(language, direction.target())) {
      return new Choice(language, true, null);
    }
    throw noModel(language + ", which the text seems to be in, to " + direction.target());
  }

  /** Returns a text's language, if it is one that a model knows. */
  public Optional<String> detect(String text) {
    return guess(models, text);
  }

  private Optional<String> guess(List<ServedModel> among, String text) {
    return guesses.computeIfAbsent(among, ServedModels::guessAmong).of(text);
  }

  private static LanguageGuess guessAmong(List<ServedModel> served) {
    List<Model> acquired = served.stream().map(ServedModel::acquire).toList();
    try {
      return LanguageGuess.among(acquired);
    } finally {
      acquired.forEach(Model::close);
    }
  }

  private Refusal noModel(String wanted) {
    return Refusal.badRequest(
        pairs().stream()
            .map(LanguagePair::toString)
            .collect(
                Collectors.joining(
                    ", ", "No model translates " + wanted + ". The server has ", "")));
  }

  /** Swaps in the models that were trained again, and tells what became of each. */
  public List<ServedModel.Swap> refresh(Progress log) {
    List<ServedModel.Swap> swaps = models.stream().map(model -> model.refresh(log)).toList();
    if (swaps.contains(ServedModel.Swap.DONE)) {
      guesses.clear();
    }
    return swaps;
  }

  @Override
  public void close() {
    models.forEach(ServedModel::close);
  }
}
