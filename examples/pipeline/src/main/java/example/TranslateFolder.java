package example;

import static org.apache.uima.fit.factory.AnalysisEngineFactory.createEngineDescription;
import static org.apache.uima.fit.factory.CollectionReaderFactory.createReaderDescription;
import static org.apache.uima.fit.pipeline.SimplePipeline.runPipeline;
import static org.dkpro.core.api.parameter.ComponentParameters.PARAM_LANGUAGE;
import static org.dkpro.core.api.parameter.ComponentParameters.PARAM_SOURCE_LOCATION;
import static org.dkpro.core.api.parameter.ComponentParameters.PARAM_TARGET_LOCATION;

import org.dkpro.core.io.text.TextReader;
import org.dkpro.core.io.xmi.XmiWriter;
import org.metataxis.uima.Translator;

/** Translates the Chinese text files of the folder "in" into XMI files in the folder "out". */
public final class TranslateFolder {
  private TranslateFolder() {}

  /** Takes the model's location, which is models/zh-en by default. */
  public static void main(String[] arguments) throws Exception {
    String model = arguments.length > 0 ? arguments[0] : "models/zh-en";
    runPipeline(
        createReaderDescription(
            TextReader.class, PARAM_SOURCE_LOCATION, "in/*.txt", PARAM_LANGUAGE, "zh"),
        createEngineDescription(Translator.class, Translator.PARAM_MODEL_LOCATION, model),
        createEngineDescription(XmiWriter.class, PARAM_TARGET_LOCATION, "out"));
  }
}
