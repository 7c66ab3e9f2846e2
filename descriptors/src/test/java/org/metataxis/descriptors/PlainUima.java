package org.metataxis.descriptors;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.Type;
import org.apache.uima.cas.text.AnnotationFS;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.util.InvalidXMLException;
import org.apache.uima.util.XMLInputSource;

/** Descriptors and results as an application sees them that has neither uimaFIT nor JCas. */
final class PlainUima {
  private PlainUima() {}

  static XMLInputSource source(String name) throws IOException {
    return new XMLInputSource(PlainUima.class.getResource("/" + name.replace('.', '/') + ".xml"));
  }

  /** Parses a descriptor, and sets parameters given as name, value, name, value. */
  static ResourceCreationSpecifier descriptor(String name, Object... parameters)
      throws IOException, InvalidXMLException {
    var descriptor =
        (ResourceCreationSpecifier)
            UIMAFramework.getXMLParser().parseResourceSpecifier(source(name));
    for (int i = 0; i < parameters.length; i += 2) {
      descriptor
          .getMetaData()
          .getConfigurationParameterSettings()
          .setParameterValue((String) parameters[i], parameters[i + 1]);
    }
    return descriptor;
  }

  static AnalysisEngine engine(String name, Object... parameters) throws Exception {
    return UIMAFramework.produceAnalysisEngine(descriptor(name, parameters));
  }

  static List<String> translations(CAS cas) {
    Type type = cas.getTypeSystem().getType("org.metataxis.type.Translation");
    List<String> texts = new ArrayList<>();
    for (AnnotationFS translation : cas.getAnnotationIndex(type)) {
      texts.add(translation.getStringValue(type.getFeatureByBaseName("text")));
    }
    return texts;
  }
}
