package org.metataxis.syntax;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.directory.LocationPattern;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.RuleOrigins;
import org.metataxis.core.explain.ExplanationPage;
import org.metataxis.core.explain.Grounds;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.BadInputException;
import org.metataxis.type.Translation;
import org.metataxis.type.convert.AnnotatedSentence;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.TranslationReader;

/**
 * Writes a self-contained HTML page that shows each sentence with its translation, trees, word
 * alignment, derivation and alternatives.
 */
@ResourceMetaData(name = "Metataxis Explanation Writer")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData",
      "org.metataxis.type.Translation",
      "org.metataxis.type.DerivationStep",
      "org.metataxis.type.WordAlignment"
    })
public final class ExplanationWriter extends WholeFileWriter {
  /** What to append to the name of each file. */
  public static final String PARAM_FILENAME_EXTENSION =
      ComponentParameters.PARAM_FILENAME_EXTENSION;

  @ConfigurationParameter(name = PARAM_FILENAME_EXTENSION, defaultValue = ".html")
  private String filenameExtension;

  /**
   * The name of the translator to explain. By default it is the one that wrote the view "target",
   * or else the first by name.
   */
  public static final String PARAM_MODEL_NAME = "modelName";

  @ConfigurationParameter(name = PARAM_MODEL_NAME, mandatory = false)
  private @Nullable String modelName;

  /** The view that was translated. By default it is the writer's own. */
  public static final String PARAM_SOURCE_VIEW = "sourceView";

  @ConfigurationParameter(name = PARAM_SOURCE_VIEW, mandatory = false)
  private @Nullable String sourceView;

  /**
   * The model that translated. With it, the page also shows the training pairs behind each rule,
   * and why each alternative lost. The variable ${language} stands for each document's language.
   */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  private final Map<String, Grounds> groundsByLocation = new HashMap<>();

  @Override
  String extension() {
    return filenameExtension;
  }

  @Override
  Content begin(Writer out) {
    return new Content() {
      private @Nullable ExplanationPage page;

      @Override
      public void add(JCas cas) throws IOException {
        JCas source = sourceView == null ? cas : view(cas, sourceView, PARAM_SOURCE_VIEW);
        List<Translation> translations = chosen(source);
        if (page == null) {
          String language = translations.isEmpty() ? "" : translations.get(0).getLanguage();
          page =
              new ExplanationPage(
                  out, title(cas), source.getDocumentLanguage(), language, grounds(translations));
        }
        explain(source, translations, page);
      }

      @Override
      public void finish() {
        try {
          if (page != null) {
            page.finish();
          }
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }

  private Grounds grounds(List<Translation> translations) {
    if (modelLocation == null || translations.isEmpty()) {
      return Grounds.NONE;
    }
    Optional<String> location =
        LocationPattern.isPattern(modelLocation)
            ? Optional.ofNullable(translations.get(0).getSourceLanguage())
                .flatMap(LocationPattern.ofModels(modelLocation)::of)
            : Optional.of(modelLocation);
    return location
        .map(
            found ->
                groundsByLocation.computeIfAbsent(
                    found, any -> new RuleOrigins(Model.load(found)).grounds()))
        .orElse(Grounds.NONE);
  }

  /** Returns one translator's annotations, best first. */
  private List<Translation> chosen(JCas source) {
    List<Translation> all = source.select(Translation.class).asList();
    Comparator<Translation> preference =
        Comparator.comparing((Translation each) -> !"target".equals(each.getTargetView()))
            .thenComparing(Translation::getModel);
    String model =
        modelName != null
            ? modelName
            : all.stream().min(preference).map(Translation::getModel).orElse("");
    return all.stream()
        .filter(translation -> model.equals(translation.getModel()))
        .sorted(Comparator.comparingInt(Translation::getRank))
        .toList();
  }

  private void explain(JCas source, List<Translation> translations, ExplanationPage page)
      throws IOException {
    Map<Span, List<Translation>> bySentence =
        translations.stream()
            .collect(Collectors.groupingBy(each -> new Span(each.getBegin(), each.getEnd())));
    TranslationReader reader = new TranslationReader(source);
    for (AnnotatedSentence sentence : new LayerReader().read(source)) {
      if (translations.isEmpty()) {
        throw new BadInputException(
            LayerReader.nameOf(source),
            "there are no Translation annotations"
                + (modelName == null ? "" : " by \"" + modelName + "\"")
                + ". Translate earlier in the pipeline, or correct modelName or sourceView.");
      }
      String text = sentence.sentence().getCoveredText();
      List<Translation> found =
          bySentence.get(new Span(sentence.sentence().getBegin(), sentence.sentence().getEnd()));
      if (found == null) {
        page.addFailure(text, "The translator left this sentence out.");
      } else if (found.get(0).getFailed()) {
        page.addFailure(text, found.get(0).getFailure());
      } else {
        page.add(
            text,
            sentence.analysis(),
            found.stream().map(translation -> reader.read(sentence, translation)).toList());
      }
    }
  }

  private static String title(JCas cas) {
    return cas.select(DocumentMetaData.class).asList().stream()
        .flatMap(metadata -> Stream.of(metadata.getDocumentTitle(), metadata.getDocumentId()))
        .filter(Objects::nonNull)
        .findFirst()
        .orElse("Translation");
  }
}
