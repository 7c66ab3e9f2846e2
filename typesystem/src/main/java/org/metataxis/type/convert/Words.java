package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;

/** The words of a view, numbered through all its sentences. */
final class Words {
  private static final String TRACE_TAG = "-NONE-";

  /** Unlike the annotation index, this keeps tokens that share offsets in order of creation. */
  private static final Comparator<Annotation> READING_ORDER =
      Comparator.comparingInt(Annotation::getBegin)
          .thenComparingInt(Annotation::getEnd)
          .thenComparingInt(Annotation::_id);

  private final List<Sentence> sentences;
  private final List<Token> tokens = new ArrayList<>();
  private final List<String> tags = new ArrayList<>();
  private final int[] starts;

  Words(JCas view) {
    sentences = inReadingOrder(view, Sentence.class);
    starts = new int[sentences.size() + 1];
    List<Token> all = inReadingOrder(view, Token.class);
    Long2ObjectOpenHashMap<POS> unlinked = new Long2ObjectOpenHashMap<>();
    if (all.stream().anyMatch(token -> token.getPos() == null)) {
      view.getAnnotationIndex(POS.class).forEach(pos -> unlinked.put(offsets(pos), pos));
    }
    int next = 0;
    for (int s = 0; s < sentences.size(); s++) {
      Sentence sentence = sentences.get(s);
      if (s > 0 && sentence.getBegin() < sentences.get(s - 1).getEnd()) {
        throw new BadInputException(
            LayerReader.nameOf(view),
            "two Sentence annotations overlap at offset "
                + sentence.getBegin()
                + ". Run only one segmenter.");
      }
      for (; next < all.size() && !isAfter(all.get(next), sentence); next++) {
        Token token = all.get(next);
        String tag = tag(token.getPos() != null ? token.getPos() : unlinked.get(offsets(token)));
        if (!isBefore(token, sentence) && !token.getText().isBlank() && !tag.equals(TRACE_TAG)) {
          tokens.add(token);
          tags.add(tag);
        }
      }
      starts[s + 1] = tokens.size();
    }
  }

  private static <T extends Annotation> List<T> inReadingOrder(JCas view, Class<T> type) {
    List<T> annotations = new ArrayList<>(view.getAnnotationIndex(type));
    annotations.sort(READING_ORDER);
    return annotations;
  }

  private static boolean isBefore(Token token, Sentence sentence) {
    return token.getBegin() < sentence.getBegin() && token.getEnd() <= sentence.getBegin();
  }

  private static boolean isAfter(Token token, Sentence sentence) {
    return token.getBegin() >= sentence.getEnd() && token.getEnd() > sentence.getEnd();
  }

  private static long offsets(Annotation annotation) {
    return (long) annotation.getBegin() << Integer.SIZE | annotation.getEnd();
  }

  private static String tag(@Nullable POS pos) {
    if (pos == null) {
      return AnalyzedSentence.NO_LABEL;
    }
    String fine = label(pos.getPosValue());
    return fine.equals(AnalyzedSentence.NO_LABEL) ? label(pos.getCoarseValue()) : fine;
  }

  /** Returns a label that another annotator may have left open. */
  static String label(@Nullable String label) {
    return label == null || label.isBlank() ? AnalyzedSentence.NO_LABEL : label;
  }

  List<Sentence> sentences() {
    return sentences;
  }

  /** Returns the tokens of all sentences, without traces and blank tokens. */
  List<Token> tokens() {
    return tokens;
  }

  /** Returns the tag of each token. */
  List<String> tags() {
    return tags;
  }

  /** Returns the number of a sentence's first word. */
  int start(int sentence) {
    return starts[sentence];
  }

  /** Returns one past the number of a sentence's last word. */
  int end(int sentence) {
    return starts[sentence + 1];
  }

  /** Returns the words that an annotation covers. */
  Span within(Annotation annotation) {
    return new Span(
        first(token -> token.getBegin() >= annotation.getBegin()),
        first(token -> token.getEnd() > annotation.getEnd()));
  }

  private int first(Predicate<Token> reached) {
    int low = 0;
    int high = tokens.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (reached.test(tokens.get(middle))) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
