package org.metataxis.core.memory;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.metataxis.core.pipeline.MaskedSentence;
import org.metataxis.core.protect.Protection;
import org.metataxis.core.protect.SpanKind;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.rules.ByteCursor;
import org.metataxis.core.store.MappedFile;
import org.metataxis.core.surface.Spelling;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.writing.Layout;

/**
 * The units that training saw, with their translations. Safe to share among threads.
 *
 * <p>The file holds the entries; then for each its key and its offset, in the order of the keys;
 * then their number. An entry is the translation in UTF-8, each word's gap and length, the number
 * of source units, and the links.
 */
public final class Memory {
  static final String FILE = "units.memory";
  static final String KIND = "memory";
  private static final int INDEX_BYTES = 2 * Long.BYTES;
  private static final int LONGEST_UNIT = 20_000;

  private final MappedFile file;
  private final int size;
  private final long index;
  private final Spelling spelling;
  private final FeatureVector zeros;

  /** Maps the memory of a model that has these features. */
  public Memory(Path directory, Spelling spelling, List<String> features) {
    this.file = MappedFile.open(directory.resolve(FILE), KIND);
    this.size = file.getInt(file.size() - Integer.BYTES);
    this.index = file.size() - Integer.BYTES - (long) size * INDEX_BYTES;
    this.spelling = spelling;
    this.zeros = new FeatureVector(features, new double[features.size()]);
  }

  /** Tells whether training saw a text as one unit. */
  public boolean has(String text) {
    return offsetOf(text) >= 0;
  }

  private long offsetOf(String text) {
    long key = text.length() > LONGEST_UNIT ? 0 : MemoryKey.of(text, spelling);
    for (int low = 0, high = size; low < high; ) {
      int middle = (low + high) >>> 1;
      long at = index + (long) middle * INDEX_BYTES;
      if (file.getLong(at) == key) {
        return file.getLong(at + Long.BYTES);
      } else if (file.getLong(at) < key) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return -1;
  }

  /**
   * Returns the translation that a sentence had, unless it lacks a term or a span that is asked
   * for.
   */
  public Optional<TranslatedSentence> recall(MaskedSentence source) {
    long offset = source.size() == 0 ? -1 : offsetOf(source.segment().text());
    if (offset < 0) {
      return Optional.empty();
    }
    ByteCursor in = ByteCursor.over(file).seek(offset);
    byte[] bytes = new byte[(int) in.number()];
    for (int i = 0; i < bytes.length; i++) {
      bytes[i] = file.getByte(in.position() + i);
    }
    String text = new String(bytes, StandardCharsets.UTF_8);
    int[] bounds = in.seek(in.position() + bytes.length).ints();
    boolean sameUnits = in.number() == source.size();
    Alignment links = tokenLinks(sameUnits ? in.ints() : new int[0], source);
    return obeys(text, source)
        ? Optional.of(present(text, bounds, links, source))
        : Optional.empty();
  }

  /**
   * The translator of the training text may have adapted an identifier, but the user has the last
   * word.
   */
  private static boolean obeys(String text, MaskedSentence source) {
    for (int unit = 0; unit < source.size(); unit++) {
      Protection span = source.protection(unit);
      String required =
          span != null && span.kind() == SpanKind.CUSTOM ? source.written(unit) : source.term(unit);
      if (required != null && !text.contains(required)) {
        return false;
      }
    }
    return true;
  }

  private static Alignment tokenLinks(int[] ends, MaskedSentence source) {
    Alignment.Builder links = new Alignment.Builder();
    for (int i = 0; i < ends.length; i += 2) {
      Span tokens = source.tokens(ends[i], ends[i] + 1);
      for (int token = tokens.start(); token < tokens.end(); token++) {
        links.link(token, ends[i + 1]);
      }
    }
    return links.build();
  }

  private TranslatedSentence present(
      String text, int[] bounds, Alignment links, MaskedSentence source) {
    List<String> words = new ArrayList<>();
    String[] gaps = new String[bounds.length / 2];
    boolean oneLine = source.segment().text().indexOf('\n') < 0;
    boolean laidOut = false;
    for (int word = 0, at = 0; word < gaps.length; word++) {
      String gap = text.substring(at, at + bounds[2 * word]);
      at += gap.length();
      words.add((word == 0 ? gap : "") + text.substring(at, at + bounds[2 * word + 1]));
      at += bounds[2 * word + 1];
      gaps[word] = oneLine && gap.contains("\n") ? " " : gap;
      laidOut |=
          word > 0 && (oneLine ? gaps[word].length() > 1 || gap.equals("\t") : gap.contains("\n"));
    }
    boolean free = !laidOut;
    Layout.Written written = Layout.write(words, gaps, source, links, word -> free);
    AnalyzedSentence sentence = source.segment().sentence();
    String rule = String.join(" ", sentence.words()) + " → " + String.join(" ", words);
    Step step =
        new Step(
            StepKind.MEMORY,
            rule,
            new Span(0, sentence.size()),
            new Span(0, words.size()),
            zeros,
            0,
            List.of());
    return new TranslatedSentence(
        written.text(), AnalyzedSentence.of(words), written.offsets(), 0, zeros, links, step);
  }
}
