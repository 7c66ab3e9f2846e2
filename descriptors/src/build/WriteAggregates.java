import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngineDescription;
import org.apache.uima.resource.metadata.ConfigurationParameter;
import org.apache.uima.resource.metadata.ConfigurationParameterDeclarations;
import org.apache.uima.util.XMLInputSource;

/** Completes the aggregates with all parameters of the Translator, so that none is forgotten. */
final class WriteAggregates {
  private WriteAggregates() {}

  /** Takes the folder of the aggregates, the folder to write them to, and the PEAR's descriptor. */
  public static void main(String[] arguments) throws Exception {
    Path sources = Path.of(arguments[0]);
    for (String name : new String[] {"Translate.xml", "ParseAndTranslate.xml"}) {
      write(completed(sources.resolve(name)), Path.of(arguments[1], name));
    }
    AnalysisEngineDescription pear = completed(sources.resolve("Translate.xml"));
    pear.getMetaData()
        .getConfigurationParameterSettings()
        .setParameterValue("modelLocation", "$main_root/resources/model");
    write(pear, Path.of(arguments[2]));
  }

  private static AnalysisEngineDescription completed(Path file) throws Exception {
    AnalysisEngineDescription aggregate = read(new XMLInputSource(file.toFile()));
    AnalysisEngineDescription translator =
        read(
            new XMLInputSource(ClassLoader.getSystemResource("org/metataxis/uima/Translator.xml")));
    ConfigurationParameterDeclarations own =
        aggregate.getMetaData().getConfigurationParameterDeclarations();
    for (ConfigurationParameter parameter :
        translator
            .getMetaData()
            .getConfigurationParameterDeclarations()
            .getConfigurationParameters()) {
      if (own.getConfigurationParameter(null, parameter.getName()) == null) {
        parameter.setMandatory(false);
        parameter.addOverride("translator/" + parameter.getName());
        own.addConfigurationParameter(parameter);
      }
    }
    return aggregate;
  }

  private static AnalysisEngineDescription read(XMLInputSource source) throws Exception {
    return UIMAFramework.getXMLParser().parseAnalysisEngineDescription(source);
  }

  private static void write(AnalysisEngineDescription aggregate, Path file) throws Exception {
    Files.createDirectories(file.getParent());
    try (OutputStream out = Files.newOutputStream(file)) {
      aggregate.toXML(out);
    }
  }
}
