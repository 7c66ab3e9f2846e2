package org.metataxis.language.reading.sentences;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;

/**
 * Splits raw text at Unicode sentence boundaries (UAX 29), except after the abbreviations that ICU
 * knows, initials and list numbers. A line break ends a sentence unless the line looks wrapped.
 * Safe to share among threads; ICU loads on first use.
 */
public final class SentenceSplitter {
  /** A shorter line, in columns, is a heading or a verse even before a lower-case word. */
  private static final int SHORTEST_WRAPPED = 30;

  /** The widths at which editors and mail programs wrap. */
  private static final int NARROWEST_MARGIN = 55;

  private static final int WIDEST_MARGIN = 100;
  private static final char FIRST_WIDE_CHARACTER = 0x2e80;
  private static final int LOOKBEHIND = 12;
  private static final Pattern FINAL_STOP = Pattern.compile("[.!?:。！？：…][\\p{Pe}\\p{Pf}\"'“]*$");
  private static final Pattern ITEM = Pattern.compile("(?:[-*+•>|]|#+|\\d{1,3}[.)])\\s");
  private static final String OPEN_ENDS =
      "^\\d{1,3}|(?<![\\p{L}\\d.'’])(?!I\\.)\\p{Lu}|\\b(?:Dr|Prof|St)";
  private static final String GERMAN_OPEN_ENDS =
      "(?<=\\s)\\d{1,2}|(?<!\\p{L})(?:\\p{L}|Abb|Abs|Bd|Fr|Hr|Mio|Mrd|Nr|Str|bzw|ca|evtl|ggf|inkl|sog|vgl)";

  private final ULocale locale;
  private @Nullable BreakIterator prototype;
  private final Pattern openEnd;

  /** Creates a splitter for a code such as {@code de}. Any code is accepted. */
  public SentenceSplitter(String language) {
    ULocale plain = new ULocale(language);
    // ICU's German list has whole words, such as the months, and no ordinals.
    boolean german = plain.getLanguage().equals("de");
    locale = german ? plain : plain.setKeywordValue("ss", "standard");
    openEnd = Pattern.compile("(?:" + OPEN_ENDS + (german ? "|" + GERMAN_OPEN_ENDS : "") + ")\\.$");
  }

  /** Tells whether a line may stop within a sentence, as far as the line itself shows. */
  public static boolean mayWrap(String line) {
    String text = line.strip();
    return (columns(line) >= SHORTEST_WRAPPED || isHyphenated(text))
        && !text.isEmpty()
        && !FINAL_STOP.matcher(text).find(Math.max(0, text.length() - LOOKBEHIND));
  }

  private static boolean isHyphenated(String line) {
    int last = line.length() - 1;
    return last > 0
        && "-‐\u00ad".indexOf(line.charAt(last)) >= 0
        && Character.isLetter(line.charAt(last - 1));
  }

  /** Tells whether the sentence at the end of a line goes on in the next. */
  static boolean wraps(String line, String next) {
    String rest = next.strip();
    if (rest.isEmpty() || !mayWrap(line) || ITEM.matcher(rest).lookingAt()) {
      return false;
    }
    int width = columns(line);
    return Character.isLowerCase(rest.codePointAt(0))
        || (width >= NARROWEST_MARGIN && width <= WIDEST_MARGIN);
  }

  private static int columns(String line) {
    return line.chars().map(c -> c < FIRST_WIDE_CHARACTER ? 1 : 2).sum();
  }

  /** Knows more about where a sentence goes on than the language's rules do. */
  @FunctionalInterface
  public interface Veto {
    /** Returns what tells the offsets of a paragraph at which no sentence ends. */
    IntPredicate in(String paragraph);
  }

  /** Returns the sentences of a text, without the white space around them. */
  public List<Span> split(String text) {
    return split(text, paragraph -> offset -> false);
  }

  /** The same, with fewer ends. */
  public List<Span> split(String text, Veto veto) {
    List<Span> sentences = new ArrayList<>();
    paragraphs(text).forEach(paragraph -> splitParagraph(text, paragraph, veto, sentences));
    return sentences;
  }

  /** Returns the stretches between the line breaks that end a sentence. */
  public static List<Span> paragraphs(String text) {
    List<Span> paragraphs = new ArrayList<>();
    int start = 0;
    for (int from = 0; from < text.length(); ) {
      int end = lineEnd(text, from);
      int next = end + 1;
      if (next >= text.length()
          || !wraps(text.substring(from, end), text.substring(next, lineEnd(text, next)))) {
        paragraphs.add(new Span(start, end));
        start = next;
      }
      from = next;
    }
    return paragraphs;
  }

  /** Returns each line of a text, without the white space around it. */
  public static List<Span> lines(String text) {
    List<Span> lines = new ArrayList<>();
    for (int from = 0; from < text.length(); from = lineEnd(text, from) + 1) {
      lines.add(trim(text, from, lineEnd(text, from)));
    }
    return lines;
  }

  private static int lineEnd(String text, int from) {
    int end = text.indexOf('\n', from);
    return end < 0 ? text.length() : end;
  }

  private void splitParagraph(String text, Span paragraph, Veto veto, List<Span> sentences) {
    int origin = paragraph.start();
    BreakIterator breaks = newBreaks();
    breaks.setText(text.substring(origin, paragraph.end()).replace('\n', ' ').replace('\r', ' '));
    int start = origin;
    IntPredicate vetoed = null;
    for (int end = breaks.next(); end != BreakIterator.DONE; end = breaks.next()) {
      Span sentence = trim(text, start, origin + end);
      boolean last = origin + end == paragraph.end();
      if (!last && vetoed == null) {
        vetoed = veto.in(text.substring(origin, paragraph.end()));
      }
      if (sentence.length() > 0
          && (last
              || !(isOpen(text, sentence)
                  || Objects.requireNonNull(vetoed).test(sentence.end() - origin)))) {
        sentences.add(sentence);
        start = origin + end;
      }
    }
  }

  private synchronized BreakIterator newBreaks() {
    if (prototype == null) {
      prototype = BreakIterator.getSentenceInstance(locale);
    }
    return (BreakIterator) prototype.clone();
  }

  private boolean isOpen(String text, Span sentence) {
    return openEnd
        .matcher(text.substring(sentence.start(), sentence.end()))
        .find(Math.max(0, sentence.length() - LOOKBEHIND));
  }

  private static Span trim(String text, int from, int to) {
    int start = from;
    int end = to;
    while (start < end && isSpace(text.charAt(start))) {
      start++;
    }
    while (end > start && isSpace(text.charAt(end - 1))) {
      end--;
    }
    return new Span(start, end);
  }

  private static boolean isSpace(char c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }
}
