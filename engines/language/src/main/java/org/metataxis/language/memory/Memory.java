package org.metataxis.language.memory;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.zip.InflaterInputStream;
import org.metataxis.base.storage.ByteCursor;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.base.storage.PackedLinks;
import org.metataxis.base.storage.PackedNumbers;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.language.pipeline.MaskedSentence;
import org.metataxis.language.reading.words.Spelling;
import org.metataxis.language.spans.Protection;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.writing.SourceLayout;

/**
 * The units that training saw, with their translations. Safe to share among threads.
 *
 * <p>The file holds the units in the order of the corpus, deflated in blocks. Then come three
 * arrays: the keys in order, the number of each key's unit, and where each block starts; and last,
 * where the arrays do. A unit is its length, the translation in UTF-8, each word's gap and length,
 * the number of source slots, and the links.
 */
public final class Memory {
  static final String FILE = "units.memory";
  static final String KIND = "memory";
  static final int BLOCK_UNITS = 128;

  /** The bits of a key that are not stored. */
  static final int KEY_SHIFT = 8;

  private static final int LONGEST_UNIT = 20_000;

  private final MappedFile file;
  private final PackedNumbers keys;
  private final PackedNumbers units;
  private final PackedNumbers blocks;
  private final Spelling spelling;
  private final FeatureVector zeros;

  /** Maps the memory of a model that has these features. */
  public Memory(MappedDirectory directory, Spelling spelling, List<String> features) {
    this.file = directory.map(FILE, KIND);
    this.keys = new PackedNumbers(file, file.getLong(file.size() - Long.BYTES));
    this.units = keys.next();
    this.blocks = units.next();
    this.spelling = spelling;
    this.zeros = new FeatureVector(features, new double[features.size()]);
  }

  /** Tells whether training saw a text as one unit. */
  public boolean has(String text) {
    return unitOf(text) >= 0;
  }

  private int unitOf(String text) {
    long key = text.length() > LONGEST_UNIT ? 0 : MemoryKey.of(text, spelling) >>> KEY_SHIFT;
    int rank = keys.firstAtLeast(0, keys.size(), key);
    return rank < keys.size() && keys.get(rank) == key ? units.getInt(rank) : -1;
  }

  private byte[] block(int number) {
    long start = blocks.get(number);
    byte[] deflated = file.getBytes(start, (int) (blocks.get(number + 1) - start));
    try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(deflated))) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException("The model's memory is damaged", e);
    }
  }

  /**
   * Returns the translation that a sentence had, unless it lacks a term or a span that is asked
   * for.
   */
  public Optional<TranslatedSentence> recall(MaskedSentence source) {
    int unit = source.size() == 0 ? -1 : unitOf(source.segment().text());
    if (unit < 0) {
      return Optional.empty();
    }
    byte[] block = block(unit / BLOCK_UNITS);
    ByteCursor in = ByteCursor.over(block);
    for (int before = unit % BLOCK_UNITS; before > 0; before--) {
      long length = in.number();
      in.seek(in.position() + length);
    }
    in.number();
    int bytes = (int) in.number();
    String text = new String(block, (int) in.position(), bytes, StandardCharsets.UTF_8);
    int[] bounds = in.seek(in.position() + bytes).ints();
    boolean sameSlots = in.number() == source.size();
    Alignment links =
        tokenLinks(
            sameSlots ? PackedLinks.pack(PackedLinks.expand(in.ints())) : new int[0], source);
    return obeys(text, source)
        ? Optional.of(present(text, bounds, links, source))
        : Optional.empty();
  }

  /**
   * The translator of the training text may have adapted an identifier, but the user has the last
   * word.
   */
  private static boolean obeys(String text, MaskedSentence source) {
    for (int slot = 0; slot < source.size(); slot++) {
      Protection span = source.protection(slot);
      String required =
          span != null && span.kind() == SpanKind.CUSTOM ? source.written(slot) : source.term(slot);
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
    SourceLayout.Written written = SourceLayout.write(words, gaps, source, links, word -> free);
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
