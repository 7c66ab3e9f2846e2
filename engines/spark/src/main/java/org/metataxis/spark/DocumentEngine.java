package org.metataxis.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.metadata.TypeSystemDescription;
import org.apache.uima.util.CasCreationUtils;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.Compression;
import org.metataxis.base.lines.FileKind;
import org.metataxis.base.lines.FileSignature;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.formats.CasDocuments;
import org.metataxis.language.unit.TargetHabits;
import org.metataxis.type.Translation;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.LayerWriter;
import org.metataxis.type.convert.SourceText;
import org.metataxis.type.xmi.CasFile;
import org.metataxis.uima.Translator;

/**
 * Takes documents through an analysis engine. A document or catalog comes back in its own format,
 * and all else as XMI. It serves one thread at a time.
 */
final class DocumentEngine {
  private final AnalysisEngine engine;
  private final TypeSystemDescription types;
  private final @Nullable TypeSystemDescription given;
  private final CAS usual;
  private final ReadOptions options;
  private final TargetHabits target;

  /** What became of a document, and what the user should hear of it. */
  record Result(byte[] bytes, boolean isXmi, List<String> warnings, long failedSentences) {}

  /**
   * Starts an engine.
   *
   * @param types the engine's, ours and the input's
   * @param given the input's alone, if it has a description of them
   */
  DocumentEngine(
      AnalysisEngineDescription description,
      TypeSystemDescription types,
      @Nullable TypeSystemDescription given,
      ReadOptions options,
      TargetHabits target)
      throws UIMAException {
    this.target = target;
    this.engine = UIMAFramework.produceAnalysisEngine(description);
    this.types = types;
    this.given = given;
    this.usual = CasCreationUtils.createCas(List.of(description, types));
    this.options = options;
  }

  Result process(byte[] packed, String name) throws UIMAException, IOException {
    byte[] document = unpacked(packed, name);
    usual.reset();
    CasFile file = new CasFile(usual, null, Set.of());
    TreeRepair.Tally repairs = new TreeRepair.Tally();
    boolean isCas =
        FileKind.named(name) == FileKind.XMI
            || FileSignature.of(document, document.length).filter(FileSignature::isCas).isPresent();
    boolean keepsFormat = !isCas && !options.tokenized() && CasDocuments.isDocument(name, document);
    if (keepsFormat) {
      CasDocuments.fill(usual.getJCas(), name, new ByteArrayInputStream(document), options, target);
    } else if (isCas || !readText(document, name, repairs)) {
      file = CasFile.read(document, name, new Blanks());
    }
    List<String> warnings =
        Stream.of(
                repairs.warning(), CasFile.warning(file.skipped()), oddities(file.cas().getJCas()))
            .flatMap(Optional::stream)
            .collect(Collectors.toCollection(ArrayList::new));
    engine.process(file.cas());
    byte[] bytes =
        keepsFormat
            ? CasDocuments.rebuild(usual.getJCas(), Translator.DEFAULT_TARGET_VIEW, warnings::add)
            : file.xmi(name, false).getBytes(StandardCharsets.UTF_8);
    return new Result(bytes, !keepsFormat, warnings, failedSentences(file.cas()));
  }

  private static byte[] unpacked(byte[] packed, String name) {
    try {
      return Compression.unpack(new ByteArrayInputStream(packed)).readAllBytes();
    } catch (IOException e) {
      throw new BadInputException(name, "cannot be unpacked (" + e + "); copy it again");
    }
  }

  /** The engine's own warnings stay in an executor's log, where nobody looks. */
  private Optional<String> oddities(JCas view) {
    LayerReader layers = new LayerReader();
    if (SourceText.hasSentences(view)) {
      layers.readBare(view);
    }
    String language = view.getDocumentLanguage();
    boolean other =
        language != null
            && LanguageCode.isSpecified(language)
            && !LanguageCode.same(language, options.language());
    return Stream.concat(
            layers.repairSummary().stream(),
            other
                ? Stream.of("Its language is " + language + ", not " + options.language() + ".")
                : Stream.of())
        .reduce((a, b) -> a + " " + b);
  }

  private final class Blanks implements CasFile.Blanks {
    @Override
    public CAS with(@Nullable TypeSystemDescription embedded) throws UIMAException {
      return embedded == null ? usual : CasCreationUtils.createCas(List.of(types, embedded));
    }

    @Override
    public CAS asWritten() throws UIMAException {
      return CasCreationUtils.createCas(
          given != null ? given : TypeSystemDescriptionFactory.createTypeSystemDescription(),
          null,
          null);
    }
  }

  /** Fills the CAS, unless the document turns out to be XMI. */
  private boolean readText(byte[] document, String name, TreeRepair.Tally repairs)
      throws UIMAException {
    try (LineReader lines =
        LineReader.open(new ByteArrayInputStream(document), name, options.encoding())) {
      FileKind kind = FileKind.of(lines);
      if (kind == FileKind.PLAIN && !options.tokenized()) {
        LayerWriter.writeText(
            usual.getJCas(),
            name,
            options.language(),
            Stream.generate(lines::next)
                .takeWhile(Objects::nonNull)
                .map(line -> line + "\n")
                .collect(Collectors.joining()));
      } else if (kind != FileKind.XMI) {
        LayerWriter.write(
            usual.getJCas(),
            name,
            options.language(),
            SentenceReader.open(lines, null, options, repairs).readAll());
      }
      return kind != FileKind.XMI;
    }
  }

  private static long failedSentences(CAS cas) {
    List<CAS> views = new ArrayList<>();
    cas.getViewIterator().forEachRemaining(views::add);
    return views.stream()
        .flatMap(view -> view.select(Translation.class).asList().stream())
        .filter(Translation::getFailed)
        .count();
  }

  void finishTask() throws UIMAException {
    engine.collectionProcessComplete();
  }
}
