package org.metataxis.syntax;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.SurfaceForm;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.dkpro.core.api.lexmorph.pos.POSUtils;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.Layer;
import org.metataxis.parser.result.ParsedSentence;
import org.metataxis.parser.result.ParsedWord;
import org.metataxis.type.convert.LayerWriter;

/**
 * Writes what a trained parser found into a view.
 *
 * @param wanted the layers to write over the tokens
 */
record ParsedLayers(JCas view, Subtypes subtypes, Set<Layer> wanted) {
  /**
   * Indexes the tokens of a sentence that starts at an offset. The words of a contraction share its
   * offsets, and each has its form and its order.
   */
  List<Token> addTokens(int origin, ParsedSentence sentence) {
    List<Token> tokens = new ArrayList<>();
    Span before = new Span(0, 0);
    int order = 0;
    for (ParsedWord word : sentence.words()) {
      Token token = new Token(view, origin + word.place().start(), origin + word.place().end());
      token.setText(word.form());
      order = word.place().equals(before) ? order + 1 : 0;
      // DKPro's class has no setter for this feature.
      token.setIntValue(token.getType().getFeatureByBaseName("order"), order);
      token.addToIndexes();
      tokens.add(token);
      before = word.place();
    }
    for (int first = 0; first < tokens.size(); first = sentence.tokenEnd(first)) {
      addSurfaceForm(tokens.subList(first, sentence.tokenEnd(first)));
    }
    return tokens;
  }

  /** A contraction gets none, as DKPro's writer would repeat its range before each word. */
  private void addSurfaceForm(List<Token> parts) {
    if (parts.size() > 1
        && parts.stream().map(Token::getBegin).distinct().count() == parts.size()) {
      SurfaceForm form =
          new SurfaceForm(view, parts.get(0).getBegin(), parts.get(parts.size() - 1).getEnd());
      form.setValue(form.getCoveredText());
      form.addToIndexes();
    }
  }

  /** Adds tags and trees over the tokens of a sentence's words. */
  void add(List<Token> tokens, ParsedSentence sentence) {
    for (int i = 0; i < tokens.size(); i++) {
      ParsedWord word = sentence.words().get(i);
      if (wanted.contains(Layer.TAGS) && !word.tag().equals(AnalyzedSentence.NO_LABEL)) {
        addTag(tokens.get(i), word);
      }
      if (wanted.contains(Layer.DEPENDENCIES)) {
        addArc(tokens.get(i), word, tokens);
      }
    }
    ConstituentTree tree = sentence.constituents();
    if (wanted.contains(Layer.CONSTITUENTS) && tree != null) {
      LayerWriter.addConstituents(
          tokens, tree, (label, isRoot) -> subtypes.ofPhrase(view, label, isRoot));
    }
  }

  private void addTag(Token token, ParsedWord word) {
    POS pos = (POS) over(token, subtypes.ofTag(view, word));
    pos.setPosValue(word.tag());
    if (word.upos().equals(AnalyzedSentence.NO_LABEL)) {
      POSUtils.assignCoarseValue(pos);
    } else {
      pos.setCoarseValue(word.upos());
    }
    pos.addToIndexes();
    token.setPos(pos);
  }

  private void addArc(Token token, ParsedWord word, List<Token> tokens) {
    boolean isRoot = word.head() == DependencyTree.NO_HEAD;
    Dependency arc = (Dependency) over(token, subtypes.ofRelation(view, word.relation(), isRoot));
    arc.setDependent(token);
    arc.setGovernor(isRoot ? token : tokens.get(word.head()));
    arc.setDependencyType(word.relation());
    arc.setFlavor(DependencyFlavor.BASIC);
    arc.addToIndexes();
  }

  private Annotation over(Token token, Type type) {
    return (Annotation) view.getCas().createAnnotation(type, token.getBegin(), token.getEnd());
  }
}
