package org.metataxis.cli;

import java.util.EnumSet;
import java.util.List;
import java.util.function.Function;
import org.metataxis.cli.parsers.Parsers;
import org.metataxis.core.io.ConlluFormatter;
import org.metataxis.core.io.PennFormatter;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Layer;
import org.metataxis.core.work.Progress;
import org.metataxis.language.pipeline.Analysis;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.language.pipeline.TextRules;
import org.metataxis.language.reading.sentences.SentenceSplitter;
import org.metataxis.language.trees.LazyParser;
import org.metataxis.parser.SegmentParser;
import org.metataxis.parser.TrainedParser;
import org.metataxis.parser.result.ParsedSentence;
import org.metataxis.parser.treebank.TreebankFormatter;

/**
 * How {@code parse} gets from text to trees.
 *
 * @param constituents whether it gives those too
 */
record ParsingRoute(
    String language,
    boolean constituents,
    Function<String, List<Span>> sentences,
    Function<Segment, Parsed> parse) {
  /** One sentence in both formats. */
  record Parsed(String conllu, String penn) {}

  static ParsingRoute trained(TrainedParser parser) {
    SegmentParser segments = new SegmentParser(parser);
    return new ParsingRoute(
        parser.language(),
        parser.hasConstituents(),
        segments::sentences,
        segment -> {
          ParsedSentence parsed = segments.parse(segment);
          return new Parsed(
              TreebankFormatter.format(parsed),
              parser.hasConstituents() ? PennFormatter.format(parsed.analyzed()) : "");
        });
  }

  /** Returns the route through a parser that is installed or fetched. */
  static ParsingRoute installed(String language, boolean constituents, Progress progress) {
    Analysis analysis =
        new Analysis(
            TextRules.plain(language),
            constituents ? EnumSet.allOf(Layer.class) : EnumSet.of(Layer.TAGS, Layer.DEPENDENCIES),
            new LazyParser(language, Parsers.installed(progress), progress, null),
            progress);
    return new ParsingRoute(
        language,
        constituents,
        new SentenceSplitter(language)::split,
        segment -> {
          AnalyzedSentence sentence = analysis.apply(segment).sentence();
          return new Parsed(
              ConlluFormatter.format(sentence, segment.unwrapped()),
              PennFormatter.format(sentence));
        });
  }
}
