package org.metataxis.syntax;

import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import java.util.Set;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.Layer;
import org.metataxis.language.trees.heads.FlatConstituents;
import org.metataxis.type.convert.AnnotatedSentence;
import org.metataxis.type.convert.LayerReader;
import org.metataxis.type.convert.LayerWriter;

/**
 * Derives flat constituents from dependencies, so that a dependency parser alone is enough for a
 * constituency model. A view that has constituents is left as it is.
 */
@ResourceMetaData(name = "Metataxis Constituent Converter")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency"
    },
    outputs = "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent")
public final class ConstituentConverter extends JCasAnnotator_ImplBase {
  @Override
  public void process(JCas view) throws AnalysisEngineProcessException {
    if (!view.getAnnotationIndex(Constituent.class).isEmpty()) {
      return;
    }
    try {
      FlatConstituents projections = new FlatConstituents(view.getDocumentLanguage());
      for (AnnotatedSentence sentence :
          new LayerReader().read(view, Set.of(Layer.TAGS, Layer.DEPENDENCIES))) {
        LayerWriter.add(
            sentence.tokens(),
            projections.complete(sentence.analysis()),
            Set.of(Layer.CONSTITUENTS));
      }
    } catch (BadInputException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }
}
