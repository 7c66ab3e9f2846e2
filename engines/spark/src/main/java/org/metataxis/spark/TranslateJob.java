package org.metataxis.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.fit.factory.AnalysisEngineFactory;
import org.apache.uima.resource.metadata.ResourceMetaData;
import org.apache.uima.util.InvalidXMLException;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.directory.LocationPattern;
import org.metataxis.core.directory.ModelLocation;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.corpus.format.MemoryFiles;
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

  @Option(
      names = "--memory",
      paramLabel = "F",
      description =
          "A project memory on the driver, for the aggregate's memoryLocations. May be repeated.")
  private List<Path> memory = new ArrayList<>();

  @Override
  String work() {
    return out;
  }

  @Override
  void run(Cluster cluster) throws Exception {
    AnalysisEngineDescription description = description();
    String targetLanguage = null;
    if (model != null) {
      String location = forLanguage(model);
      Manifest manifest = Manifest.read(new ModelLocation(location).directory());
      targetLanguage = manifest.targetLanguage();
      set(description, Translator.PARAM_MODEL_LOCATION, location, "model");
      // A damaged memory is refused before it is sent anywhere.
      MemoryFiles.read(memory, manifest.sourceLanguage(), manifest.targetLanguage(), null, this);
    }
    if (!memory.isEmpty()) {
      set(
          description,
          Translator.PARAM_MEMORY_LOCATIONS,
          memory.stream().map(Path::toString).toArray(String[]::new),
          "memory");
    }
    new SparkTranslation(cluster, taskSize(DOCUMENTS_PER_TASK), this)
        .translate(description, input, out, reading(language), targetLanguage);
  }

  private String forLanguage(String location) {
    return !LocationPattern.isPattern(location)
        ? location
        : LocationPattern.ofModels(location)
            .of(language)
            .orElseThrow(() -> new BadInputException(location, "has no model for " + language));
  }

  private void set(
      AnalysisEngineDescription description, String parameter, Object value, String flag) {
    ResourceMetaData metaData = description.getMetaData();
    if (metaData.getConfigurationParameterDeclarations().getConfigurationParameter(null, parameter)
        == null) {
      throw new BadInputException(
          aggregate,
          "has no parameter %s; name the %s in the descriptor, and drop --%2$s"
              .formatted(parameter, flag));
    }
    metaData.getConfigurationParameterSettings().setParameterValue(parameter, value);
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
