package org.metataxis.language.memory;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.Bytes;
import org.metataxis.base.storage.PackedLinks;
import org.metataxis.base.storage.PackedNumbers;
import org.metataxis.base.storage.TextHash;
import org.metataxis.core.text.Alignment;
import org.metataxis.language.pipeline.MaskedSentence;
import org.metataxis.language.pipeline.TextRules;
import org.metataxis.language.reading.words.ListMarks;
import org.metataxis.language.reading.words.Spelling;
import org.metataxis.language.writing.spacing.Detokenizer;

/** Collects the units for a {@link Memory}, on one thread. */
public final class MemoryWriter {
  private final Spelling spelling;
  private final Detokenizer rules;
  private final LongArrayList keys = new LongArrayList();
  private final LongArrayList translations = new LongArrayList();
  private final List<byte[]> entries = new ArrayList<>();

  /** Starts an empty memory. */
  public MemoryWriter(TextRules source, TextRules target) {
    spelling = source.spelling();
    rules = Detokenizer.forLanguage(target.language());
  }

  /** Adds the next pair of the corpus. */
  public void add(MaskedSentence source, MaskedSentence target) {
    List<String> words = IntStream.range(0, target.size()).mapToObj(target::written).toList();
    boolean ownMark = ListMarks.end(source.segment().text()) == 0;
    Detokenizer.Joined joined =
        target.gapBefore(0) == null ? rules.join(words) : asWritten(target, words, ownMark);
    int[] bounds = new int[2 * words.size()];
    int reached = 0;
    for (int word = 0; word < words.size(); word++) {
      bounds[2 * word] = joined.starts().getInt(word) - reached;
      bounds[2 * word + 1] = words.get(word).length();
      reached = joined.starts().getInt(word) + words.get(word).length();
    }
    Bytes entry = new Bytes();
    byte[] text = joined.text().getBytes(StandardCharsets.UTF_8);
    entry.putNumber(text.length);
    entry.putBytes(text, 0, text.length);
    entry.putInts(bounds, bounds.length);
    entry.putNumber(source.size());
    keys.add(MemoryKey.of(source.segment().text(), spelling) >>> Memory.KEY_SHIFT);
    translations.add(TextHash.of(joined.text()));
    entries.add(entry.toArray());
  }

  /** What looks like a list mark in the translation alone is part of it, as in "3. Mai". */
  private static Detokenizer.Joined asWritten(
      MaskedSentence target, List<String> words, boolean ownMark) {
    StringBuilder text = new StringBuilder();
    IntList starts = new IntArrayList();
    for (int word = 0; word < words.size(); word++) {
      String gap = Objects.requireNonNull(target.gapBefore(word));
      starts.add(text.append(word > 0 ? gap : ownMark ? gap.stripLeading() : "").length());
      text.append(words.get(word));
    }
    return new Detokenizer.Joined(text.toString(), starts);
  }

  /** Saves for each unit its most frequent translation, the first among equals. */
  public void write(Path directory, List<Alignment> links) {
    int[] order = IntStream.range(0, keys.size()).toArray();
    IntArrays.stableSort(order, (a, b) -> Long.compare(keys.getLong(a), keys.getLong(b)));
    IntArrayList chosen = new IntArrayList();
    for (int from = 0, to = 0; from < order.length; from = to) {
      Long2IntOpenHashMap counts = new Long2IntOpenHashMap(2);
      for (; to < order.length && keys.getLong(order[to]) == keys.getLong(order[from]); to++) {
        counts.addTo(translations.getLong(order[to]), 1);
      }
      chosen.add(
          Arrays.stream(order, from, to)
              .reduce(
                  (a, b) ->
                      counts.get(translations.getLong(b)) > counts.get(translations.getLong(a))
                          ? b
                          : a)
              .orElseThrow());
    }
    int[] inCorpusOrder = chosen.intStream().sorted().toArray();
    try (BinaryWriter out = new BinaryWriter(directory.resolve(Memory.FILE), Memory.KIND)) {
      LongArrayList blocks = LongArrayList.of(0);
      for (int from = 0; from < inCorpusOrder.length; from += Memory.BLOCK_UNITS) {
        int to = Math.min(inCorpusOrder.length, from + Memory.BLOCK_UNITS);
        writeDeflated(block(Arrays.copyOfRange(inCorpusOrder, from, to), links), out);
        blocks.add(out.position());
      }
      PackedNumbers.write(out, chosen.size(), rank -> keys.getLong(chosen.getInt(rank)));
      PackedNumbers.write(
          out, chosen.size(), rank -> Arrays.binarySearch(inCorpusOrder, chosen.getInt(rank)));
      PackedNumbers.write(out, blocks.size(), blocks::getLong);
      out.putLong(blocks.topLong());
    }
  }

  private Bytes block(int[] pairs, List<Alignment> links) {
    Bytes block = new Bytes();
    for (int pair : pairs) {
      Bytes unit = new Bytes();
      unit.putBytes(entries.get(pair), 0, entries.get(pair).length);
      int[] steps = PackedLinks.shrink(links.get(pair));
      unit.putInts(steps, steps.length);
      block.putNumber(unit.size());
      block.putBytes(unit.array(), 0, unit.size());
    }
    return block;
  }

  private static void writeDeflated(Bytes block, BinaryWriter out) {
    Deflater deflater = new Deflater();
    deflater.setInput(block.array(), 0, block.size());
    deflater.finish();
    byte[] buffer = new byte[1 << 14];
    while (!deflater.finished()) {
      out.putBytes(buffer, deflater.deflate(buffer));
    }
    deflater.end();
  }
}
