package org.metataxis.language.pipeline;

import org.metataxis.language.terms.Glossary;

/** Adds the terms that a glossary finds. */
record TermStage(Glossary glossary) implements Stage {
  @Override
  public Segment apply(Segment segment) {
    return segment.withTerms(glossary.find(segment.text()));
  }
}
