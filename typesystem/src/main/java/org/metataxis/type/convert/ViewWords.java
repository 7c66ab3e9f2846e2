package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.lexmorph.type.pos.POS;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.language.reading.words.ListMarks;

/** The words of a view, numbered through all its sentences. */
final class ViewWords {
  private static final String TRACE_TAG = "-NONE-";

  private static final Pattern WORD = Pattern.compile("[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}]*+");
  private static final Pattern WORD_OR_MARK = Pattern.compile(WORD + "|\\p{P}");

  private final List<Sentence> sentences;
  private final List<Token> tokens = new ArrayList<>();
  private final List<String> tags = new ArrayList<>();
  private final int[] starts;
  private final LayerWarnings oddities = new LayerWarnings();

  ViewWords(JCas view) {
    Offsets.check(view);
    sentences = sentencesOf(view);
    TokenChoice tokenization = new TokenChoice(view, oddities);
    fillGaps(view, tokenization);
    starts = new int[sentences.size() + 1];
    List<Token> all = tokenization.inOrder();
    Long2ObjectOpenHashMap<POS> unlinked = new Long2ObjectOpenHashMap<>();
    if (all.stream().anyMatch(token -> token.getPos() == null)) {
      view.getAnnotationIndex(POS.class).forEach(pos -> unlinked.put(offsets(pos), pos));
    }
    int next = 0;
    for (int s = 0; s < sentences.size(); s++) {
      Sentence sentence = sentences.get(s);

      for (; next < all.size() && !isAfter(all.get(next), sentence); next++) {
        Token token = all.get(next);
        String tag = tag(token.getPos() != null ? token.getPos() : unlinked.get(offsets(token)));
        if (!isBefore(token, sentence) && !token.getText().isBlank() && !tag.equals(TRACE_TAG)) {
          tokens.add(token);
          tags.add(tag);
          oddities.straddlingTokens +=
              token.getBegin() < sentence.getBegin() || token.getEnd() > sentence.getEnd() ? 1 : 0;
        }
      }
      starts[s + 1] = tokens.size();
    }
  }

  /**
   * Two segmenters that agree do no harm. Empty sentences are kept, for the sake of line numbers.
   */
  private static List<Sentence> sentencesOf(JCas view) {
    List<Sentence> all = new ArrayList<>(view.getAnnotationIndex(Sentence.class));
    all.sort(
        Comparator.comparingInt(Sentence::getBegin)
            .thenComparingInt(Sentence::getEnd)
            .thenComparingInt(Sentence::_id));
    List<Sentence> distinct = new ArrayList<>();
    for (Sentence sentence : all) {
      Sentence last = distinct.isEmpty() ? null : distinct.get(distinct.size() - 1);
      if (last == null || sentence.getBegin() >= last.getEnd()) {
        distinct.add(sentence);
      } else if (offsets(sentence) != offsets(last)) {
        throw new BadInputException(
            LayerReader.nameOf(view),
            "two Sentence annotations overlap at offset "
                + sentence.getBegin()
                + ". Run only one segmenter.");
      }
    }
    return distinct;
  }

  /**
   * Counts the words between sentences, and gives a token to each word within one that lacks it.
   */
  private void fillGaps(JCas view, TokenChoice tokenization) {
    String text = Objects.requireNonNullElse(view.getDocumentText(), "");
    // A token of no width stands for a word that the text spells otherwise.
    BitSet respelled = new BitSet();
    tokenization.inOrder().stream()
        .filter(token -> token.getBegin() == token.getEnd() && !token.getText().isBlank())
        .forEach(token -> respelled.set(token.getBegin()));
    int reached = 0;
    for (Sentence sentence : sentences) {
      oddities.outsideWords +=
          WORD.matcher(text).region(reached, sentence.getBegin()).results().count();
      reached = sentence.getEnd();
      Span all = new Span(sentence.getBegin(), reached);
      if (!tokenization.gaps(all).equals(List.of(all))
          && respelled.get(all.start(), all.end() + 1).isEmpty()) {
        int start = all.start() + ListMarks.end(sentence.getCoveredText());
        tokenization.gaps(new Span(start, reached)).forEach(gap -> fill(gap, view, tokenization));
      }
    }
    oddities.outsideWords += WORD.matcher(text).region(reached, text.length()).results().count();
  }

  private void fill(Span gap, JCas view, TokenChoice tokenization) {
    String text = view.getDocumentText();
    long words = WORD.matcher(text).region(gap.start(), gap.end()).results().count();
    oddities.uncoveredWords += words;
    if (words > 0) {
      WORD_OR_MARK
          .matcher(text)
          .region(gap.start(), gap.end())
          .results()
          .forEach(found -> tokenization.add(new Token(view, found.start(), found.end())));
    }
  }

  LayerWarnings oddities() {
    return oddities;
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
