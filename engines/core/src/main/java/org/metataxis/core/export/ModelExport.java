package org.metataxis.core.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.metataxis.base.setting.Setting;
import org.metataxis.base.storage.InputFiles;
import org.metataxis.base.storage.StagedOutput;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.lm.Arpa;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.model.CommonOptions;
import org.metataxis.chassis.model.Glue;
import org.metataxis.chassis.rules.RuleTable;
import org.metataxis.chassis.rules.StoredRuleLookup;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.configuration.ModelConfiguration;
import org.metataxis.core.decode.ClassModel;
import org.metataxis.core.decode.LoadedModel;
import org.metataxis.core.directory.ModelFiles;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;

/**
 * Writes a model's rules, n-gram models and weights as text, which {@code docs/model-directory.md}
 * describes.
 */
public final class ModelExport {
  private static final String WEIGHTS = "weights.txt";
  private static final String MOSES = "moses.ini";

  private final LoadedModel model;
  private final Progress progress;
  private final InputFiles inputs;

  /** Prepares to export a model, and to replace none of some inputs. */
  public ModelExport(LoadedModel model, Progress progress, InputFiles inputs) {
    this.inputs = inputs;
    this.model = model;
    this.progress = progress;
  }

  /**
   * Exports into a directory, which is created if need be. Each file appears whole or not at all.
   */
  public void write(Path directory) {
    write(directory, source -> true);
  }

  /** Exports only the rules that may apply to some sentences. */
  public void write(Path directory, List<AnalyzedSentence> sentences) {
    Vocabulary words = model.vocabularies().source();
    write(
        directory,
        new SourceFilter(
            sentences.stream()
                .map(
                    sentence ->
                        sentence.words().stream()
                            .map(Vocabulary::fold)
                            .mapToInt(words::id)
                            .toArray())
                .toList()));
  }

  private void write(Path directory, Predicate<int[]> wanted) {
    if (Files.exists(directory.resolve(ModelFiles.MANIFEST)) || Files.isRegularFile(directory)) {
      throw new BadInputException(
          directory, "is a file or a model; name another directory to export to");
    }
    withdrawEarlierExport(directory);
    Vocabularies escaped = MosesEscapes.of(model.vocabularies());
    ModelConfiguration configuration = model.configuration();
    OptionalInt span = configuration.model().hierarchicalSpan();
    for (RuleTable table : model.parts().tables()) {
      writeRules(table, new RuleLines(escaped, table.spec(), span.isPresent()), wanted, directory);
    }
    writeLanguageModels(escaped.target(), directory);
    warnOfOmissions(span.isPresent());
    Map<String, Double> weights = model.manifest().weights();
    if (span.isPresent()) {
      MosesSettings moses =
          new MosesSettings(
              configuration.model().tables(),
              weights,
              model.parts().searchModel().order(),
              span.getAsInt(),
              configuration.pruning().beam(),
              configuration.get(CommonOptions.RULE_LIMIT));
      writeFile(
          directory.resolve(MosesSettings.GLUE),
          out -> line(out, MosesSettings.GLUE_RULES.strip()));
      writeFile(directory.resolve(MOSES), out -> line(out, moses.ini().strip()));
      if (model.parts().classModel() != null) {
        progress.warn(
            "moses.ini leaves out the language model over classes. For equal scores, train with "
                + Setting.OPTION
                + " word-classes=0");
      }
    }
    writeFile(
        directory.resolve(WEIGHTS),
        out -> weights.forEach((name, weight) -> line(out, name + "= " + weight)));
  }

  /** Names each feature whose values no exported file gives, and what else changes translations. */
  private void warnOfOmissions(boolean hasGlue) {
    ModelConfiguration configuration = model.configuration();
    Set<String> missing = new LinkedHashSet<>(model.manifest().weights().keySet());
    missing.removeAll(
        List.of(Weights.LM, Weights.CLASS_LM, Weights.WORDS, hasGlue ? Glue.FEATURE : ""));
    configuration
        .model()
        .tables()
        .forEach(table -> missing.removeAll(table.initialWeights().keySet()));
    if (!missing.isEmpty()) {
      progress.warn(
          "The export has the weight of "
              + String.join(", ", missing)
              + ", but not its values, which come from the sentence, a classifier or a model that is left out");
    }
    progress.note(
        "The export has no text handling, memory or parser, and no guesses at unknown words");
  }

  /** Keeps the files of two models apart: the weights go first, and come last. */
  private void withdrawEarlierExport(Path directory) {
    Path file = directory.resolve(WEIGHTS);
    if (!Files.exists(file)) {
      return;
    }
    try {
      List<String> features =
          Files.readAllLines(file, StandardCharsets.ISO_8859_1).stream()
              .map(line -> line.replaceFirst("=.*", ""))
              .toList();
      if (!features.equals(List.copyOf(model.manifest().weights().keySet()))) {
        throw new BadInputException(
            directory, "holds the export of another kind of model; name another directory");
      }
      Files.delete(file);
      Files.deleteIfExists(directory.resolve(MOSES));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot replace " + file + ": " + e.getMessage(), e);
    }
  }

  private void writeRules(
      RuleTable table, RuleLines lines, Predicate<int[]> wanted, Path directory) {
    progress.begin("Writing the " + table.spec().name() + " table", 0);
    StoredRuleLookup all =
        new StoredRuleLookup(
            table, new Weights(model.manifest().weights()), Integer.MAX_VALUE, null);
    writeFile(
        directory.resolve(MosesSettings.fileOf(table.spec())),
        out -> all.forEach(wanted, rule -> line(out, lines.of(rule))));
  }

  private void writeLanguageModels(Vocabulary words, Path directory) {
    progress.begin("Writing the language models", 0);
    writeArpa(model.parts().searchModel(), words, directory.resolve(MosesSettings.LANGUAGE_MODEL));
    if (model.configuration().get(CommonOptions.RESCORING_ORDER) > 0) {
      writeArpa(model.parts().languageModel(), words, directory.resolve("rescoring.arpa"));
    }
    ClassModel classes = model.parts().classModel();
    if (classes != null) {
      Vocabulary names = new Vocabulary();
      IntStream.rangeClosed(1, model.configuration().get(CommonOptions.WORD_CLASSES))
          .forEach(n -> names.add("c" + n));
      writeArpa(classes.ngrams(), names, directory.resolve("classes.arpa"));
      writeFile(
          directory.resolve("classes.txt"),
          out ->
              IntStream.range(Vocabulary.FIRST_WORD, classes.classes().length)
                  .forEach(
                      word ->
                          line(out, words.word(word) + " " + names.word(classes.classes()[word]))));
    }
  }

  private void writeArpa(NgramModel ngrams, Vocabulary words, Path file) {
    writeFile(file, out -> Arpa.write(ngrams.toTable(), words, out));
  }

  private void writeFile(Path file, Consumer<Writer> content) {
    inputs.requireOther(file);
    try (StagedOutput staged = StagedOutput.beside(file)) {
      staged.removeAbandoned();
      try (Writer out = Files.newBufferedWriter(staged.path())) {
        content.accept(out);
      } catch (UncheckedIOException e) {
        throw Objects.requireNonNull(e.getCause());
      }
      staged.commit();
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file + ": " + e.getMessage(), e);
    }
  }

  private static void line(Writer out, String text) {
    try {
      out.append(text).append('\n');
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
