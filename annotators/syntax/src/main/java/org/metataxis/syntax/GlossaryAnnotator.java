package org.metataxis.syntax;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.io.IOException;
import java.net.URL;
import java.nio.charset.Charset;
import org.apache.uima.UimaContext;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.dkpro.core.api.resources.ResourceUtils;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.setting.Setting;
import org.metataxis.base.setting.SettingNames;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;
import org.metataxis.language.terms.TermMatcher;
import org.metataxis.language.terms.file.GlossaryFile;
import org.metataxis.type.convert.LoggedProgress;
import org.metataxis.type.convert.ParameterNames;
import org.metataxis.type.convert.TermLayer;

/**
 * Marks each match of a glossary as a Term or a ForbiddenTerm, which a Translator obeys. It needs
 * only the text. If there are sentences, no match reaches from one into the next.
 */
@ResourceMetaData(name = "Metataxis Glossary Annotator")
@TypeCapability(outputs = {"org.metataxis.type.Term", "org.metataxis.type.ForbiddenTerm"})
public final class GlossaryAnnotator extends JCasAnnotator_ImplBase {
  /** The glossary, as CSV, TSV or TBX: a path, a file: URL or a classpath: location. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION)
  private String modelLocation;

  /** The encoding of a glossary that is not Unicode. */
  public static final String PARAM_MODEL_ENCODING = ComponentParameters.PARAM_MODEL_ENCODING;

  @ConfigurationParameter(name = PARAM_MODEL_ENCODING, mandatory = false)
  private @Nullable String modelEncoding;

  /** The language of the text, which selects the glossary's terms. */
  public static final String PARAM_SOURCE_LANGUAGE = "sourceLanguage";

  @ConfigurationParameter(name = PARAM_SOURCE_LANGUAGE)
  private String sourceLanguage;

  /** The language of the translations. Translators into other languages ignore the terms. */
  public static final String PARAM_TARGET_LANGUAGE = "targetLanguage";

  @ConfigurationParameter(name = PARAM_TARGET_LANGUAGE)
  private String targetLanguage;

  private TermMatcher glossary = TermMatcher.EMPTY;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    SettingNames names = ParameterNames.USUAL.with(Setting.ENCODING, PARAM_MODEL_ENCODING);
    Progress log = LoggedProgress.of(getLogger(), names);
    try {
      Charset charset = modelEncoding == null ? null : Charset.forName(modelEncoding);
      GlossaryFile file = new GlossaryFile(modelLocation, sourceLanguage, targetLanguage, charset);
      URL url = ResourceUtils.resolveLocation(modelLocation, this, context);
      glossary = TermMatcher.of(file, file.read(url.openStream(), log), log);
    } catch (IOException | BadInputException | IllegalArgumentException e) {
      throw new ResourceInitializationException(names.reword(e));
    }
  }

  @Override
  public void process(JCas view) {
    var sentences = view.getAnnotationIndex(Sentence.class);
    if (sentences.isEmpty() && view.getDocumentText() != null) {
      mark(view, view.getDocumentText(), 0);
    }
    sentences.forEach(sentence -> mark(view, sentence.getCoveredText(), sentence.getBegin()));
  }

  private void mark(JCas view, String text, int offset) {
    glossary.find(text).forEach(match -> TermLayer.add(view, offset, match, targetLanguage));
  }
}
