package org.metataxis.cli.batch;

import java.util.ArrayList;
import java.util.List;
import org.metataxis.cli.document.Piece;
import org.metataxis.core.terms.Glossary;
import org.metataxis.core.terms.Prescription;
import org.metataxis.core.terms.SentenceText;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.TermSpan;

/**
 * Says what a segment's translation must obey.
 *
 * @param glossary adds to the terms that the document itself marks
 * @param targetLanguage the language that is translated into
 */
public record SegmentTerms(Glossary glossary, String targetLanguage) {

  List<TermSpan> of(Piece.Segment segment, AnalyzedSentence source) {
    List<Prescription> prescribed = new ArrayList<>(segment.terms());
    prescribed.addAll(glossary.find(segment.text()));
    return SentenceText.of(segment.text(), source.words())
        .terms(prescribed, List.of(), targetLanguage);
  }
}
