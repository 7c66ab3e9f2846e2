package org.metataxis.core.learn;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.Literals;
import org.metataxis.chassis.search.Rule;
import org.metataxis.core.result.Span;
import org.metataxis.language.memory.KnownPair;
import org.metataxis.language.memory.Overlap;

/**
 * Makes a {@link Frame} from a part of a known pair, given the words that the sentence shares with
 * it. The translations of the other words are taken out, and what the sentence has in their place
 * becomes a variable (Koehn and Senellart 2010, section 3).
 */
final class FrameDraft {
  private static final int GONE = -1;
  private static final int MOST_GAPS = 6;
  private static final int LONGEST_GAP = 25;

  private final Precedent from;
  private final AlignedPair pair;
  private final Span span;
  private final Span known;
  private final Span target;

  /** For each word of the known source, the word of the sentence that it stands for. */
  private final int[] partners;

  private final BitSet removed = new BitSet();
  private final List<Span> gaps = new ArrayList<>();

  /** For each gap, the target position before which its variable goes. */
  private final IntArrayList places = new IntArrayList();

  /**
   * Takes a span of the sentence, one of the known source, and one of its translation that holds
   * all links of that.
   */
  FrameDraft(Precedent from, Span span, Span known, Span target) {
    this.from = from;
    this.pair = from.pair();
    this.span = span;
    this.known = known;
    this.target = target;
    partners = new int[pair.source().size()];
    Arrays.fill(partners, GONE);
  }

  /** Keeps the translation of a run of shared words, as far as it lies in the spans. */
  FrameDraft keep(Overlap.Run run) {
    for (int word = Math.max(run.knownStart(), known.start());
        word < Math.min(run.knownEnd(), known.end());
        word++) {
      partners[word] = word - run.knownStart() + run.start();
    }
    return this;
  }

  /** What becomes of the unlinked words, such as articles, before a word that is taken out. */
  enum Particles {
    STAY,
    STAY_BEFORE_A_GAP,
    GO
  }

  /** Returns the frame, unless nothing is left of it or it is too large. */
  Optional<Frame> finish(Particles particles, boolean isWhole) {
    removeChanged();
    IntArrayList positions = new IntArrayList();
    int knownAfter = known.start();
    int after = span.start();
    for (int word = known.start(); word <= known.end(); word++) {
      int partner = word == known.end() ? span.end() : partners[word];
      if (partner != GONE) {
        replace(new Span(knownAfter, word), new Span(after, partner), particles);
        positions.add(partner);
        knownAfter = word + 1;
        after = partner + 1;
      }
    }
    positions.popInt();
    boolean fits =
        !positions.isEmpty()
            && gaps.size() <= MOST_GAPS
            && gaps.stream().allMatch(gap -> gap.length() <= LONGEST_GAP)
            && target.length() + gaps.size() < Rule.MAX_SYMBOLS
            && keepsItsNumbers()
            && IntStream.range(known.start(), known.end()).noneMatch(this::isLost);
    return fits
        ? Optional.of(frame(positions, isWhole)).filter(frame -> !frame.links().isEmpty())
        : Optional.empty();
  }

  /**
   * Tells a shared content word that the known translation leaves out, and that can be no part of a
   * neighbour's translation.
   */
  private boolean isLost(int word) {
    return partners[word] != GONE
        && isUnlinkedContent(word)
        && IntStream.of(word - 1, word + 1)
            .noneMatch(
                at ->
                    at >= known.start()
                        && at < known.end()
                        && KnownPair.isWord(from.example().sourceKeys().get(at))
                        && pair.targetsOf(at).length > 0);
  }

  private boolean isUnlinkedContent(int word) {
    return pair.targetsOf(word).length == 0 && from.isContent().test(word);
  }

