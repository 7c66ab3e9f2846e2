package org.metataxis.parser.attach;

import org.metataxis.parser.learn.TableInput;
import org.metataxis.parser.learn.TableOutput;
import org.metataxis.parser.tag.EncodedWords;
import org.metataxis.parser.tag.Guesses;
import org.metataxis.parser.tag.TagSet;

/** Finds the best tree over a sentence, in time linear in its length. Immutable. */
public final class Attacher {
  /**
   * The width of the search when parsing. Training uses a wider one, and its weights lose little in
   * this.
   */
  private static final int BEAM = 3;

  private final MoveWeights weights;
  private final TagSet tagSet;

  Attacher(MoveWeights weights, TagSet tagSet) {
    this.weights = weights;
    this.tagSet = tagSet;
  }

  /** Reads what {@link #write} wrote. */
  public static Attacher read(TableInput in, TagSet tagSet) {
    return new Attacher(new MoveWeights(in.numbers()), tagSet);
  }

  /** Stores the weights. */
  public void write(TableOutput out) {
    out.numbers(weights.cells());
  }

  /** Parses a sentence that has words. */
  public Attachment attach(EncodedWords words, Guesses guesses) {
    BeamSearch search =
        new BeamSearch(new TaggedWords(words, guesses, tagSet, word -> false), weights, BEAM);
    for (int step = 0; step < search.length(); step++) {
      search.advance(null, 0);
    }
    return search.best().result();
  }
}
