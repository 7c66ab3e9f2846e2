package org.metataxis.core.io;

import java.io.IOException;
import org.metataxis.base.Internal;

/**
 * Writes the blocks of a CoNLL-U file, numbered by {@code sent_id}. The format has no sentence
 * without words, so those are counted in a neighbour's comments, from which our reader restores
 * them.
 */
@Internal
public final class ConlluBlocks {
  static final String EMPTY_BEFORE = "empty_before";
  static final String EMPTY_AFTER = "empty_after";

  private final Appendable out;
  private final boolean streams;
  private String held = "";
  private long number;
  private long empty;

  /**
   * Starts a file.
   *
   * @param streams whether a block is written at once, so that empty sentences at the end leave no
   *     trace
   */
  public ConlluBlocks(Appendable out, boolean streams) {
    this.out = out;
    this.streams = streams;
  }

  /** Adds the block of the next sentence, with its closing blank line. */
  public void add(String block) throws IOException {
    number++;
    if (block.lines().allMatch(line -> line.isEmpty() || line.startsWith("#"))) {
      empty++;
      return;
    }
    out.append(held);
    held = "# sent_id = " + number + "\n" + count(EMPTY_BEFORE) + block;
    empty = 0;
    if (streams) {
      finish();
    }
  }

  private String count(String key) {
    return empty == 0 ? "" : "# " + key + " = " + empty + "\n";
  }

  /** Writes the last block. */
  public void finish() throws IOException {
    out.append(held.replaceFirst("\n", "\n" + count(EMPTY_AFTER)));
    held = "";
  }
}
