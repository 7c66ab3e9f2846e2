package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.uima.jcas.JCas;
import org.metataxis.base.Internal;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Layer;
import org.metataxis.language.pipeline.Segment;

/**
 * Gives a translated view the tokens, tags and trees that it lacked. Add the sentences in order,
 * then call {@link #finish()}.
 */
@Internal
public final class SourceLayers {
  private final JCas view;
  private final Author author;
  private final Detail detail;
  private final Set<Layer> lacking = EnumSet.allOf(Layer.class);
  private final Set<Layer> written = EnumSet.noneOf(Layer.class);
  private boolean mapped;

  /**
   * Who the layers are by.
   *
   * @param component the class of the component
   * @param language the language that its model reads
   */
  public record Author(String component, String language) {
    /** A model does not know what its treebank calls the tag set. */
    String tagset() {
      return "metataxis-" + language;
    }
  }

  /** Starts a view, before anything is added to it. */
  public SourceLayers(JCas view, Author author, Detail detail) {
    this.view = view;
    this.author = author;
    this.detail = detail;
    lacking.removeAll(LayerReader.treesIn(view));
    if (!view.getAnnotationIndex(POS.class).isEmpty()
        || view.getAnnotationIndex(Token.class).stream()
            .anyMatch(token -> token.getPos() != null)) {
      lacking.remove(Layer.TAGS);
    }
  }

  /**
   * Adds what the pipeline found in a sentence, and returns the sentence with it. Tokens that the
   * detail leaves out are in no index.
   */
  public AnnotatedSentence add(AnnotatedSentence given, Segment analyzed) {
    if (analyzed.sentence().size() == 0) {
      return given;
    }
    AnnotatedSentence sentence =
        given.tokens().isEmpty() ? withNewTokens(given, analyzed) : overTokens(given, analyzed);
    if (!detail.holds(Detail.STEPS)) {
      return new AnnotatedSentence(
          given.sentence(), sentence.tokens(), AnalyzedSentence.of(sentence.analysis().words()));
    }
    LayerWriter.add(sentence.tokens(), sentence.analysis(), lacking);
    lacking.stream().filter(sentence.analysis()::has).forEach(written::add);
    return sentence;
  }

  private AnnotatedSentence withNewTokens(AnnotatedSentence given, Segment analyzed) {
    List<Token> tokens = TextLayers.tokens(given.sentence(), analyzed);
    if (detail.holds(Detail.LINKS)) {
      tokens.forEach(Token::addToIndexes);
    }
    return new AnnotatedSentence(given.sentence(), tokens, analyzed.sentence());
  }

  private AnnotatedSentence overTokens(AnnotatedSentence given, Segment analyzed) {
    Optional<TokenMapping> mapping = TokenMapping.between(analyzed, given);
    mapped |= mapping.isPresent();
    return new AnnotatedSentence(
        given.sentence(),
        given.tokens(),
        mapping.map(tokens -> tokens.analysis(analyzed.sentence())).orElse(analyzed.sentence()));
  }

  /** Describes the layers that were added. */
  public void finish() {
    written.forEach(layer -> Tagsets.describe(view, layer, author, mapped));
  }
}
