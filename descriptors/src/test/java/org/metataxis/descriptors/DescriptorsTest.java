package org.metataxis.descriptors;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Modifier;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.uima.analysis_component.AnalysisComponent;
import org.apache.uima.analysis_engine.AnalysisEngine;
import org.apache.uima.cas.CAS;
import org.apache.uima.collection.CollectionReader;
import org.apache.uima.resource.ResourceCreationSpecifier;
import org.apache.uima.resource.metadata.Capability;
import org.apache.uima.resource.metadata.ProcessingResourceMetaData;
import org.apache.uima.util.CasCreationUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

class DescriptorsTest {
  @TempDir Path scratch;

  /** Components are found by their classes, so one that has no descriptor fails. */
  static List<String> components() throws IOException, ClassNotFoundException {
    List<String> names = new ArrayList<>();
    for (Resource file :
        new PathMatchingResourcePatternResolver()
            .getResources("classpath*:org/metataxis/**/*.class")) {
      String url = file.getURL().toString();
      String name =
          url.substring(url.lastIndexOf("org/metataxis/"), url.lastIndexOf('.')).replace('/', '.');
      Class<?> type = Class.forName(name, false, DescriptorsTest.class.getClassLoader());
      boolean isComponent =
          AnalysisComponent.class.isAssignableFrom(type)
              || CollectionReader.class.isAssignableFrom(type);
      int modifiers = type.getModifiers();
      if (isComponent && Modifier.isPublic(modifiers) && !Modifier.isAbstract(modifiers)) {
        names.add(name);
      }
    }
    return names;
  }

  @Test
  void theSearchFindsComponents() throws Exception {
    assertThat(components())
        .contains(
            "org.metataxis.uima.SourceAnalyzer",
            "org.metataxis.uima.Translator",
            "org.metataxis.uima.TranslatorTrainer");
  }

  @ParameterizedTest
  @MethodSource("components")
  void everyComponentHasADocumentedDescriptorWithItsTypes(String name) throws Exception {
    ResourceCreationSpecifier descriptor = PlainUima.descriptor(name);
    descriptor.validate();
    assertThat(descriptor.getImplementationName()).isEqualTo(name);
    var metadata = (ProcessingResourceMetaData) descriptor.getMetaData();
    assertThat(metadata.getDescription()).isNotBlank();
    assertThat(metadata.getConfigurationParameterDeclarations().getConfigurationParameters())
        .allSatisfy(p -> assertThat(p.getDescription()).as(p.getName()).isNotBlank());

    CAS cas = CasCreationUtils.createCas(List.of(metadata));
    for (Capability capability : metadata.getCapabilities()) {
      assertThat(Stream.of(capability.getInputs(), capability.getOutputs()).flatMap(Stream::of))
          .allSatisfy(
              type ->
                  assertThat(cas.getTypeSystem().getType(type.getName()))
                      .as(type.getName())
                      .isNotNull());
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.metataxis.uima.Translator", "org.metataxis.descriptors.Translate"})
  void aTranslatorRunsFromItsDescriptor(String name) throws Exception {
    AnalysisEngine engine =
        PlainUima.engine(name, "modelLocation", DemoSample.MODEL, "targetView", "en");
    CAS cas = engine.newCAS();
    DemoSample.readParsed(cas, scratch);
    engine.process(cas);
    DemoSample.assertTranslated(PlainUima.translations(cas));
    assertThat(cas.getView("en").getDocumentText()).contains(PlainUima.translations(cas));
  }

  @ParameterizedTest
  @ValueSource(strings = {"Translate", "ParseAndTranslate"})
  void anAggregateTakesEveryParameterOfTheTranslator(String name) throws Exception {
    assertThat(parameters("org.metataxis.descriptors." + name))
        .hasSameElementsAs(parameters("org.metataxis.uima.Translator"));
  }

  private static List<String> parameters(String name) throws Exception {
    return Stream.of(
            PlainUima.descriptor(name)
                .getMetaData()
                .getConfigurationParameterDeclarations()
                .getConfigurationParameters())
        .map(parameter -> parameter.getName())
        .toList();
  }

  @Test
  void anAggregatePassesItsParametersOn() throws Exception {
    AnalysisEngine engine =
        PlainUima.engine(
            "org.metataxis.descriptors.Translate",
            "modelLocation",
            DemoSample.MODEL,
            "keepTypes",
            new String[] {"Token"});
    CAS cas = engine.newCAS();
    DemoSample.readParsed(cas, scratch);

    engine.process(cas);

    assertThat(PlainUima.translations(cas))
        .anyMatch(text -> text.contains("牛肉"))
        .noneMatch(text -> text.contains("eef"));
  }

  @Test
  void theTrainerLearnsFromWhatTheTranslatorWrote() throws Exception {
    AnalysisEngine teacher =
        PlainUima.engine("org.metataxis.uima.Translator", "modelLocation", DemoSample.MODEL);
    CAS cas = teacher.newCAS();
    DemoSample.readParsed(cas, scratch);
    teacher.process(cas);
    String model = scratch.resolve("model").toString();
    AnalysisEngine trainer =
        PlainUima.engine("org.metataxis.uima.TranslatorTrainer", "targetLocation", model);
    for (int copy = 0; copy < 5; copy++) {
      trainer.process(cas);
    }
    trainer.collectionProcessComplete();

    cas.reset();
    DemoSample.readParsed(cas, scratch);
    PlainUima.engine("org.metataxis.uima.Translator", "modelLocation", model).process(cas);
    DemoSample.assertTranslated(PlainUima.translations(cas));
  }
}
