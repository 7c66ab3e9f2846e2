package org.metataxis.syntax;

import java.io.IOException;
import java.io.Writer;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.descriptor.ConfigurationParameter;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.dkpro.core.api.parameter.ComponentParameters;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.io.ConlluBlocks;
import org.metataxis.core.io.ConlluFormatter;
import org.metataxis.type.convert.AnnotatedSentence;
import org.metataxis.type.convert.LayerReader;

/**
 * Writes a view's sentences as the CoNLL-U that the command line reads: words, tags and basic
 * dependencies, repaired where they are not a projective tree.
 */
@ResourceMetaData(name = "Metataxis CoNLL-U Writer")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency"
    })
public final class ConlluWriter extends WholeFileWriter {
  /** What to append to the name of each file. */
  public static final String PARAM_FILENAME_EXTENSION =
      ComponentParameters.PARAM_FILENAME_EXTENSION;

  @ConfigurationParameter(name = PARAM_FILENAME_EXTENSION, defaultValue = ".conllu")
  private String filenameExtension;

  /** The view to write, such as "target". By default, the one that the pipeline gives. */
  public static final String PARAM_VIEW = "view";

  @ConfigurationParameter(name = PARAM_VIEW, mandatory = false)
  private @Nullable String viewName;

  private LayerReader reader = new LayerReader();

  @Override
  boolean needsTranslation() {
    return false;
  }

  @Override
  String extension() {
    return filenameExtension;
  }

  @Override
  Content begin(Writer out) {
    ConlluBlocks blocks = new ConlluBlocks(out, false);
    return new Content() {
      @Override
      public void add(JCas cas) throws IOException {
        JCas view = viewName == null ? cas : view(cas, viewName, PARAM_VIEW);
        for (AnnotatedSentence sentence : reader.read(view)) {
          blocks.add(
              ConlluFormatter.format(sentence.analysis(), sentence.sentence().getCoveredText()));
        }
      }

      @Override
      public void finish() throws IOException {
        blocks.finish();
      }
    };
  }

  @Override
  public void collectionProcessComplete() throws AnalysisEngineProcessException {
    super.collectionProcessComplete();
    reader.repairSummary().ifPresent(summary -> getLogger().warn("{}", summary));
    reader = new LayerReader();
  }
}
