package org.metataxis.spark;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.UIMAException;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.cas.impl.XmiSerializationSharedData;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.util.CasCreationUtils;
import org.metataxis.core.input.Compression;
import org.metataxis.core.input.FileKind;
import org.metataxis.core.input.LineReader;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.type.convert.LayerWriter;
import org.xml.sax.SAXException;

/**
 * Takes documents through an analysis engine and gives them back as XMI. It serves one thread at a
 * time.
 */
final class DocumentEngine {
  private final AnalysisEngine engine;
  private final CAS cas;
  private final ReadOptions options;

  DocumentEngine(AnalysisEngineDescription description, ReadOptions options) throws UIMAException {
    this.engine = UIMAFramework.produceAnalysisEngine(description);
    this.cas = newCas(description);
    this.options = options;
  }

  /** Returns a CAS with the engine's types and all others on the class path. */
  static CAS newCas(AnalysisEngineDescription description) throws UIMAException {
    return CasCreationUtils.createCas(
        List.of(description, TypeSystemDescriptionFactory.createTypeSystemDescription()));
  }

  byte[] process(byte[] document, String name, TreeRepair.Tally repairs)
      throws UIMAException, IOException, SAXException {
    cas.reset();
    // Annotations of types that are unknown here pass through in this.
    XmiSerializationSharedData foreign = new XmiSerializationSharedData();
    if (FileKind.named(name) == FileKind.XMI || !readText(document, name, repairs)) {
      XmiCasDeserializer.deserialize(
          Compression.unpack(new ByteArrayInputStream(document)), cas, true, foreign);
    }
    engine.process(cas);
    ByteArrayOutputStream xmi = new ByteArrayOutputStream();
    XmiCasSerializer.serialize(cas, null, xmi, false, foreign);
    return xmi.toByteArray();
  }

  /** Fills the CAS, unless the document turns out to be XMI. */
  private boolean readText(byte[] document, String name, TreeRepair.Tally repairs)
      throws UIMAException {
    try (LineReader lines =
        LineReader.open(new ByteArrayInputStream(document), name, options.encoding())) {
      FileKind kind = FileKind.of(lines);
      if (kind == FileKind.PLAIN && !options.tokenized()) {
        LayerWriter.writeText(
            cas.getJCas(),
            name,
            options.language(),
            Stream.generate(lines::next)
                .takeWhile(Objects::nonNull)
                .map(line -> line + "\n")
                .collect(Collectors.joining()));
      } else if (kind != FileKind.XMI) {
        LayerWriter.write(
            cas.getJCas(),
            name,
            options.language(),
            SentenceReader.open(lines, null, options, repairs).readAll());
      }
      return kind != FileKind.XMI;
    }
  }

  /** Returns how many sentences of the last document are marked as failed. */
  long failedSentences() {
    List<CAS> views = new ArrayList<>();
    cas.getViewIterator().forEachRemaining(views::add);
    return views.stream()
        .flatMap(view -> view.select(org.metataxis.type.Translation.class).asList().stream())
        .filter(org.metataxis.type.Translation::getFailed)
        .count();
  }

  void finishTask() throws UIMAException {
    engine.collectionProcessComplete();
  }
}
