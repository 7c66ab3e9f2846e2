package org.metataxis.files.pairing;

/** A passage and what is taken for its translation. */
record PassagePair(Passage source, Passage target) {
  PassagePair turned() {
    return new PassagePair(/* source= */ target, /* target= */ source);
  }

  boolean isCopy() {
    return source.text().equals(target.text());
  }
}
