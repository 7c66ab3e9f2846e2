package org.metataxis.cli;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReader;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.uima.UIMAException;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.metataxis.formats.DocumentReader;
import org.metataxis.formats.DocumentWriter;
import org.metataxis.syntax.ParserAnnotator;
import org.metataxis.uima.Translator;

/** The demo's Markdown page, on its way from the DocumentReader to the DocumentWriter. */
final class DemoDocument {
  private DemoDocument() {}

  /** Returns the page and its translation, as text for the console. */
  static String show(Sample sample, Path parser, Path model) throws IOException {
    Path source = sample.file("demo.zh.md");
    Path target = source.resolveSibling("demo.en.md");
    try {
      JCas document = JCasFactory.createJCas();
      CollectionReader reader =
          createReader(
              DocumentReader.class,
              DocumentReader.PARAM_SOURCE_LOCATION,
              source.toString(),
              DocumentReader.PARAM_LANGUAGE,
              "zh");
      reader.getNext(document.getCas());
      reader.close();
      runPipeline(
          document,
          createEngineDescription(
              ParserAnnotator.class, ParserAnnotator.PARAM_MODEL_LOCATION, parser.toString()),
          createEngineDescription(
              Translator.class, Translator.PARAM_MODEL_LOCATION, model.toString()),
          createEngineDescription(
              DocumentWriter.class,
              DocumentWriter.PARAM_TARGET_LOCATION,
              target.toString(),
              DocumentWriter.PARAM_SINGULAR_TARGET,
              true));
    } catch (UIMAException e) {
      throw new IllegalStateException(e);
    }
    return "A Markdown document goes in:\n\n"
        + Files.readString(source).indent(2)
        + "\nand comes out with its markup:\n\n"
        + Files.readString(target).indent(2).stripTrailing();
  }
}
