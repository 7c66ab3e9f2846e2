package org.metataxis.chassis.corpus;

import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.Alignment;

/** A word-aligned sentence pair, with the questions that rule extraction asks of its links. */
public final class AlignedPair {
  private final EncodedSentence source;
  private final EncodedSentence target;
  private final Alignment alignment;
  private final int[][] targetsOf;
  private final int[][] sourcesOf;

  /** Indexes a pair's links from both sides. */
  public AlignedPair(EncodedSentence source, EncodedSentence target, Alignment alignment) {
    this.source = source;
    this.target = target;
    this.alignment = alignment;
    this.targetsOf = index(source.size(), alignment.size(), alignment::source, alignment::target);
    this.sourcesOf = index(target.size(), alignment.size(), alignment::target, alignment::source);
  }

  private static int[][] index(int words, int links, IntUnaryOperator from, IntUnaryOperator to) {
    int[][] index = new int[words][];
    Arrays.fill(index, IntArrays.EMPTY_ARRAY);
    for (int link = 0; link < links; link++) {
      int word = from.applyAsInt(link);
      index[word] = Arrays.copyOf(index[word], index[word].length + 1);
      index[word][index[word].length - 1] = to.applyAsInt(link);
    }
    return index;
  }

  /** Returns the source sentence. */
  public EncodedSentence source() {
    return source;
  }

  /** Returns the target sentence. */
  public EncodedSentence target() {
    return target;
  }

  /** Returns the links. */
  public Alignment alignment() {
    return alignment;
  }

  /** Returns the target positions linked to a source word, in order. Not a copy. */
  public int[] targetsOf(int sourceWord) {
    return targetsOf[sourceWord];
  }

  /** Returns the source positions linked to a target word, in order. Not a copy. */
  public int[] sourcesOf(int targetWord) {
    return sourcesOf[targetWord];
  }

  /**
   * Returns the smallest target span that holds all links of a source span; null if it has none.
   */
  public @Nullable Span projection(int start, int end) {
    int first = Integer.MAX_VALUE;
    int last = -1;
    for (int word = start; word < end; word++) {
      int[] targets = targetsOf[word];
      if (targets.length > 0) {
        first = Math.min(first, targets[0]);
        last = Math.max(last, targets[targets.length - 1]);
      }
    }
    return last < 0 ? null : new Span(first, last + 1);
  }

  /** Returns the projection of a source span if no link leaves the pair (Koehn et al. 2003). */
  public @Nullable Span consistentProjection(int start, int end) {
    Span projection = projection(start, end);
    if (projection == null) {
      return null;
    }
    for (int word = projection.start(); word < projection.end(); word++) {
      int[] sources = sourcesOf[word];
      if (sources.length > 0 && (sources[0] < start || sources[sources.length - 1] >= end)) {
        return null;
      }
    }
    return projection;
  }

  /** Returns a target span grown over at most {@code limit} unaligned words on each side. */
  public Span withUnaligned(Span span, int limit) {
    int start = span.start();
    int end = span.end();
    while (start > 0 && span.start() - start < limit && sourcesOf[start - 1].length == 0) {
      start--;
    }
    while (end < sourcesOf.length && end - span.end() < limit && sourcesOf[end].length == 0) {
      end++;
    }
    return new Span(start, end);
  }

  /** Returns a target span and every way to grow it over {@code limit} unaligned words a side. */
  public List<Span> extensions(Span span, int limit) {
    Span widest = withUnaligned(span, limit);
    List<Span> spans = new ArrayList<>();
    for (int start = span.start(); start >= widest.start(); start--) {
      for (int end = span.end(); end <= widest.end(); end++) {
        spans.add(new Span(start, end));
      }
    }
    return spans;
  }
}
