package org.metataxis.models.structure;

import it.unimi.dsi.fastutil.HashCommon;

/**
 * What search knows of a word that is not attached yet, or that may still take dependents. With its
 * flanks, it is the five-tuple of Shen et al. 2008, section 3.
 *
 * @param word the word's id
 * @param tag its tag's id
 * @param left its dependents on the left
 * @param right those on the right
 */
public record Head(int word, int tag, Flank left, Flank right) {

  /**
   * A head's dependents on one side. What no feature in use reads is 0, so that more recombines.
   *
   * @param wordState the state of the word model after the farthest of them
   * @param tagState the state of the tag model
   * @param outerWord the farthest one's word, or the unknown id if there is none
   * @param outerTag its tag
   */
  public record Flank(int wordState, int tagState, int outerWord, int outerTag) {
    private long mixInto(long hash) {
      return mix(mix(hash, wordState, tagState), outerWord, outerTag);
    }
  }

  /** Returns a hash of another hash and of everything here. */
  long mixInto(long hash) {
    return right.mixInto(left.mixInto(mix(hash, word, tag)));
  }

  /**
   * The same for a word that can take no further dependent on its left, and perhaps on its right.
   */
  long mixInto(long hash, boolean openRight) {
    long bare = mix(hash, word, tag);
    return openRight ? right.mixInto(bare) : bare;
  }

  private static long mix(long hash, int high, int low) {
    return HashCommon.mix(hash + ((long) high << Integer.SIZE) + low + 1);
  }
}
