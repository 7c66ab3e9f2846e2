package org.metataxis.descriptors;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.XmiCasDeserializer;
import org.apache.uima.resource.PearSpecifier;
import org.apache.uima.resource.ResourceManager;
import org.apache.uima.resource.metadata.impl.NameValuePair_impl;
import org.apache.uima.util.XMLInputSource;

/** An application that has only UIMA. It runs an installed PEAR on in.xmi and in.txt. */
final class PearHost {
  private PearHost() {}

  /** Takes the PEAR's specifier, the working folder and a model to use after the PEAR's own. */
  public static void main(String[] arguments) throws Exception {
    ResourceManager resources = UIMAFramework.newDefaultResourceManager();
    Path folder = Path.of(arguments[1]);
    PearSpecifier pear =
        UIMAFramework.getXMLParser().parsePearSpecifier(new XMLInputSource(arguments[0]));
    translate(pear, resources, folder.resolve("in.xmi"), folder.resolve("own.txt"));
    pear.setPearParameters(
        new NameValuePair_impl("modelLocation", arguments[2]), new NameValuePair_impl("nbest", 2));
    translate(
        pear,
        UIMAFramework.newDefaultResourceManager(),
        folder.resolve("in.xmi"),
        folder.resolve("configured.txt"));
    List<String> raw = new ArrayList<>();
    for (int engine = 0; engine < 2; engine++) {
      raw.addAll(translateRaw(pear, Files.readString(folder.resolve("in.txt"))));
    }
    Files.write(folder.resolve("raw.txt"), raw);
  }

  private static List<String> translateRaw(PearSpecifier pear, String text) throws Exception {
    AnalysisEngine engine =
        UIMAFramework.produceAnalysisEngine(pear, UIMAFramework.newDefaultResourceManager(), null);
    CAS cas = engine.newCAS();
    cas.setDocumentText(text);
    cas.setDocumentLanguage("zh");
    engine.process(cas);
    return List.of(
        cas.getView("target").getDocumentLanguage(), cas.getView("target").getDocumentText());
  }

  private static void translate(PearSpecifier pear, ResourceManager resources, Path xmi, Path out)
      throws Exception {
    AnalysisEngine engine = UIMAFramework.produceAnalysisEngine(pear, resources, null);
    CAS cas = engine.newCAS();
    try (InputStream in = Files.newInputStream(xmi)) {
      XmiCasDeserializer.deserialize(in, cas);
    }
    engine.process(cas);
    Files.write(out, PlainUima.translations(cas));
    System.out.println(
        cas.getDocumentLanguage() + " to " + cas.getView("target").getDocumentLanguage());
  }
}
