package org.metataxis.core.output;

import java.io.Writer;
import org.metataxis.core.bitext.TmxWriter;
import org.metataxis.core.pipeline.Segment;
import org.metataxis.core.pipeline.Translated;
import org.metataxis.core.surface.Detokenizer;
import org.metataxis.core.text.AnalyzedSentence;

/** A translation memory in TMX, with a unit for each sentence that has a translation. */
final class MemoryWriter implements FormatWriter {
  private final TmxWriter tmx;
  private final Detokenizer detokenizer;

  MemoryWriter(Writer out, FormatContext context) {
    tmx = new TmxWriter(out, context.sourceLanguage(), context.targetLanguage());
    detokenizer = Detokenizer.forLanguage(context.sourceLanguage());
  }

  @Override
  public void write(Translated sentence) {
    if (sentence.failure() == null && sentence.source().size() > 0) {
      tmx.unit(asWritten(sentence.segment()), sentence.text());
    }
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
