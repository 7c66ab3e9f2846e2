package org.metataxis.cli;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import org.apache.uima.UIMAException;
import org.apache.uima.fit.factory.JCasFactory;
import org.apache.uima.jcas.JCas;
import org.metataxis.core.output.OutputFormat;
import org.metataxis.syntax.ExplanationWriter;
import org.metataxis.syntax.ParserAnnotator;
import org.metataxis.type.DerivationStep;
import org.metataxis.type.Translation;
import org.metataxis.type.convert.LayerWriter;
import org.metataxis.uima.Translator;

/** The demo's uimaFIT pipeline, and how its results are read back from the CAS. */
final class DemoPipeline {
  private DemoPipeline() {}

  /** The translation of each sentence, and the derivation of one of them as indented text. */
  record Result(List<String> translations, String derivation) {}

  static Result run(Path text, Path parser, Path model, Path page) throws IOException {
    try {
      JCas document = JCasFactory.createJCas();
      LayerWriter.writeText(
          document, String.valueOf(text.getFileName()), "zh", Files.readString(text));
      runPipeline(
          document,
          createEngineDescription(
              ParserAnnotator.class, ParserAnnotator.PARAM_MODEL_LOCATION, parser.toString()),
          createEngineDescription(
              Translator.class,
              Translator.PARAM_MODEL_LOCATION,
              model.toString(),
              Translator.PARAM_NBEST,
              OutputFormat.HTML.defaultListLength()),
          createEngineDescription(
              ExplanationWriter.class,
              ExplanationWriter.PARAM_MODEL_LOCATION,
              model.toString(),
              ExplanationWriter.PARAM_TARGET_LOCATION,
              page.toAbsolutePath().toString(),
              ExplanationWriter.PARAM_SINGULAR_TARGET,
              true,
              ExplanationWriter.PARAM_OVERWRITE,
              true));
      return read(document);
    } catch (UIMAException e) {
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
