package org.metataxis.chassis.rules;

import java.util.Arrays;
import java.util.List;
import org.metataxis.base.storage.ByteCursor;
import org.metataxis.base.storage.Bytes;
import org.metataxis.base.storage.PackedNumbers;
import org.metataxis.chassis.search.Rule;

/**
 * How a table spells a rule, which {@code docs/model-directory.md} describes. A rule's values are
 * its columns, its number of words, and their LM score out of context.
 */
public enum RuleCoding {
  /** Each value in 16 bits, and the body as extraction spells it. */
  PLAIN("rules", Long.BYTES) {
    private static final float SCALE = 128;

    @Override
    public void put(
        Bytes out, List<Column> columns, double[] values, byte[] bodies, int from, int to) {
      out.putNumber((long) to - from);
      for (double value : values) {
        out.putFixed(
            Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, Math.round(value * SCALE))),
            Short.BYTES);
      }
      out.putBytes(bodies, from, to);
    }

    @Override
    long readValues(ByteCursor in, Column[] columns, float[] values) {
      long body = in.number();
      for (int i = 0; i < values.length; i++) {
        values[i] = (short) in.fixed(Short.BYTES) / SCALE;
      }
      return in.position() + body;
    }

    @Override
    int[] readLinks(ByteCursor in, long end, int symbols) {
      return in.ints();
    }
  },

  /** All values in 64 bits, and a link mostly in one byte. */
  COMPACT("small-rules", Integer.BYTES) {
    private static final QuantizationGrid WORDS = new QuantizationGrid(7, 1);
    private static final QuantizationGrid LOG_PROB = new QuantizationGrid(9, -1f / 12);

    @Override
    public void put(
        Bytes out, List<Column> columns, double[] values, byte[] bodies, int from, int to) {
      ByteCursor in = ByteCursor.over(bodies).seek(from);
      int symbols = in.ints().length;
      Bytes body = new Bytes();
      body.putBytes(bodies, from, (int) in.skipInts());
      for (int link : in.ints()) {
        body.putNumber((long) Rule.linkSource(link) * symbols + Rule.linkTarget(link));
      }
      long packed =
          WORDS.push(LOG_PROB.push(0, values[columns.size() + 1]), values[columns.size()]);
      for (int i = columns.size() - 1; i >= 0; i--) {
        packed = columns.get(i).grid().push(packed, values[i]);
      }
      out.putNumber(body.size());
      out.putFixed(packed, Long.BYTES);
      out.putBytes(body.array(), 0, body.size());
    }

    @Override
    long readValues(ByteCursor in, Column[] columns, float[] values) {
      long body = in.number();
      long packed = in.fixed(Long.BYTES);
      for (int i = 0; i < columns.length; i++) {
        values[i] = columns[i].grid().top(packed);
        packed >>>= columns[i].grid().bits();
      }
      values[columns.length] = WORDS.top(packed);
      values[columns.length + 1] = LOG_PROB.top(packed >>> WORDS.bits());
      return in.position() + body;
    }

    @Override
    int[] readLinks(ByteCursor in, long end, int symbols) {
      int[] links = new int[(int) (end - in.position())];
      int count = 0;
      while (in.position() < end) {
        int link = (int) in.number();
        links[count++] = Rule.link(link / symbols, link % symbols);
      }
      return count == links.length ? links : Arrays.copyOf(links, count);
    }
  };

  /** How many values follow the columns. */
  public static final int EXTRA_VALUES = 2;

  private final String kind;
  private final int entryBytes;

  RuleCoding(String kind, int entryBytes) {
    this.kind = kind;
    this.entryBytes = entryBytes;
  }

  /** Returns the kind in the file's header. */
  public String kind() {
    return kind;
  }

  /** Returns the size of an entry of a block's index. */
  public int entryBytes() {
    return entryBytes;
  }

  /**
   * Returns how many of an entry's bits hold the offset, in a block whose rules take so many bytes.
   */
  public int offsetBits(long ruleBytes) {
    return entryBytes == Long.BYTES ? Integer.SIZE : PackedNumbers.bitsFor(ruleBytes);
  }

  /** Appends a rule whose target, structure and links are {@code bodies[from, to)}. */
  public abstract void put(
      Bytes out, List<Column> columns, double[] values, byte[] bodies, int from, int to);

  /** Reads a rule up to its target, and returns where the rule ends. */
  abstract long readValues(ByteCursor in, Column[] columns, float[] values);

  /** Reads the last part of a rule that has so many target symbols. */
  abstract int[] readLinks(ByteCursor in, long end, int symbols);
}
