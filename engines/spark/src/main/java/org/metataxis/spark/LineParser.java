package org.metataxis.spark;

import java.util.EnumSet;
import java.util.function.Consumer;
import org.metataxis.core.io.ConlluFormatter;
import org.metataxis.core.io.PennFormatter;
import org.metataxis.core.parse.Parser;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Layer;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.language.trees.ClassPathParsers;
import org.metataxis.parser.SegmentParser;
import org.metataxis.parser.TrainedParser;
import org.metataxis.parser.result.ParsedSentence;
import org.metataxis.parser.treebank.TreebankFormatter;

/** Gives a line its trees, on an executor. */
interface LineParser {
  /** A sentence in both formats. */
  record Trees(String conllu, String penn) {}

  Trees parse(AnalyzedSentence words, String line, String position, Consumer<String> warnings);

  /** Returns a parser that was trained on a treebank. */
  static LineParser of(TrainedParser parser) {
    SegmentParser segments = new SegmentParser(parser);
    return (words, line, position, warnings) -> {
      ParsedSentence parsed =
          segments.parse(
              words.raw() == null ? Segment.of(words, position) : Segment.of(line, position));
      return new Trees(
          TreebankFormatter.format(parsed),
          parser.hasConstituents() ? PennFormatter.format(parsed.analyzed()) : "");
    };
  }

  /** Returns a parser of the class path. */
  static LineParser ofClassPath(String language) {
    Parser parser = ClassPathParsers.ofCaller().open(language).orElseThrow();
    return (words, line, position, warnings) -> {
      AnalyzedSentence sentence =
          words.size() == 0
              ? words
              : parser.parse(
                  words,
                  EnumSet.allOf(Layer.class),
                  warning -> warnings.accept(position + ": " + warning));
      return new Trees(ConlluFormatter.format(sentence, line), PennFormatter.format(sentence));
    };
  }
}
