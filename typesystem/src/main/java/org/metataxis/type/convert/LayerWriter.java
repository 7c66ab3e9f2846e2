package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.Constituent;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.Dependency;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.DependencyFlavor;
import de.tudarmstadt.ukp.dkpro.core.api.syntax.type.dependency.ROOT;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import org.apache.uima.cas.Type;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.Internal;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.Layer;

/** Writes plain sentences as DKPro's layers. */
public final class LayerWriter {
  private LayerWriter() {}

  /**
   * Fills an empty view with a line for each sentence, its words joined by spaces, and with every
   * layer that the sentences carry. An empty sentence is an empty line with a {@code Sentence} of
   * no width. Characters that XML forbids are replaced.
   *
   * @param documentId what DKPro's writers name their file after
   */
  public static void write(
      JCas view, String documentId, String language, List<AnalyzedSentence> sentences) {
    StringBuilder text = new StringBuilder();
    for (AnalyzedSentence sentence : sentences) {
      int begin = text.length();
      List<Token> tokens = new ArrayList<>();
      for (String word : sentence.words()) {
        text.append(tokens.isEmpty() ? "" : " ");
        tokens.add(new Token(view, text.length(), text.length() + word.length()));
        text.append(word);
      }
      annotate(new Sentence(view, begin, text.length()), tokens, sentence);
      text.append('\n');
    }
    writeText(view, documentId, language, text.toString());
  }

  /** Fills an empty view with a text that has no annotations yet. */
  @Internal
  public static void writeText(JCas view, String documentId, String language, String text) {
    view.setDocumentText(XmlText.legal(text));
    view.setDocumentLanguage(language);
    metadata(view).setDocumentId(XmlText.legal(documentId));
  }

  /** Returns a view's metadata, which is created if there is none. */
  static DocumentMetaData metadata(JCas view) {
    return view.getAnnotationIndex(DocumentMetaData.class).isEmpty()
        ? DocumentMetaData.create(view)
        : DocumentMetaData.get(view);
  }

  /** Indexes a new sentence and its new tokens, with the tags and trees of {@code value}. */
  static void annotate(Sentence sentence, List<Token> tokens, AnalyzedSentence value) {
    sentence.addToIndexes();
    tokens.forEach(Token::addToIndexes);
    add(tokens, value, EnumSet.allOf(Layer.class));
  }

  /** Adds some layers of {@code value}, as far as it has them, over the tokens of its words. */
  public static void add(List<Token> tokens, AnalyzedSentence value, Set<Layer> layers) {
    if (layers.contains(Layer.TAGS)) {
      addTags(value, tokens);
    }
    if (layers.contains(Layer.DEPENDENCIES) && value.dependencies() != null) {
      addDependencies(value.dependencies(), tokens);
    }
    if (layers.contains(Layer.CONSTITUENTS) && value.constituents() != null) {
      JCas view = tokens.get(0).getJCas();
      addConstituents(
          tokens,
          value.constituents(),
          (label, isRoot) ->
              view.getCasType(
                  isRoot
                      ? de.tudarmstadt.ukp.dkpro.core.api.syntax.type.constituent.ROOT.class
                      : Constituent.class));
    }
  }

  private static void addTags(AnalyzedSentence value, List<Token> tokens) {
    for (int word = 0; word < tokens.size(); word++) {
      Token token = tokens.get(word);
      if (!value.tag(word).equals(AnalyzedSentence.NO_LABEL)) {
        POS pos = new POS(token.getJCas(), token.getBegin(), token.getEnd());
        pos.setPosValue(XmlText.legal(value.tag(word)));
        pos.addToIndexes();
        token.setPos(pos);
      }
    }
  }

  private static void addDependencies(DependencyTree tree, List<Token> tokens) {
    for (int word = 0; word < tokens.size(); word++) {
      Token token = tokens.get(word);
      JCas view = token.getJCas();
      boolean isRoot = word == tree.root();
      Dependency arc =
          isRoot
              ? new ROOT(view, token.getBegin(), token.getEnd())
              : new Dependency(view, token.getBegin(), token.getEnd());
      arc.setDependent(token);
      arc.setGovernor(isRoot ? token : tokens.get(tree.head(word)));
      arc.setDependencyType(XmlText.legal(tree.relation(word)));
      arc.setFlavor(DependencyFlavor.BASIC);
      arc.addToIndexes();
    }
  }

  /**
   * Adds a tree over the tokens of its words.
   *
   * @param types gives a node's type from its label, and from whether it is the root
   */
  @Internal
  public static void addConstituents(
      List<Token> tokens, ConstituentTree tree, BiFunction<String, Boolean, Type> types) {
    addConstituent(tree, null, tokens, types);
  }

  private static Constituent addConstituent(
      ConstituentTree tree,
      @Nullable Constituent parent,
      List<Token> tokens,
      BiFunction<String, Boolean, Type> types) {
    JCas view = tokens.get(0).getJCas();
    int begin = tokens.get(tree.start()).getBegin();
    int end = tokens.get(tree.end() - 1).getEnd();
    Constituent node =
        (Constituent)
            view.getCas().createAnnotation(types.apply(tree.label(), parent == null), begin, end);
    node.setConstituentType(XmlText.legal(tree.label()));
    node.setParent(parent);
    node.addToIndexes();
    List<Annotation> children = new ArrayList<>();
    int nextChild = 0;
    for (int word = tree.start(); word < tree.end(); ) {
      if (nextChild < tree.children().size() && tree.children().get(nextChild).start() == word) {
        ConstituentTree child = tree.children().get(nextChild++);
        children.add(addConstituent(child, node, tokens, types));
        word = child.end();
      } else {
        Token token = tokens.get(word++);
        token.setParent(node);
        children.add(token);
      }
    }
    node.setChildren(FSArray.create(view, children.toArray(Annotation[]::new)));
    return node;
  }
}
