package org.metataxis.files.corpus;

import java.util.ArrayList;
import java.util.List;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.io.ParallelText;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.core.work.Progress;
import org.metataxis.language.pipeline.Analysis;
import org.metataxis.language.pipeline.Segment;

/**
 * The text that a model is tuned on.
 *
 * @param sources the sentences, analyzed
 * @param references for each of them, each of its translations as words
 */
public record HeldOutText(List<Segment> sources, List<List<Segment>> references) {
  /** Reads it, and parses the sentences that need it. */
  public static HeldOutText read(
      ParallelText text, PairAnalysis analysis, TreeRepair.Tally repairs) {
    HeldOutText raw =
        text.isPaired() ? ofCorpus(text, analysis, repairs) : ofFiles(text, analysis, repairs);
    Analysis source = analysis.source();
    boolean slow = !raw.sources.stream().map(Segment::sentence).allMatch(source::isReady);
    Progress progress = slow ? analysis.progress() : Progress.SILENT;
    progress.begin("Parsing " + text.source(), raw.sources.size());
    return new HeldOutText(
        analysis
            .workers()
            .map(
                raw.sources,
                segment -> {
                  progress.advance(1);
                  return source.apply(segment);
                }),
        raw.references);
  }

  private static HeldOutText ofCorpus(
      ParallelText text, PairAnalysis analysis, TreeRepair.Tally repairs) {
    List<Segment> sources = new ArrayList<>();
    List<List<Segment>> references = new ArrayList<>();
    try (PairReader pairs =
        text.open(
            analysis.source().language(),
            analysis.target().language(),
            repairs,
            analysis.progress())) {
      for (SentencePair pair = pairs.next(); pair != null; pair = pairs.next()) {
        if (pair.source().size() > 0 && pair.target().size() > 0) {
          SegmentPair both = SegmentPair.of(pair, pairs).plain(analysis.source().rules().edition());
          sources.add(both.source());
          references.add(List.of(both.target()));
        }
      }
    }
    requireSome(sources, text);
    return new HeldOutText(sources, references);
  }

  private static HeldOutText ofFiles(
      ParallelText text, PairAnalysis analysis, TreeRepair.Tally repairs) {
    List<Segment> sources = all(text.openSource(analysis.source().language(), repairs));
    while (!sources.isEmpty() && isBlank(sources.get(sources.size() - 1))) {
      sources.remove(sources.size() - 1);
    }
    requireSome(sources, text);
    ReadOptions reading = text.reading(analysis.target().language());
    List<List<Segment>> references =
        References.read(
            text.targets(),
            file -> all(SentenceReader.open(file, reading, repairs)),
            HeldOutText::isBlank,
            text.source(),
            sources.size());
    HeldOutText plain = new HeldOutText(new ArrayList<>(), new ArrayList<>());
    for (int i = 0; i < sources.size(); i++) {
      Segment source = sources.get(i);
      List<SegmentPair> pairs =
          references.get(i).stream()
              .map(
                  one ->
                      new SegmentPair(source, one, null).plain(analysis.source().rules().edition()))
              .toList();
      plain.sources.add(pairs.isEmpty() ? source : pairs.get(0).source());
      plain.references.add(pairs.stream().map(SegmentPair::target).toList());
    }
    return plain;
  }

  private static void requireSome(List<Segment> sources, ParallelText text) {
    if (sources.isEmpty()) {
      throw new BadInputException(text.source(), "has no sentences to tune on");
    }
  }

  private static boolean isBlank(Segment segment) {
    return segment.sentence().size() == 0;
  }

  private static List<Segment> all(SentenceReader reader) {
    try (reader) {
      List<Segment> segments = new ArrayList<>();
      for (AnalyzedSentence next = reader.next(); next != null; next = reader.next()) {
        segments.add(Segment.of(next, reader.position()));
      }
      return segments;
    }
  }
}
