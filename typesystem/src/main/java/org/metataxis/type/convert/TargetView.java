package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Paragraph;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.uima.cas.CAS;
import org.apache.uima.fit.util.JCasUtil;
import org.apache.uima.jcas.JCas;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Layer;
import org.metataxis.language.terms.SentenceText;
import org.metataxis.language.writing.spacing.DocumentSpacing;

/** Lays translated sentences out as a document of the same shape as the source. */
final class TargetView {

  private final JCas source;
  private final JCas view;
  private final String language;
  private final DocumentSpacing spacing;
  private final String sourceText;
  private final StringBuilder text = new StringBuilder();
  private final TreeMap<Integer, Integer> sentenceBegins = new TreeMap<>();
  private final TreeMap<Integer, Integer> sentenceEnds = new TreeMap<>();
  private final CarriedLayers carried;
  private int sourceReached;
  private int tokenCount;
  private Detail detail = Detail.EVERYTHING;

  TargetView(JCas source, JCas view, String language) {
    this.source = source;
    this.view = view;
    this.language = language;
    this.carried = new CarriedLayers(source);
    this.spacing = DocumentSpacing.forLanguage(language);
    this.sourceText = Objects.requireNonNullElse(source.getDocumentText(), "");
  }

  void limitTo(Detail most) {
    detail = most;
  }

  String name() {
    return view.getViewName();
  }

  int tokenCount() {
    return tokenCount;
  }

  /** Appends the translation of the next sentence, and returns its tokens. */
  List<Token> append(Sentence original, Supplier<SentenceText> words, TranslatedSentence result) {
    List<Token> tokens = append(original, result.text(), result.target(), result.offsets());
    carried.translated(original, words, text.length() - result.text().length(), result);
    return tokens;
  }

  /** The same for a sentence that stands in for its own translation. */
  List<Token> appendCopy(Sentence original, AnalyzedSentence words, List<Integer> offsets) {
    String copy = original.getCoveredText();
    List<Token> tokens = append(original, copy, words, offsets);
    carried.copied(
        new Span(original.getBegin(), original.getEnd()),
        new Span(text.length() - copy.length(), text.length()));
    return tokens;
  }

  private void appendGap(int sourceEnd, UnaryOperator<String> adapt) {
    String gap = adapt.apply(sourceText.substring(sourceReached, sourceEnd));
    carried.copied(
        new Span(sourceReached, sourceEnd), new Span(text.length(), text.append(gap).length()));
  }

  private List<Token> append(
      Sentence original, String translation, AnalyzedSentence target, List<Integer> offsets) {
    appendGap(original.getBegin(), sentenceEnds.isEmpty() ? spacing::around : spacing::between);
    int begin = text.length();
    int end = text.append(translation).length();
    sourceReached = original.getEnd();
    sentenceBegins.put(original.getBegin(), begin);
    sentenceEnds.put(original.getEnd(), end);

    List<Token> tokens = new ArrayList<>(target.size());
    for (int word = 0; word < target.size(); word++) {
      int start = begin + offsets.get(word);
      tokens.add(new Token(view, start, start + target.words().get(word).length()));
    }
    Sentence sentence = new Sentence(view, begin, end);
    sentence.setId(original.getId());
    sentence.addToIndexes();
    if (detail.holds(Detail.LINKS)) {
      tokens.forEach(Token::addToIndexes);
    }
    if (detail.holds(Detail.STEPS)) {
      LayerWriter.add(tokens, target, EnumSet.allOf(Layer.class));
    }
    tokenCount += tokens.size();
    return tokens;
  }

  /** Sets the text, the language, the paragraphs, the markup and the metadata. */
  void finish() {
    appendGap(sourceText.length(), spacing::around);
    DocumentMetaData copy = DocumentHeader.fill(view, XmlText.legal(text.toString()), language);
    carried.addTo(view);
    for (Paragraph paragraph : source.getAnnotationIndex(Paragraph.class)) {
      Map.Entry<Integer, Integer> first = sentenceBegins.ceilingEntry(paragraph.getBegin());
      Map.Entry<Integer, Integer> last = sentenceEnds.floorEntry(paragraph.getEnd());
      if (!MarkupLayer.isUnit(paragraph)
          && first != null
          && last != null
          && first.getKey() < last.getKey()) {
        Paragraph placed = new Paragraph(view, first.getValue(), last.getValue());
        placed.setId(paragraph.getId());
        placed.addToIndexes();
      }
    }

    // A view that an annotator made has no metadata of its own.
    JCas described =
        source.getAnnotationIndex(DocumentMetaData.class).isEmpty()
            ? JCasUtil.getView(source, CAS.NAME_DEFAULT_SOFA, source)
            : source;
    for (DocumentMetaData original : described.getAnnotationIndex(DocumentMetaData.class)) {
      copy.setCollectionId(original.getCollectionId());
      copy.setDocumentBaseUri(original.getDocumentBaseUri());
      copy.setDocumentUri(original.getDocumentUri());
      copy.setDocumentId(original.getDocumentId());
      copy.setDocumentTitle(original.getDocumentTitle());
      copy.setIsLastSegment(original.getIsLastSegment());
    }
  }
}