  /** A number that the aligner has linked wrongly must neither stay nor go against its source. */
  private boolean keepsItsNumbers() {
    List<String> sources = from.example().sourceKeys();
    List<String> targets = from.example().targetKeys();
    for (int word = 0; word < sources.size(); word++) {
      String key = sources.get(word);
      if (Literals.isNumber(key) && targets.contains(key)) {
        boolean isKept =
            IntStream.range(known.start(), known.end())
                .anyMatch(at -> partners[at] != GONE && sources.get(at).equals(key));
        boolean isWritten =
            IntStream.range(target.start(), target.end())
                .anyMatch(at -> !removed.get(at) && targets.get(at).equals(key));
        if (isKept != isWritten) {
          return false;
        }
      }
    }
    return true;
  }

  /**
   * A shared word goes too if its translation is also that of a changed one, as in a compound. That
   * may be so, too, beside a changed content word that has no link.
   */
  private void removeChanged() {
    IntArrayList open = new IntArrayList();
    for (int word = known.start(); word < known.end(); word++) {
      if (partners[word] == GONE) {
        open.add(word);
      }
    }
    for (int word : open.toIntArray()) {
      if (isUnlinkedContent(word)) {
        IntStream.of(word - 1, word + 1)
            .filter(at -> at >= known.start() && at < known.end())
            .forEach(
                at -> {
                  partners[at] = GONE;
                  open.add(at);
                });
      }
    }
    while (!open.isEmpty()) {
      for (int translation : pair.targetsOf(open.popInt())) {
        removed.set(translation);
        for (int other : pair.sourcesOf(translation)) {
          if (partners[other] != GONE) {
            partners[other] = GONE;
            open.add(other);
          }
        }
      }
    }
  }

  /** The variable takes the place of the longest stretch that is taken out. */
  private void replace(Span old, Span fresh, Particles particles) {
    if (old.length() == 0 && fresh.length() == 0) {
      return;
    }
    boolean withParticles =
        particles == Particles.GO
            || (particles == Particles.STAY_BEFORE_A_GAP && fresh.length() == 0);
    BitSet own = new BitSet();
    for (int word = old.start(); word < old.end(); word++) {
      Arrays.stream(pair.targetsOf(word)).forEach(own::set);
    }
    for (int word : own.stream().toArray()) {
      int start = word;
      while (start > target.start() && pair.sourcesOf(start - 1).length == 0) {
        start--;
      }
      if (withParticles || (start > 0 && own.get(start - 1))) {
        own.set(start, word);
      }
    }
    removed.or(own);
    if (fresh.length() > 0) {
      gaps.add(fresh);
      places.add(own.isEmpty() ? placeAfter(old.start()) : longestRun(own));
    }
  }

  private int placeAfter(int knownEnd) {
    for (int word = knownEnd - 1; word >= known.start(); word--) {
      int[] translations = pair.targetsOf(word);
      if (translations.length > 0) {
        return translations[translations.length - 1] + 1;
      }
    }
    return target.start();
  }

  private static int longestRun(BitSet words) {
    int best = words.nextSetBit(0);
    for (int start = best; start >= 0; start = words.nextSetBit(words.nextClearBit(start))) {
      best = words.nextClearBit(start) - start > words.nextClearBit(best) - best ? start : best;
    }
    return best;
  }

  private Frame frame(IntList positions, boolean isWhole) {
    IntArrayList origins = new IntArrayList();
    IntArrayList links = new IntArrayList();
    for (int word = target.start(); word <= target.end(); word++) {
      for (int gap = 0; gap < gaps.size(); gap++) {
        if (places.getInt(gap) == word) {
          origins.add(Rule.variable(gap));
        }
      }
      if (word < target.end() && !removed.get(word)) {
        for (int source : pair.sourcesOf(word)) {
          links.add(Rule.link(positions.indexOf(partners[source]), origins.size()));
        }
        origins.add(word);
      }
    }
    return new Frame(from, span, gaps, positions, origins, links, isWhole);
  }
}
