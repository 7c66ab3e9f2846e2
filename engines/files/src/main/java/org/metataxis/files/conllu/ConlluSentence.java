package org.metataxis.files.conllu;

import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.List;

/**
 * A block of CoNLL-U as it stands, without its empty nodes.
 *
 * @param comments the comments in it and before it
 * @param lines the line of each row
 * @param firstLine where it starts
 */
public record ConlluSentence(
    List<String> comments, List<ConlluRow> rows, LongArrayList lines, long firstLine) {
  /** Returns the rows that are no multiword tokens. */
  public List<ConlluRow> words() {
    return rows.stream().filter(row -> !row.isRange()).toList();
  }

  /** Returns the line of one of its rows. */
  public long lineOf(ConlluRow row) {
    return lines.getLong(rows.indexOf(row));
  }
}
