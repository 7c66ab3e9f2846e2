package example;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.iteratePipeline;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.ner.type.NamedEntity;
import org.apache.uima.jcas.JCas;
import org.apache.uima.ruta.engine.RutaEngine;
import org.dkpro.core.io.text.TextReader;
import org.dkpro.core.tokit.BreakIteratorSegmenter;
import org.metataxis.syntax.ProjectionAnnotator;
import org.metataxis.uima.Translator;

/** Translates the German and French files of the folder "in", and prints their names in English. */
public final class ProjectEntities {
  private static final String ENTITY_RULES =
      """
      WORDLIST People = 'people.txt';
      WORDLIST Places = 'places.txt';
      MARKFAST(Person, People);
      MARKFAST(Location, Places);
      """;

  private ProjectEntities() {}

  public static void main(String[] arguments) throws Exception {
    // The reader names no language, so the translator tells each file's from its text.
    for (JCas document :
        iteratePipeline(
            createReaderDescription(TextReader.class, TextReader.PARAM_SOURCE_LOCATION, "in/*.txt"),
            createEngineDescription(BreakIteratorSegmenter.class),
            createEngineDescription(RutaEngine.class, RutaEngine.PARAM_RULES, ENTITY_RULES),
            createEngineDescription(
                Translator.class, Translator.PARAM_MODEL_LOCATION, "models/${language}-en"),
            createEngineDescription(
                ProjectionAnnotator.class, ProjectionAnnotator.PARAM_TYPES, "NamedEntity"))) {
      print(document.getView(Translator.DEFAULT_TARGET_VIEW));
    }
  }

  private static void print(JCas translation) {
    String name = DocumentMetaData.get(translation).getDocumentId();
    System.out.println(name + ": " + translation.getDocumentText().strip());
    for (NamedEntity entity : translation.select(NamedEntity.class)) {
      System.out.println("  " + entity.getType().getShortName() + " " + entity.getCoveredText());
    }
  }
}
