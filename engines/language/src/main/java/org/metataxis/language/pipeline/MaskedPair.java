package org.metataxis.language.pipeline;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.SentencePair;
import org.metataxis.language.spans.PrintfCodes;
import org.metataxis.language.spans.Protection;
import org.metataxis.language.spans.SpanKind;

/**
 * A training pair as the model sees it. A protected span becomes a typed token only together with
 * its twin on the other side; one that the translator changed stays an ordinary word.
 */
public final class MaskedPair {
  private final MaskedSentence source;
  private final MaskedSentence target;
  private final @Nullable SpanKind[] sourceKinds;
  private final @Nullable SpanKind[] targetKinds;
  private final Alignment.Builder twins = new Alignment.Builder();

  /** Finds the twins of two sides. */
  public MaskedPair(MaskedSentence source, MaskedSentence target) {
    this.source = source;
    this.target = target;
    sourceKinds = new SpanKind[source.size()];
    targetKinds = new SpanKind[target.size()];
    Map<String, IntArrayFIFOQueue> waiting = new HashMap<>();
    String[] names = names(target);
    for (int slot = 0; slot < names.length; slot++) {
      if (!names[slot].isEmpty()) {
        waiting.computeIfAbsent(names[slot], name -> new IntArrayFIFOQueue()).enqueue(slot);
      }
    }
    names = names(source);
    for (int slot = 0; slot < names.length; slot++) {
      Protection span = source.protection(slot);
      IntArrayFIFOQueue alike = waiting.get(names[slot]);
      if (span != null && alike != null && !alike.isEmpty()) {
        int twin = alike.dequeueInt();
        sourceKinds[slot] = span.kind();
        targetKinds[twin] = span.kind();
        twins.link(slot, twin);
      }
    }
  }

  /** Masks the sides of a pair. Training obeys no terms, and given links count whole tokens. */
  public static MaskedSentence side(Segment segment, TextRules rules, boolean linked) {
    Segment own = segment;
    if (linked && !segment.protections().isEmpty()) {
      Set<Span> tokens = Set.copyOf(segment.located().places());
      own =
          segment.withProtections(
              segment.protections().stream()
                  .filter(span -> tokens.contains(new Span(span.start(), span.end())))
                  .toList());
    }
    return MaskedSentence.of(own, List.of(), rules);
  }

  /** Returns what each span is known by, a printf code by its number; nothing for other slots. */
  private static String[] names(MaskedSentence sentence) {
    String[] names = new String[sentence.size()];
    int before = 0;
    for (int slot = 0; slot < names.length; slot++) {
      Protection span = sentence.protection(slot);
      names[slot] = span == null ? "" : sentence.written(slot);
      if (span != null && span.kind() == SpanKind.PRINTF) {
        names[slot] = PrintfCodes.numbered(sentence.written(slot), before);
        before += PrintfCodes.arguments(sentence.written(slot));
      }
    }
    return names;
  }

  /** Returns the source. */
  public MaskedSentence source() {
    return source;
  }

  /** Returns its translation. */
  public MaskedSentence target() {
    return target;
  }

  /** Returns both sides, with a typed token for each twin. */
  public SentencePair sentences(@Nullable Alignment links) {
    return new SentencePair(
        source.masked(slot -> sourceKinds[slot]), target.masked(slot -> targetKinds[slot]), links);
  }

  /** Returns the links between the twins. */
  public Alignment twins() {
    return twins.build();
  }

  /** Returns some links with each twin linked to its own, and to nothing else. */
  public static Alignment withTwins(Alignment links, Alignment twins) {
    Alignment.Builder all = new Alignment.Builder();
    BitSet sources = new BitSet();
    BitSet targets = new BitSet();
    for (int twin = 0; twin < twins.size(); twin++) {
      sources.set(twins.source(twin));
      targets.set(twins.target(twin));
      all.link(twins.source(twin), twins.target(twin));
    }
    for (int link = 0; link < links.size(); link++) {
      if (!sources.get(links.source(link)) && !targets.get(links.target(link))) {
        all.link(links.source(link), links.target(link));
      }
    }
    return all.build();
  }
}
