package org.metataxis.language.memory;

import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.Deflater;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.Bytes;
import org.metataxis.base.storage.PackedNumbers;
import org.metataxis.base.storage.TextHash;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.text.Alignment;
import org.metataxis.language.pipeline.MaskedSentence;
import org.metataxis.language.pipeline.TextRules;
import org.metataxis.language.reading.words.Spelling;
import org.metataxis.language.writing.spacing.Detokenizer;

/** Collects the units for a {@link Memory}, on one thread. */
public final class MemoryWriter {
  private final Spelling spelling;
  private final Detokenizer rules;
  private final LongArrayList keys = new LongArrayList();
  private final LongArrayList keysInContext = new LongArrayList();
  private final LongArrayList translations = new LongArrayList();

  /** Each as a {@link StoredUnit} without links, since bytes take least room. */
  private final List<byte[]> entries = new ArrayList<>();

  /**
   * The aligned corpus, with a pair for each that was added.
   *
   * @param known tells the pairs that the model may know
   */
  public record Corpus(
      List<int[]> sources,
      List<int[]> targets,
      List<Alignment> links,
      Vocabulary sourceWords,
      IntPredicate known) {}

  /** The pair that stands for a key, and the share of the key's pairs that have its translation. */
  private record Choice(long key, int pair, double share) {}

  /** Starts an empty memory. */
  public MemoryWriter(TextRules source, TextRules target) {
    spelling = source.spelling();
    rules = Detokenizer.forLanguage(target.language());
  }

  /** Adds the next pair of the corpus. */
  public void add(MaskedSentence source, MaskedSentence target) {
    RememberedUnit unit = RememberedUnit.of(source, target, rules);
    String text = source.segment().text();
    long key = MemoryKey.of(text, spelling);
    keys.add(key >>> Memory.KEY_SHIFT);
    keysInContext.add(MemoryKey.within(key, source.segment().context().key()) >>> Memory.KEY_SHIFT);
    translations.add(TextHash.of(unit.text()));
    entries.add(new StoredUnit(unit, text, IntArrays.EMPTY_ARRAY).bytes());
  }

  /**
   * Saves for each unit its most frequent translation, the first among equals. Where its
   * translations disagree, it saves the same for each of its contexts.
   */
  public void write(Path directory, Corpus corpus, boolean indexed) {
    int[] known = IntStream.range(0, keys.size()).filter(corpus.known).toArray();
    List<Choice> units = choices(known, keys);
    LongSet disputed = new LongOpenHashSet();
    units.stream().filter(unit -> unit.share < 1).forEach(unit -> disputed.add(unit.key));
    if (indexed) {
      StoredIndex.write(
          units.stream().map(unit -> corpus.sources.get(unit.pair)).toList(),
          corpus.sourceWords,
          directory);
    }
    units.addAll(
        choices(
            Arrays.stream(known)
                .filter(
                    pair ->
                        disputed.contains(keys.getLong(pair))
                            && keysInContext.getLong(pair) != keys.getLong(pair))
                .toArray(),
            keysInContext));
    int[] byKey = IntStream.range(0, units.size()).toArray();
    IntArrays.stableSort(byKey, (a, b) -> Long.compare(units.get(a).key, units.get(b).key));
    try (BinaryWriter out = new BinaryWriter(directory.resolve(Memory.FILE), Memory.KIND)) {
      LongArrayList blocks = LongArrayList.of(0);
      for (int from = 0; from < units.size(); from += Memory.BLOCK_UNITS) {
        writeDeflated(
            block(units.subList(from, Math.min(units.size(), from + Memory.BLOCK_UNITS)), corpus),
            out);
        blocks.add(out.position());
      }
      PackedNumbers.write(out, byKey.length, rank -> units.get(byKey[rank]).key);
      PackedNumbers.write(out, byKey.length, rank -> byKey[rank]);
      PackedNumbers.write(out, blocks.size(), blocks::getLong);
      out.putLong(blocks.topLong());
    }
  }

  /** Returns a choice for each key of some pairs, in the order of the corpus. */
  private List<Choice> choices(int[] pairs, LongArrayList keyOf) {
    int[] order = pairs.clone();
    IntArrays.stableSort(order, (a, b) -> Long.compare(keyOf.getLong(a), keyOf.getLong(b)));
    List<Choice> chosen = new ArrayList<>();
    for (int from = 0, to = 0; from < order.length; from = to) {
      long key = keyOf.getLong(order[from]);
      Long2IntOpenHashMap counts = new Long2IntOpenHashMap(2);
      for (; to < order.length && keyOf.getLong(order[to]) == key; to++) {
        counts.addTo(translations.getLong(order[to]), 1);
      }
      IntUnaryOperator votes = pair -> counts.get(translations.getLong(pair));
      int best =
          Arrays.stream(order, from, to)
              .reduce((a, b) -> votes.applyAsInt(b) > votes.applyAsInt(a) ? b : a)
              .orElseThrow();
      chosen.add(new Choice(key, best, (double) votes.applyAsInt(best) / (to - from)));
    }
    chosen.sort(Comparator.comparingInt(Choice::pair));
    return chosen;
  }

  private Bytes block(List<Choice> units, Corpus corpus) {
    Bytes block = new Bytes();
    for (Choice choice : units) {
      StoredUnit entry = StoredUnit.of(entries.get(choice.pair));
      byte[] unit =
          new StoredUnit(
                  entry.translation().with(corpus.links.get(choice.pair), choice.share),
                  entry.source(),
                  corpus.targets.get(choice.pair))
              .bytes();
      block.putNumber(unit.length);
      block.putBytes(unit, 0, unit.length);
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
