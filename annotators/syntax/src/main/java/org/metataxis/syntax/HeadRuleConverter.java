package org.metataxis.syntax;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.io.IOException;
import java.net.URL;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.apache.uima.UimaContext;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.apache.uima.resource.ResourceInitializationException;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.dkpro.core.api.resources.ResourceUtils;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.Layer;
import org.metataxis.language.trees.heads.HeadRules;
import org.metataxis.type.convert.AnnotatedSentence;
import org.metataxis.type.convert.LayerReader;

/**
 * Derives basic dependencies from constituents by head rules, so that a constituency parser alone
 * is enough for a dependency model. A sentence that has dependencies keeps them.
 */
@ResourceMetaData(name = "Metataxis Head Rule Converter")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent"
    },
    outputs = "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency")
public final class HeadRuleConverter extends JCasAnnotator_ImplBase {
  /** The language whose rules to use, zh or en. By default it is the document's. */
  public static final String PARAM_LANGUAGE = ComponentParameters.PARAM_LANGUAGE;

  @ConfigurationParameter(name = PARAM_LANGUAGE, mandatory = false)
  private @Nullable String language;

  /** A file of rules to use instead: a path, a file: URL or a classpath: location. */
  public static final String PARAM_MODEL_LOCATION = ComponentParameters.PARAM_MODEL_LOCATION;

  @ConfigurationParameter(name = PARAM_MODEL_LOCATION, mandatory = false)
  private @Nullable String modelLocation;

  private final Map<String, Optional<HeadRules>> builtIn = new HashMap<>();
  private @Nullable HeadRules given;

  @Override
  public void initialize(UimaContext context) throws ResourceInitializationException {
    super.initialize(context);
    if (modelLocation != null) {
      try {
        URL url = ResourceUtils.resolveLocation(modelLocation, this, context);
        given = HeadRules.read(LineReader.open(url.openStream(), modelLocation, null));
      } catch (IOException | BadInputException e) {
        throw new ResourceInitializationException(e);
      }
    }
  }

  @Override
  public void process(JCas view) throws AnalysisEngineProcessException {
    try {
      Map<Token, List<Dependency>> arcs = BasicArcs.byDependent(view);
      for (AnnotatedSentence sentence :
          new LayerReader().read(view, Set.of(Layer.TAGS, Layer.CONSTITUENTS))) {
        if (!sentence.tokens().isEmpty()
            && sentence.tokens().stream().noneMatch(arcs::containsKey)) {
          DependencyTree tree = rules(view).complete(sentence.analysis()).dependencies();
          BasicArcs.set(sentence.tokens(), Objects.requireNonNull(tree), arcs);
        }
      }
    } catch (BadInputException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  private HeadRules rules(JCas view) {
    if (given != null) {
      return given;
    }
    String code = language != null ? language : view.getDocumentLanguage();
    return builtIn
        .computeIfAbsent(code, HeadRules::forLanguage)
        .orElseThrow(
            () ->
                new BadInputException(
                    LayerReader.nameOf(view),
                    "there are no head rules for the language \""
                        + code
                        + "\". Set language to zh or en, or modelLocation to a file of rules."));
  }
}
