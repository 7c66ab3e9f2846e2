package org.metataxis.core.engine;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.Internal;
import org.metataxis.base.lines.LineReader;
import org.metataxis.base.setting.Setting;
import org.metataxis.base.storage.InputFiles;
import org.metataxis.core.decode.LoadedModel;
import org.metataxis.core.explain.Grounds;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.output.FormatContext;
import org.metataxis.core.output.FormatWriter;
import org.metataxis.core.output.OutputFile;
import org.metataxis.core.output.OutputFormat;
import org.metataxis.core.result.FolderReport;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.batch.Batch;
import org.metataxis.files.document.DocumentParser;
import org.metataxis.files.document.DocumentPart;
import org.metataxis.files.document.ReadContext;
import org.metataxis.language.pipeline.Pipeline;
import org.metataxis.language.pipeline.PipelineResult;
import org.metataxis.language.pipeline.Segment;

/** Translates text, streams, files and folders. It is safe to share among threads. */
public final class TextTranslator {
  private final TranslatorSetup setup;
  private final Manifest first;
  private final TranslationOptions options;
  private final TranslationRequest request;
  private final Pipeline pipeline;

  /**
   * Puts the pipeline together.
   *
   * @param models of one language pair; the first says how text is read
   * @param name what the translations go by
   */
  @Internal
  public TextTranslator(
      List<Model> models, String name, Searcher searcher, TranslationOptions options) {
    this(new TranslatorSetup(models, name, searcher, options), null);
  }

  private TextTranslator(TranslatorSetup setup, @Nullable TranslationRequest given) {
    this.setup = setup;
    this.first = setup.models.get(0).manifest();
    this.options = setup.options;
    this.request = given != null ? given : setup.ownRequest();
    this.pipeline = setup.pipeline(request);
  }

  /** Returns the glossary, the search and the use of the memory that this translator works with. */
  public TranslationRequest request() {
    return request;
  }

  /**
   * Returns a translator for another request. It shares all else with this one, and so starts warm.
   */
  public TextTranslator with(TranslationRequest other) {
    return new TextTranslator(setup, other);
  }

