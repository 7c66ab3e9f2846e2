package org.metataxis.syntax;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.uima.analysis_engine.AnalysisEngineProcessException;
import org.apache.uima.fit.component.JCasAnnotator_ImplBase;
import org.apache.uima.fit.descriptor.ResourceMetaData;
import org.apache.uima.fit.descriptor.TypeCapability;
import org.apache.uima.jcas.JCas;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.Layer;
import org.metataxis.type.convert.AnnotatedSentence;
import org.metataxis.type.convert.LayerReader;

/**
 * Makes each sentence's basic dependencies one projective tree, by the repairs that the translator
 * applies when it reads them. Sound arcs stay as they are, and one warning counts the repairs.
 */
@ResourceMetaData(name = "Metataxis Dependency Repairer")
@TypeCapability(
    inputs = {
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence",
      "de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token",
      "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency"
    },
    outputs = "de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency")
public final class DependencyRepairer extends JCasAnnotator_ImplBase {
  private LayerReader reader = new LayerReader();

  @Override
  public void process(JCas view) throws AnalysisEngineProcessException {
    try {
      Map<Token, List<Dependency>> arcs = BasicArcs.byDependent(view);
      for (AnnotatedSentence sentence : reader.read(view, Set.of(Layer.DEPENDENCIES))) {
        DependencyTree tree = sentence.analysis().dependencies();
        if (tree != null) {
          BasicArcs.set(sentence.tokens(), tree, arcs);
        }
      }
    } catch (BadInputException e) {
      throw new AnalysisEngineProcessException(e);
    }
  }

  @Override
  public void collectionProcessComplete() throws AnalysisEngineProcessException {
    super.collectionProcessComplete();
    reader.repairSummary().ifPresent(summary -> getLogger().warn("{}", summary));
    reader = new LayerReader();
  }
}
