import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.collection.CollectionReaderDescription;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.metadata.ResourceMetaData;
import org.apache.uima.util.CasCreationUtils;
import org.apache.uima.util.XMLInputSource;

/** Takes one document through the components that are named, and prints it as XMI. */
final class RunComponents {
  private static final Map<String, String> SETTINGS =
      Map.of("modelLocation", "models/zh-en", "sourceLocation", "page.md", "language", "zh");

  public static void main(String[] names) throws Exception {
    List<ResourceCreationSpecifier> components = new ArrayList<>();
    for (String name : names) {
      components.add(configured(name));
    }
    CAS cas = CasCreationUtils.createCas(components);
    for (ResourceCreationSpecifier component : components) {
      if (component instanceof CollectionReaderDescription) {
        UIMAFramework.produceCollectionReader(component).getNext(cas);
      } else {
        if (cas.getDocumentText() == null) {
          cas.setDocumentText(Files.readString(Path.of("page.md")));
        }
        UIMAFramework.produceAnalysisEngine(component).process(cas);
      }
    }
    XmiCasSerializer.serialize(cas, System.out);
  }

  private static ResourceCreationSpecifier configured(String name) throws Exception {
    XMLInputSource xml =
        new XMLInputSource(ClassLoader.getSystemResource(name.replace('.', '/') + ".xml"));
    var component = (ResourceCreationSpecifier) UIMAFramework.getXMLParser().parse(xml);
    ResourceMetaData metadata = component.getMetaData();
    SETTINGS.forEach(
        (parameter, value) -> {
          if (metadata
                  .getConfigurationParameterDeclarations()
                  .getConfigurationParameter(null, parameter)
              != null) {
            metadata.getConfigurationParameterSettings().setParameterValue(parameter, value);
          }
        });
    return component;
  }
}
