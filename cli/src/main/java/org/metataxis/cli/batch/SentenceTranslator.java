package org.metataxis.cli.batch;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.metataxis.cli.document.Piece;
import org.metataxis.cli.format.Translated;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.TermSpan;

/** Analyzes and decodes sentences on one thread. */
public final class SentenceTranslator {
  private final Function<Piece.Segment, AnalyzedSentence> analysis;
  private final SegmentTerms terms;
  private final Supplier<BiFunction<AnalyzedSentence, List<TermSpan>, List<TranslatedSentence>>>
      decoders;
  private BiFunction<AnalyzedSentence, List<TermSpan>, List<TranslatedSentence>> decoder;

  /** Takes the step that supplies the layers that the model needs, and a source of decoders. */
  public SentenceTranslator(
      Function<Piece.Segment, AnalyzedSentence> analysis,
      SegmentTerms terms,
      Supplier<BiFunction<AnalyzedSentence, List<TermSpan>, List<TranslatedSentence>>> decoders) {
    this.analysis = analysis;
    this.terms = terms;
    this.decoders = decoders;
    this.decoder = decoders.get();
  }

  /** Returns the translations, or a failure if the decoder throws. */
  Translated translate(Piece.Segment segment) {
    AnalyzedSentence source = analysis.apply(segment);
    try {
      return new Translated(
          segment, source, decoder.apply(source, terms.of(segment, source)), null);
    } catch (RuntimeException | StackOverflowError e) {
      // The old decoder stopped halfway, and its buffers may show it.
      decoder = decoders.get();
      return new Translated(segment, source, List.of(), e.toString().replaceAll("\\R", " "));
    }
  }
}
