package org.metataxis.base.lines;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A stream that remembers its start until its kind is known. XMI must be read again as bytes,
 * because reading it as lines would normalize its text and so shift its offsets.
 */
public final class Rewindable extends InputStream {
  private final InputStream in;
  private @Nullable ByteArrayOutputStream seen = new ByteArrayOutputStream();

  public Rewindable(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    int next = in.read();
    if (seen != null && next >= 0) {
      seen.write(next);
    }
    return next;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = in.read(bytes, offset, length);
    if (seen != null && count > 0) {
      seen.write(bytes, offset, count);
    }
    return count;
  }

  /** Gives up the chance to rewind. */
  public void forget() {
    seen = null;
  }

  /** Returns the whole stream from its start. */
  public InputStream rewind() {
    return new SequenceInputStream(
        new ByteArrayInputStream(Objects.requireNonNull(seen).toByteArray()), in);
  }
}
