package org.metataxis.cli.format;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.uima.UIMAException;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.fit.factory.TypeSystemDescriptionFactory;
import org.apache.uima.jcas.JCas;
import org.apache.uima.util.XMLSerializer;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.store.StagedOutput;
import org.metataxis.type.convert.AnnotatedSentence;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.LayerWriter;
import org.metataxis.type.convert.TranslationWriter;
import org.xml.sax.SAXException;

/**
 * One CAS for the whole input, as a pipeline with the translator leaves it. It is held in memory.
 */
final class XmiWriter implements FormatWriter {
  private static final String DOCUMENT_ID = "translation";
  private static final String TARGET_VIEW = "target";

  private final Writer out;
  private final Manifest model;
  private final List<Translated> sentences = new ArrayList<>();

  XmiWriter(Writer out, Manifest model) {
    this.out = out;
    this.model = model;
  }

  @Override
  public void write(Translated sentence) {
    sentences.add(sentence);
  }

  @Override
  public void finish() throws IOException {
    try {
      new XmiCasSerializer(null)
          .serialize(annotate().getCas(), new XMLSerializer(out, true).getContentHandler());
    } catch (UIMAException | SAXException e) {
      throw new IOException("cannot write XMI", e);
    }
  }

  private JCas annotate() throws UIMAException {
    JCas cas = JCasFactory.createJCas();
    LayerWriter.write(
        cas,
        DOCUMENT_ID,
        model.sourceLanguage(),
        sentences.stream().map(Translated::source).toList());
    List<AnnotatedSentence> sources = new LayerReader().read(cas, Set.of());
    TranslationWriter writer =
        new TranslationWriter(
            cas, cas.createView(TARGET_VIEW), model.model(), model.targetLanguage());
    for (int i = 0; i < sentences.size(); i++) {
      writer.add(sources.get(i), sentences.get(i).translations());
    }
    writer.finish();
    return cas;
  }

  /** Writes the types that the XMI uses, unless the file is there already: it may be the user's. */
  static void writeTypeSystem(Path file) throws IOException {
    if (Files.exists(file)) {
      return;
    }
    try (StagedOutput staged = StagedOutput.beside(file)) {
      try (OutputStream xml = Files.newOutputStream(staged.path())) {
        var types = TypeSystemDescriptionFactory.createTypeSystemDescription();
        types.resolveImports();
        types.toXML(xml);
      }
      staged.commit();
    } catch (UIMAException | SAXException e) {
      throw new IOException("cannot write " + file, e);
    }
  }
}
