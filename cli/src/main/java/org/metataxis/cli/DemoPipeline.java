package org.metataxis.cli;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.iteratePipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.io.conll.ConllUReader;
import org.metataxis.core.output.OutputFormat;
import org.metataxis.syntax.ExplanationWriter;
import org.metataxis.type.DerivationStep;
import org.metataxis.type.Translation;
import org.metataxis.uima.Translator;

/** The demo's uimaFIT pipeline, and how its results are read back from the CAS. */
final class DemoPipeline {
  private DemoPipeline() {}

  /** The translation of each sentence, and the derivation of one of them as indented text. */
  record Result(List<String> translations, String derivation) {}

  static Result run(Path conllu, Path model, Path page) {
    try {
      Iterable<JCas> documents =
          iteratePipeline(
              createReaderDescription(
                  ConllUReader.class,
                  ConllUReader.PARAM_SOURCE_LOCATION,
                  conllu.toString(),
                  ConllUReader.PARAM_LANGUAGE,
                  "zh"),
              createEngineDescription(
                  Translator.class,
                  Translator.PARAM_MODEL_LOCATION,
                  model.toString(),
                  Translator.PARAM_NBEST,
                  OutputFormat.HTML.defaultListLength()),
              createEngineDescription(
                  ExplanationWriter.class,
                  ExplanationWriter.PARAM_TARGET_LOCATION,
                  page.toAbsolutePath().toString(),
                  ExplanationWriter.PARAM_SINGULAR_TARGET,
                  true,
                  ExplanationWriter.PARAM_OVERWRITE,
                  true));
      // The page is complete only once the pipeline has run out of documents.
      List<Result> results = new ArrayList<>();
      documents.forEach(document -> results.add(read(document)));
      return results.get(0);
    } catch (ResourceInitializationException e) {
      throw new IllegalStateException(e);
    }
  }

  private static Result read(JCas document) {
    List<Translation> translations =
        document.select(Translation.class).asList().stream()
            .filter(each -> each.getRank() == 0)
            .toList();
    DerivationStep largest =
        document.select(DerivationStep.class).asList().stream()
            .filter(step -> step.getParent() == null && step.getTranslation().getRank() == 0)
            .max(Comparator.comparingInt(DemoPipeline::size))
            .orElseThrow();
    StringBuilder derivation = new StringBuilder("The derivation of ");
    derivation.append(largest.getCoveredText()).append('\n');
    describe(largest, "  ", derivation);
    return new Result(
        translations.stream().map(Translation::getText).toList(), derivation.toString().strip());
  }

  private static int size(DerivationStep step) {
    return 1 + step.getChildren().stream().mapToInt(DemoPipeline::size).sum();
  }

  private static void describe(DerivationStep step, String indent, StringBuilder text) {
    List<String> words =
        List.of(step.getTranslation().getTokens().toArray())
            .subList(step.getTargetBegin(), step.getTargetEnd());
    text.append(
        indent + String.join(" ", words) + "    [" + step.getKind() + "] " + step.getRule() + "\n");
    step.getChildren().forEach(child -> describe(child, indent + "  ", text));
  }
}