  /**
   * Translates plain text on the calling thread.
   *
   * @throws BadInputException if a sentence is beyond the limits, or needs trees and has no parser
   */
  public TranslatedText translate(String text) {
    StringWriter written = new StringWriter();
    List<SentenceResult> sentences = new ArrayList<>();
    List<DocumentPart> parts = new ArrayList<>();
    InputStream bytes = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
    LoadedModel.Lease lease = setup.lease();
    try (lease;
        LineReader lines = LineReader.open(bytes, "the text", StandardCharsets.UTF_8)) {
      new DocumentParser(reading()).readPlain(lines, parts::add);
      FormatWriter layout =
          OutputFormat.TEXT.open(written, OutputStream.nullOutputStream(), "", writing());
      for (DocumentPart part : parts) {
        if (part instanceof DocumentPart.Sentence sentence) {
          PipelineResult translated = pipeline.translate(sentence.segment());
          sentences.add(new SentenceResult(translated));
          layout.write(translated);
        } else if (part instanceof DocumentPart.Space space) {
          layout.space(space.text());
        }
      }
      layout.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    // A stream's last line is always ended, but a string gets no line feed that it did not have.
    StringBuffer result = written.getBuffer();
    boolean open = !result.isEmpty() && !text.endsWith("\n") && !text.endsWith("\r");
    return new TranslatedText(result.substring(0, result.length() - (open ? 1 : 0)), sentences);
  }

  /** Translates one sentence that has its words already, and perhaps its trees. */
  public SentenceResult translate(AnalyzedSentence sentence) {
    return new SentenceResult(pipeline.translate(Segment.of(sentence, "the sentence")));
  }

  /**
   * Translates a stream of any kind that the command reads. Each translation is flushed as soon as
   * it and those before it are done.
   */
  public void translate(InputStream in, OutputStream out) throws IOException {
    LoadedModel.Lease lease = setup.lease();
    try (lease) {
      batch(format())
          .toStream(
              (reader, action) -> reader.read(in, "the input", action), out, options.progress);
    }
  }

  /** Translates a file into another, which appears whole or not at all. */
  public void translate(Path file, Path out) throws IOException {
    inputsWith(List.of(file)).requireOther(out);
    Batch batch = batch(formatOf(file));
    LoadedModel.Lease lease = setup.lease();
    try (lease) {
      OutputFile.write(
          out,
          bytes ->
              batch.toStream(
                  (reader, action) -> reader.read(file, action), bytes, options.progress));
    }
    batch.accompany(Objects.requireNonNull(out.toAbsolutePath().getParent()), List.of(file));
  }

  /**
   * Mirrors files and folders to a folder. What an earlier run left up to date is skipped, and a
   * bad document is {@linkplain Progress#fail reported} while the rest go on.
   */
  public FolderReport translateAll(List<Path> inputs, Path folder) throws IOException {
    return translateAll(inputs, folder, (file, copied) -> true);
  }

  FolderReport translateAll(List<Path> inputs, Path folder, BiPredicate<Path, Boolean> wanted)
      throws IOException {
    Batch batch = batch(format());
    LoadedModel.Lease lease = setup.lease();
    try (lease) {
      FolderReport report =
          batch.toFolder(inputs, folder, settings(), inputsWith(List.of()), wanted);
      if (options.format == null) {
        batch.hint().ifPresent(options.progress::warn);
      }
      return report;
    }
  }

  /**
   * Returns what a translation of some files reads: they, the models, the glossary, the memory and
   * the trees.
   */
  @Internal
  public InputFiles inputsWith(List<Path> files) {
    List<Path> inputs = new ArrayList<>(files);
    setup.models.forEach(model -> inputs.add(model.loaded().path()));
    Stream.ofNullable(options.glossary).forEach(inputs::add);
    Stream.ofNullable(request.projectMemory).map(ProjectMemory::files).forEach(inputs::addAll);
    Stream.ofNullable(options.sourceTrees).forEach(inputs::add);
    return InputFiles.of(inputs);
  }

  /** Returns the format of streams and folders. */
  @Internal
  public OutputFormat format() {
    return Objects.requireNonNullElse(options.format, OutputFormat.TEXT);
  }

  /** Returns the format of one file's translation. */
  @Internal
  public OutputFormat formatOf(Path file) {
    boolean keeps =
        options.format == null
            && !options.lines
            && !options.tokenized
            && new DocumentParser(reading()).hasUnits(file);
    return keeps ? OutputFormat.ORIGINAL : format();
  }

  /** Returns a new run over streams or files. */
  @Internal
  public Batch batch(OutputFormat format) {
    if (format == OutputFormat.ORIGINAL && (options.lines || options.tokenized)) {
      throw new BadInputException(
          Setting.ORIGINAL_FORMAT
              + " keeps each file's own layout. Drop "
              + Setting.LINES
              + " and "
              + Setting.TOKENIZED);
    }
    return new Batch(
        new DocumentParser(reading(), format == OutputFormat.ORIGINAL),
        pipeline,
        options.workers.threads(),
        format,
        writing(),
        options.progress);
  }

  /** Returns the stages, for an adapter that has its own sentences. */
  @Internal
  public Pipeline pipeline() {
    return pipeline;
  }

  /** Returns how documents are read and split. */
  @Internal
  public ReadContext reading() {
    return new ReadContext(
        new ReadOptions(first.sourceLanguage(), options.tokenized, options.encoding),
        options.lines,
        options.sourceTrees,
        text -> setup.split(text, request),
        setup.habits().withFuzzyRepair(options.fuzzyRepair),
        setup.models.get(0).cutsWords());
  }

  private FormatContext writing() {
    return new FormatContext(
            first.sourceLanguage(),
            first.targetLanguage(),
            setup.name,
            options.lines,
            options.progress::warn)
        .explainedBy(
            () ->
                setup.models.size() == 1
                    ? new RuleOrigins(setup.models.get(0)).grounds()
                    : Grounds.NONE);
  }

  /** Returns everything besides its input that an output depends on. */
  private String settings() {
    return Stream.of(
                "Metataxis " + TextTranslator.class.getPackage().getImplementationVersion(),
                setup.models.stream()
                    .map(model -> model.manifest().toJson())
                    .collect(Collectors.joining()),
                format() + (options.fuzzyRepair ? " with fuzzy entries repaired" : ""),
                options.lines,
                options.tokenized,
                request.search.nbest(),
                request.search.preset(),
                request.search.beam(),
                options.encoding)
            .map(String::valueOf)
            .collect(Collectors.joining("\n", "", "\n"))
        + pipeline.request().glossary().fingerprint()
        + (request.projectMemory == null ? "" : request.projectMemory.fingerprint())
        + options.textSettings(request.memory);
  }
}
