package org.metataxis.core.engine;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.Internal;
import org.metataxis.base.threads.Workers;
import org.metataxis.core.output.OutputFormat;
import org.metataxis.core.parse.Parser;
import org.metataxis.core.work.Progress;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.trees.ClassPathParsers;
import org.metataxis.language.trees.ParserFinder;

/** How a {@link TextTranslator} works. Each {@code with} method returns a changed copy. */
public final class TranslationOptions {
  SearchOptions search = SearchOptions.defaults();
  @Nullable OutputFormat format;
  Workers workers = Workers.all();
  Progress progress = Progress.SILENT;
  ParserFinder parsers = ClassPathParsers.ofCaller();
  @Nullable Parser parser;
  boolean memory = true;
  List<Pattern> protectedPatterns = List.of();
  Set<SpanKind> unprotected = Set.of();
  boolean fuzzyRepair;
  boolean lines;
  boolean tokenized;
  boolean inflectedTerms;
  @Nullable Path glossary;
  @Nullable ProjectMemory projectMemory;
  @Nullable Path sourceTrees;
  @Nullable Charset encoding;

  private TranslationOptions() {}

  /** Returns the options for running text, as the {@code translate} command has them. */
  public static TranslationOptions defaults() {
    return new TranslationOptions();
  }

  private TranslationOptions changed(Consumer<TranslationOptions> change) {
    TranslationOptions copy = new TranslationOptions();
    copy.search = search;
    copy.format = format;
    copy.workers = workers;
    copy.progress = progress;
    copy.parsers = parsers;
    copy.parser = parser;
    copy.memory = memory;
    copy.protectedPatterns = protectedPatterns;
    copy.unprotected = unprotected;
    copy.fuzzyRepair = fuzzyRepair;
    copy.lines = lines;
    copy.tokenized = tokenized;
    copy.glossary = glossary;
    copy.projectMemory = projectMemory;
    copy.inflectedTerms = inflectedTerms;
    copy.sourceTrees = sourceTrees;
    copy.encoding = encoding;
    change.accept(copy);
    return copy;
  }

  /** Sets the beam, and the number of translations for each sentence. */
  public TranslationOptions withSearch(SearchOptions how) {
    return changed(copy -> copy.search = how);
  }

  /** Prescribes the translations in a CSV, TSV or TBX file. */
  public TranslationOptions withGlossary(Path file) {
    return changed(copy -> copy.glossary = file);
  }

  /**
   * Sets whether the glossary's terms match, and are written, in other forms too. By default they
   * are exact.
   */
  public TranslationOptions withInflectedTerms(boolean inflected) {
    return changed(copy -> copy.inflectedTerms = inflected);
  }

  /** Sets the user's own translations to learn from. */
  public TranslationOptions withProjectMemory(ProjectMemory known) {
    return changed(copy -> copy.projectMemory = known);
  }

  /**
   * Sets whether a unit that training saw, or nearly so, gets the translation that it had. By
   * default it does.
   */
  public TranslationOptions withMemory(boolean recalled) {
    return changed(copy -> copy.memory = recalled);
  }

  /** Protects what these patterns match, beside what the model's own do. */
  public TranslationOptions withProtectedPatterns(List<Pattern> patterns) {
    return changed(copy -> copy.protectedPatterns = List.copyOf(patterns));
  }

  /** Has some kinds of protected span, such as {@code path}, translated like other words. */
  public TranslationOptions withUnprotectedKinds(List<String> kinds) {
    return changed(copy -> copy.unprotected = SpanKind.named(kinds));
  }

  /** Returns those settings for a folder's record; nothing while they are the defaults. */
  String textSettings(boolean recalled) {
    return recalled && protectedPatterns.isEmpty() && unprotected.isEmpty()
        ? ""
        : recalled + SpanKind.spell(unprotected) + protectedPatterns;
  }

  /** Sets whether raw text is one sentence a line, and so is the translation. */
  public TranslationOptions withLines(boolean sentencePerLine) {
    return changed(copy -> copy.lines = sentencePerLine);
  }

  /**
   * Sets whether a fuzzy entry of a PO file that has its previous {@code msgid} is translated anew,
   * with its old translation as a near match. By default it stays as it is.
   */
  public TranslationOptions withFuzzyRepair(boolean repaired) {
    return changed(copy -> copy.fuzzyRepair = repaired);
  }

  /** Sets whether plain text is already tokens, a sentence a line. */
  public TranslationOptions withTokenized(boolean alreadyTokens) {
    return changed(copy -> copy.tokenized = alreadyTokens);
  }

  /** Names the encoding of files and streams that are not evidently Unicode. */
  public TranslationOptions withEncoding(Charset charset) {
    return changed(copy -> copy.encoding = charset);
  }

  /** Adds the trees of a second file to the sentences of a single input. */
  public TranslationOptions withSourceTrees(Path file) {
    return changed(copy -> copy.sourceTrees = file);
  }

  /**
   * Sets the format that streams and files are written in. By default that is plain text, except
   * that a single document, such as an HTML page, keeps its own.
   */
  public TranslationOptions withFormat(OutputFormat written) {
    return changed(copy -> copy.format = written);
  }

  /** Sets the number of threads for streams and files, which never changes the result. */
  public TranslationOptions withThreads(int threads) {
    return changed(copy -> copy.workers = new Workers(threads));
  }

  /** Sets what hears of progress, warnings and failed documents. By default nothing does. */
  public TranslationOptions withProgress(Progress listener) {
    return changed(copy -> copy.progress = listener);
  }

  /**
   * Sets the parser for sentences that lack trees, in place of the model's or one on the class
   * path.
   */
  public TranslationOptions withParser(Parser chosen) {
    return changed(copy -> copy.parser = chosen);
  }

  ParserFinder parsersFor(List<Model> models) {
    return parser != null
        ? language -> Optional.of(Objects.requireNonNull(parser))
        : models.stream()
            .flatMap(model -> model.loaded().parser().stream())
            .findFirst()
            .orElse(parsers);
  }

  /** Sets where parsers are looked for, if the model has none. */
  @Internal
  public TranslationOptions withParsers(ParserFinder finder) {
    return changed(copy -> copy.parsers = finder);
  }
}
