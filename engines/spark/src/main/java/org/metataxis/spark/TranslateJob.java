package org.metataxis.spark;

import java.io.IOException;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.util.InvalidXMLException;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.directory.ModelLocation;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.text.BadInputException;
import org.metataxis.uima.Translator;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "translate",
    description =
        "Take a folder of documents through a UIMA aggregate, and write each in its own format or as XMI.")
final class TranslateJob extends Job {
  private static final int DOCUMENTS_PER_TASK = 20;

  @Parameters(
      paramLabel = "INPUT",
      description = "A folder of documents, text, trees or CASes that all machines reach.")
  private String input;

  @Option(
      names = "--out",
      paramLabel = "URI",
      required = true,
      description = "The folder to write.")
  private String out;

  @Option(
      names = "--language",
      paramLabel = "CODE",
      required = true,
      description = "The documents' language.")
  private String language;

  @Option(
      names = "--aggregate",
      paramLabel = "XML",
      defaultValue = "org.metataxis.uima.Translator",
      description =
          "A descriptor, as a file or a name on the class path. Default: the Translator alone.")
  private String aggregate;

  @Option(
      names = "--model",
      paramLabel = "DIR",
      description = "Sets the aggregate's modelLocation.")
  private @Nullable String model;

  @Override
  String work() {
    return out;
  }

  @Override
  void run(Cluster cluster) throws Exception {
    AnalysisEngineDescription description = description();
    if (model != null) {
      Manifest.read(new ModelLocation(model).directory());
      if (description
              .getMetaData()
              .getConfigurationParameterDeclarations()
              .getConfigurationParameter(null, Translator.PARAM_MODEL_LOCATION)
          == null) {
        throw new BadInputException(
            aggregate,
            "has no parameter modelLocation; name the model in the descriptor, and drop --model");
      }
      description
          .getMetaData()
          .getConfigurationParameterSettings()
          .setParameterValue(Translator.PARAM_MODEL_LOCATION, model);
    }
    new SparkTranslation(cluster, taskSize(DOCUMENTS_PER_TASK), this)
        .translate(description, input, out, reading(language));
  }

  private AnalysisEngineDescription description() {
    try {
      return aggregate.endsWith(".xml")
          ? AnalysisEngineFactory.createEngineDescriptionFromPath(aggregate)
          : AnalysisEngineFactory.createEngineDescription(aggregate);
    } catch (IOException | InvalidXMLException e) {
      throw new BadInputException(
          aggregate, "cannot be read as a descriptor (" + e.getMessage() + ")");
    }
  }
}
