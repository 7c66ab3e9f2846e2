package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import java.util.function.Function;
import org.apache.uima.jcas.JCas;
import org.metataxis.base.Internal;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.language.markup.MarkedText;

/** A view that may have nothing but its text yet. */
@Internal
public final class SourceText {
  private SourceText() {}

  /** Annotates the sentences that a splitter finds, unless the view has some. */
  public static void addSentences(JCas view, Function<String, List<Span>> splitter) {
    Offsets.check(view);
    String text = view.getDocumentText();
    if (text != null && !hasSentences(view)) {
      MarkedText marked = MarkupLayer.read(view);
      List<Span> units = MarkupLayer.units(view);
      for (Span unit : units.isEmpty() ? List.of(new Span(0, text.length())) : units) {
        for (Span span : marked.slice(unit).sentences(splitter)) {
          new Sentence(view, unit.start() + span.start(), unit.start() + span.end()).addToIndexes();
        }
      }
    }
  }

  /** Tells whether the view has sentences. */
  public static boolean hasSentences(JCas view) {
    return !view.getAnnotationIndex(Sentence.class).isEmpty();
  }

  /** Tells whether the view has tokens. */
  public static boolean hasTokens(JCas view) {
    return !view.getAnnotationIndex(Token.class).isEmpty();
  }

  /** Returns the sentences of a view that has no tokens. */
  public static List<AnnotatedSentence> bareSentences(JCas view) {
    return new ViewWords(view)
        .sentences().stream()
            .map(
                sentence ->
                    new AnnotatedSentence(sentence, List.of(), AnalyzedSentence.of(List.of())))
            .toList();
  }
}
