package org.metataxis.syntax;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.io.Writer;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.corpus.format.TmxWriter;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.type.Translation;
import org.metataxis.type.convert.AnnotatedSentence;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.MarkupLayer;
import org.metataxis.type.convert.SourceText;

/**
 * Writes each sentence with its counterpart in the target view as a TMX unit. Empty sentences and
 * those that could not be translated are left out.
 */
@ResourceMetaData(name = "Metataxis TMX Writer")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence"
    })
public final class TranslationMemoryWriter extends WholeFileWriter {
  /** What to append to the name of each file. */
  public static final String PARAM_FILENAME_EXTENSION =
      ComponentParameters.PARAM_FILENAME_EXTENSION;

  @ConfigurationParameter(name = PARAM_FILENAME_EXTENSION, defaultValue = ".tmx")
  private String filenameExtension;

  /** The view with the translation. */
  public static final String PARAM_TARGET_VIEW = "targetView";

  @ConfigurationParameter(name = PARAM_TARGET_VIEW, defaultValue = "target")
  private String targetView;

  @Override
  String extension() {
    return filenameExtension;
  }

  @Override
  Content begin(Writer out) {
    return new Memory(out);
  }

  /** The first document gives the memory its languages. */
  private final class Memory implements Content {
    private final Writer out;
    private @Nullable TmxWriter tmx;
    private List<String> languages = List.of();

    Memory(Writer out) {
      this.out = out;
    }

    @Override
    public void add(JCas source) {
      JCas target = view(source, targetView, PARAM_TARGET_VIEW);
      List<Sentence> sources = sentencesOf(source);
      List<Sentence> targets = sentencesOf(target);
      if (sources.size() != targets.size()) {
        throw new BadInputException(
            LayerReader.nameOf(source),
            "the source view has "
                + sources.size()
                + " sentences and the target view "
                + targets.size()
                + ". Annotate one Sentence on each side of every pair.");
      }
      TmxWriter units = writerFor(source, target);
      MarkedText marked = MarkupLayer.read(source);
      MarkedText placed = MarkupLayer.readTarget(target);
      Set<Integer> failed =
          source.getAnnotationIndex(Translation.class).stream()
              .filter(
                  found -> found.getFailed() && target.getViewName().equals(found.getTargetView()))
              .map(Translation::getBegin)
              .collect(Collectors.toSet());
      for (int i = 0; i < sources.size(); i++) {
        Sentence sentence = sources.get(i);
        if (!sentence.getCoveredText().isBlank() && !failed.contains(sentence.getBegin())) {
          units.unit(marked.slice(placeOf(sentence)), placed.slice(placeOf(targets.get(i))));
        }
      }
    }

    private static List<Sentence> sentencesOf(JCas view) {
      return SourceText.bareSentences(view).stream().map(AnnotatedSentence::sentence).toList();
    }

    /** A document that does not say its language has that of the model which translated it. */
    private static String languageOf(JCas view) {
      boolean recorded =
          view.getCasType(Translation.class).getFeatureByBaseName("sourceLanguage") != null;
      return Stream.concat(
              Stream.ofNullable(view.getDocumentLanguage()),
              view.getAnnotationIndex(Translation.class).stream()
                  .filter(any -> recorded)
                  .map(Translation::getSourceLanguage))
          .filter(language -> language != null && !language.equals(CAS.DEFAULT_LANGUAGE_NAME))
          .findFirst()
          .orElse("und");
    }

    private static Span placeOf(Sentence sentence) {
      return new Span(sentence.getBegin(), sentence.getEnd());
    }

    private TmxWriter writerFor(JCas source, JCas target) {
      List<String> own = List.of(languageOf(source), languageOf(target));
      if (tmx == null) {
        languages = own;
        tmx = new TmxWriter(out, own.get(0), own.get(1));
      } else if (!own.equals(languages)) {
        throw new BadInputException(
            LayerReader.nameOf(source),
            "its languages are "
                + own
                + ", but the memory's "
                + languages
                + ". Unset singularTarget.");
      }
      return tmx;
    }

    @Override
    public void finish() {
      Objects.requireNonNullElseGet(tmx, () -> new TmxWriter(out, "und", "und")).finish();
    }
  }
}
