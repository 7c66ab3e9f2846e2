package org.metataxis.core.learn;

import java.util.List;
import java.util.function.Supplier;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.align.PairAligner;
import org.metataxis.core.result.NearMatch;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.SentencePair;
import org.metataxis.files.corpus.SegmentPair;
import org.metataxis.language.memory.KnownPair;
import org.metataxis.language.memory.MemoryKey;
import org.metataxis.language.memory.RememberedUnit;
import org.metataxis.language.pipeline.Analysis;
import org.metataxis.language.pipeline.MaskedPair;
import org.metataxis.language.pipeline.MaskedSentence;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.language.writing.spacing.Detokenizer;

/**
 * Reads a further pair as training read those of a model. Safe to share among threads.
 *
 * @param aligner gives the model's, which takes a moment to set up
 */
public record PairReading(Analysis sources, Analysis targets, Supplier<PairAligner> aligner) {
  /** Training leaves out a pair with a longer side. Here it is still remembered whole. */
  private static final int MOST_ALIGNED_WORDS = 250;

  record Read(KnownPair example, RememberedUnit translation) {}

  /** Returns the {@linkplain KnownPair#key keys} of a sentence's slots. */
  public static List<String> keys(AnalyzedSentence masked) {
    return masked.words().stream().map(KnownPair::key).toList();
  }

  long key(String source) {
    return MemoryKey.of(source, sources.rules().spelling());
  }

  List<String> sourceKeys(Segment source) {
    return keys(masked(source, sources).masked());
  }

  /** Returns a pair with its links. */
  public KnownPair example(SegmentPair pair) {
    return of(pair).example;
  }

  Read of(SegmentPair pair) {
    MaskedSentence source = masked(pair.source(), sources);
    MaskedSentence target = masked(pair.target(), targets);
    MaskedPair masked = new MaskedPair(source, target);
    SentencePair words = masked.sentences(null);
    List<String> targetKeys = folded(words.target());
    boolean aligned =
        Math.min(source.size(), target.size()) > 0
            && Math.max(source.size(), target.size()) <= MOST_ALIGNED_WORDS;
    Alignment links =
        aligned
            ? MaskedPair.withTwins(
                aligner.get().align(folded(words.source()), targetKeys), masked.twins())
            : new Alignment.Builder().build();
    RememberedUnit unit =
        RememberedUnit.of(source, target, Detokenizer.forLanguage(targets.language()))
            .with(links, 1);
    return new Read(
        new KnownPair(
            pair.source().text(),
            unit.text(),
            keys(words.source()),
            targetKeys,
            unit.words(),
            links,
            NearMatch.Origin.PROJECT),
        unit);
  }

  private static MaskedSentence masked(Segment side, Analysis analysis) {
    return MaskedPair.side(analysis.words(side), analysis.rules(), false);
  }

  private static List<String> folded(AnalyzedSentence sentence) {
    return sentence.words().stream().map(Vocabulary::fold).toList();
  }
}
