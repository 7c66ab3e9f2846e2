package org.metataxis.syntax;

import de.tudarmstadt.ukp.dkpro.core.api.metadata.type.DocumentMetaData;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import java.util.Objects;
import org.apache.uima.jcas.JCas;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.files.corpus.format.TextPair;
import org.metataxis.type.convert.LayerWriter;

/** Lays the sentences that a reader found out in an empty view, a line each. */
final class SentenceView {
  private SentenceView() {}

  /** Raw text stays as it is written, and gets tokens only if they are asked for. */
  static void fill(
      JCas view, String id, String language, List<AnalyzedSentence> sentences, boolean withTokens) {
    if (sentences.stream().allMatch(sentence -> sentence.raw() != null)) {
      LayerWriter.writeText(
          view,
          id,
          language,
          annotateRaw(view, sentences, withTokens ? Tokenizer.forLanguage(language) : null));
    } else {
      LayerWriter.write(view, id, language, sentences);
    }
    DocumentMetaData.get(view).setEnd(view.getDocumentText().length());
  }

  private static String annotateRaw(
      JCas view, List<AnalyzedSentence> sentences, @Nullable Tokenizer tokenizer) {
    StringBuilder text = new StringBuilder();
    for (AnalyzedSentence sentence : sentences) {
      String line = TextPair.oneLine(Objects.requireNonNull(sentence.raw()));
      int begin = text.length();
      text.append(line).append('\n');
      new Sentence(view, begin, begin + line.length()).addToIndexes();
      if (tokenizer != null) {
        for (Tokenizer.Token token : tokenizer.tokens(line)) {
          new Token(view, begin + token.start(), begin + token.end()).addToIndexes();
        }
      }
    }
    return text.toString();
  }
}
