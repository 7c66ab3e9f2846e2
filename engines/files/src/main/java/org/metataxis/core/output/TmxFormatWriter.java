package org.metataxis.core.output;

import java.io.Writer;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.files.corpus.format.TmxWriter;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.markup.MarkupTransfer;
import org.metataxis.language.pipeline.PipelineResult;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.language.writing.spacing.Detokenizer;

/** A translation memory in TMX, with a unit for each sentence that has a translation. */
final class TmxFormatWriter implements FormatWriter {
  private final TmxWriter tmx;
  private final Detokenizer detokenizer;
  private @Nullable MarkedText unit;
  private int reached;

  TmxFormatWriter(Writer out, FormatContext context) {
    tmx = new TmxWriter(out, context.sourceLanguage(), context.targetLanguage());
    detokenizer = Detokenizer.forLanguage(context.sourceLanguage());
  }

  @Override
  public void unit(MarkedText next) {
    unit = next;
    reached = 0;
  }

  @Override
  public void space(String text) {
    reached += text.length();
  }

  @Override
  public void write(PipelineResult sentence) {
    Span place = new Span(reached, reached + sentence.segment().text().length());
    reached = place.end();
    if (unit != null && place.end() > unit.text().length()) {
      unit = null;
    }
    if (sentence.failure() == null && sentence.source().size() > 0) {
      if (unit == null) {
        tmx.unit(asWritten(sentence.segment()), sentence.text());
      } else {
        writeMarked(unit.slice(place), sentence);
      }
    }
  }

  private void writeMarked(MarkedText source, PipelineResult sentence) {
    MarkupTransfer carrier = new MarkupTransfer(source);
    Span all = new Span(0, source.text().length());
    carrier.translated(all, sentence.segment()::located, 0, sentence.translations().get(0));
    tmx.unit(source, new MarkedText(sentence.text(), carrier.placed(), List.of()));
  }

  /** A memory is matched against real text, so a sentence that came as tokens is joined again. */
  private String asWritten(Segment segment) {
    AnalyzedSentence given = segment.sentence();
    return given.raw() == null && segment.text().equals(String.join(" ", given.words()))
        ? detokenizer.join(given.words()).text()
        : segment.unwrapped();
  }

  @Override
  public void finish() {
    tmx.finish();
  }
}
