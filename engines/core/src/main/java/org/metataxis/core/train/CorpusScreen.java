package org.metataxis.core.train;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.metataxis.base.setting.Setting;
import org.metataxis.core.work.Progress;
import org.metataxis.files.corpus.HeldOutText;
import org.metataxis.files.corpus.SegmentPair;
import org.metataxis.language.pipeline.Segment;

/** Watches the pairs of a corpus for what spoils a model, and may drop them. For one thread. */
public final class CorpusScreen {
  private static final int BLOCK = 2000;
  private static final int STRETCHES_NAMED = 3;

  /** Shorter units are often the same in two languages, and often recur. */
  private static final int FEWEST_WORDS = 4;

  private static final int FEWEST_PAIRS = 50;
  private static final int MOST_REPEATS = 5;
  private static final int ONE_COPY_IN = 10;
  private static final int ONE_REPEAT_IN = 4;
  private static final int ONE_SEEN_IN = 5;

  private final boolean drops;
  private final Consumer<SegmentPair> next;
  private final List<SegmentPair> block = new ArrayList<>();
  private final Long2IntOpenHashMap pairCounts = new Long2IntOpenHashMap();
  private final LongSet sources = new LongOpenHashSet();
  private final List<String> stretches = new ArrayList<>();
  private String stretchStart = "";
  private long pairs;
  private long unrelated;
  private long copies;
  private long repeats;
  private long dropped;

  /** Prepares to hand pairs on, in order. */
  public CorpusScreen(boolean drops, Consumer<SegmentPair> next) {
    this.drops = drops;
    this.next = next;
  }

  /** Takes the next pair. Only if some may be dropped does it wait for those that follow. */
  public void add(SegmentPair pair) {
    if (!drops) {
      next.accept(pair);
    }
    block.add(pair);
    if (block.size() == 2 * BLOCK) {
      judge(BLOCK);
    }
  }

  /** Judges the first pairs of the block, with the rest as their context. */
  private void judge(int count) {
    BitSet bad =
        new LengthFit(lengths(SegmentPair::source), lengths(SegmentPair::target)).unrelated();
    for (int i = 0; i < count; i++) {
      SegmentPair pair = block.get(i);
      noteStretch(bad.get(i), pair.source().position());
      boolean spoils = isSpoiled(pair) || bad.get(i);
      pairs++;
      if (drops && spoils) {
        dropped++;
      } else {
        sources.add(hash(pair.source()));
        if (drops) {
          next.accept(pair);
        }
      }
    }
    block.subList(0, count).clear();
  }

  private int[] lengths(Function<SegmentPair, Segment> side) {
    return block.stream()
        .map(side)
        .mapToInt(one -> one.sentence().words().stream().mapToInt(CorpusScreen::width).sum())
        .toArray();
  }

  /** An ideograph says about as much as three letters. */
  private static int width(String word) {
    return word.length() * (!word.isEmpty() && Character.isIdeographic(word.charAt(0)) ? 3 : 1);
  }

  private void noteStretch(boolean inside, String position) {
    if (!inside) {
      stretchStart = "";
      return;
    }
    unrelated++;
    if (stretchStart.isEmpty()) {
      stretchStart = position;
    } else {
      stretches.remove(stretches.size() - 1);
    }
    String file = stretchStart.substring(0, stretchStart.lastIndexOf(", ") + 1);
    stretches.add(
        stretchStart
            + " to "
            + (position.startsWith(file) ? position.substring(file.length()).strip() : position));
  }

  private boolean isSpoiled(SegmentPair pair) {
    if (isShort(pair.source())) {
      return false;
    }
    boolean copy = letters(pair.source()).equals(letters(pair.target()));
    boolean repeat =
        pairCounts.addTo(31 * hash(pair.source()) + hash(pair.target()), 1) >= MOST_REPEATS;
    copies += copy ? 1 : 0;
    repeats += repeat ? 1 : 0;
    return copy || repeat;
  }

  private static boolean isShort(Segment side) {
    return side.sentence().words().stream()
            .filter(word -> !word.isEmpty() && Character.isLetter(word.charAt(0)))
            .count()
        < FEWEST_WORDS;
  }

  private static String letters(Segment side) {
    return String.join("", side.sentence().words());
  }

  private static long hash(Segment side) {
    long hash = 0;
    for (String word : side.sentence().words()) {
      hash = HashCommon.murmurHash3(hash + word.hashCode());
    }
    return hash;
  }

  /** Hands on what is left, and reports. */
  public void finish(Progress progress) {
    judge(block.size());
    String fix = drops ? "" : ". " + Setting.OPTION + " drop-bad-pairs=true drops them";
    if (unrelated > 0) {
      String more = stretches.size() > STRETCHES_NAMED ? "; and more" : "";
      progress.warn(
          "The sides of "
              + unrelated
              + " pairs seem not to translate each other, as when a line has slipped: "
              + String.join("; ", stretches.subList(0, Math.min(STRETCHES_NAMED, stretches.size())))
              + more
              + fix);
    }
    if (copies >= FEWEST_PAIRS && copies * ONE_COPY_IN > pairs) {
      progress.warn(
          copies
              + " of "
              + pairs
              + " pairs are untranslated: their target is a copy of their source"
              + fix);
    }
    if (repeats >= FEWEST_PAIRS && repeats * ONE_REPEAT_IN > pairs) {
      progress.warn(
          repeats
              + " of "
              + pairs
              + " pairs repeat one that has come "
              + MOST_REPEATS
              + " times already"
              + fix);
    }
    if (drops) {
      progress.note(
          "Dropped "
              + dropped
              + " of "
              + pairs
              + " pairs: "
              + unrelated
              + " unrelated, "
              + copies
              + " untranslated and "
              + repeats
              + " repeated");
    }
  }

  /** Returns held-out text, after warning of and perhaps dropping what the corpus has too. */
  public HeldOutText unseen(HeldOutText text, Progress progress) {
    int size = text.sources().size();
    int[] fresh =
        IntStream.range(0, size)
            .filter(
                i ->
                    isShort(text.sources().get(i))
                        || !sources.contains(hash(text.sources().get(i))))
            .toArray();
    boolean prunes = drops && fresh.length > 0;
    if ((size - fresh.length) * ONE_SEEN_IN > size || (prunes && fresh.length < size)) {
      progress.warn(
          (size - fresh.length)
              + " of "
              + size
              + " development sentences are in the training text"
              + (prunes
                  ? ", and are left out"
                  : ", so tuning will trust long phrases too much. Tune on other text"));
    }
    return prunes
        ? new HeldOutText(
            Arrays.stream(fresh).mapToObj(text.sources()::get).toList(),
            Arrays.stream(fresh).mapToObj(text.references()::get).toList())
        : text;
  }
}
