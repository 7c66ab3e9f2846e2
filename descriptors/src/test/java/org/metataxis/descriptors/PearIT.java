package org.metataxis.descriptors;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.uima.UIMAFramework;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.impl.XmiCasSerializer;
import org.apache.uima.pear.tools.PackageBrowser;
import org.apache.uima.pear.tools.PackageInstaller;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.slf4j.Logger;

class PearIT {
  private static final String PEAR = "target/metataxis.pear";

  @TempDir Path scratch;

  /** The host is another JVM, so that the tests' classpath cannot supply what the PEAR lacks. */
  @Test
  void anInstalledPearTranslatesAsTheTranslatorDoes() throws Exception {
    List<String> own = translateDirectly(System.getProperty("pear.model"), 1);
    List<String> configured = translateDirectly(DemoSample.MODEL, 2);
    assertThat(configured).hasSizeGreaterThan(own.size());

    Files.writeString(scratch.resolve("in.txt"), "牛肉比豆腐贵。");
    PackageBrowser installed =
        PackageInstaller.installPackage(
            scratch.resolve("installed").toFile(), new File(PEAR), true);
    String classpath =
        String.join(
            File.pathSeparator,
            home(UIMAFramework.class),
            home(Logger.class),
            home(PearHost.class));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process host =
        new ProcessBuilder(
                java,
                "-cp",
                classpath,
                PearHost.class.getName(),
                installed.getComponentPearDescPath(),
                scratch.toString(),
                DemoSample.MODEL)
            .redirectErrorStream(true)
            .start();
    String output = String.join("\n", host.inputReader().lines().toList());
    assertThat(host.waitFor()).as(output).isZero();
    assertThat(output).contains("zh to en");
    assertThat(Files.readAllLines(scratch.resolve("own.txt"))).isEqualTo(own);
    assertThat(Files.readAllLines(scratch.resolve("configured.txt"))).isEqualTo(configured);
    String beef = "Beef is more expensive than tofu.";
    assertThat(Files.readAllLines(scratch.resolve("raw.txt")))
        .containsExactly("en", beef, "en", beef);
  }

  @Test
  void thePearHoldsNeitherTheParserNorUima() throws Exception {
    try (ZipFile pear = new ZipFile(PEAR)) {
      assertThat(pear.stream().map(ZipEntry::getName))
          .anyMatch(name -> name.contains("metataxis-uima"))
          .noneMatch(name -> name.contains("corenlp") || name.contains("uimaj-core"));
    }
  }

  /** Also leaves the input as in.xmi. */
  private List<String> translateDirectly(String model, int nbest) throws Exception {
    AnalysisEngine engine =
        PlainUima.engine("org.metataxis.uima.Translator", "modelLocation", model, "nbest", nbest);
    CAS cas = engine.newCAS();
    DemoSample.readParsed(cas, scratch);
    try (OutputStream out = Files.newOutputStream(scratch.resolve("in.xmi"))) {
      XmiCasSerializer.serialize(cas, out);
    }
    engine.process(cas);
    return PlainUima.translations(cas);
  }

  private static String home(Class<?> type) throws URISyntaxException {
    return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString();
  }
}
