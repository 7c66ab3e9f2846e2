package org.metataxis.core.io;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.Fields;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.BadInputException;

/** Reads word links as {@code i-j}, counted from 0 and source first, one sentence pair a line. */
final class AlignmentReader implements AutoCloseable {
  private final LineReader lines;

  private AlignmentReader(LineReader lines) {
    this.lines = lines;
  }

  /** Opens a file of links. */
  static AlignmentReader open(Path file) {
    return new AlignmentReader(LineReader.open(file));
  }

  /** Returns the links of the next line, or null after the last. */
  @Nullable Alignment next() {
    String line = lines.next();
    if (line == null) {
      return null;
    }
    Alignment.Builder links = new Alignment.Builder();
    for (String link : Fields.onWhiteSpace(line)) {
      int dash = link.indexOf('-');
      int source = Fields.number(link, 0, dash);
      int target = Fields.number(link, dash + 1, link.length());
      if (source < 0 || target < 0) {
        throw error(Fields.quote(link) + " is not a link; write links as in '0-0 1-2'");
      }
      if (Math.max(source, target) >= Alignment.MAX_LENGTH) {
        throw error("link " + link + " is beyond the limit of " + Alignment.MAX_LENGTH + " words");
      }
      links.link(source, target);
    }
    return links.build();
  }

  /** Returns an error at the line last read. */
  BadInputException error(String cause) {
    return lines.error(cause);
  }

  @Override
  public void close() {
    lines.close();
  }
}
