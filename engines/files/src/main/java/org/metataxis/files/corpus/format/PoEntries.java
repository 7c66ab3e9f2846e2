package org.metataxis.files.corpus.format;

import java.nio.charset.Charset;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.LineReader;
import org.metataxis.files.gettext.PoEntry;
import org.metataxis.files.gettext.PoReader;

/** Gives the messages of a PO file as the entries of a corpus. */
final class PoEntries implements Entries {
  private final LineReader lines;
  private final PoReader reader;
  private final BitextFile corpus;
  private final Deque<Entry> ready = new ArrayDeque<>();
  private @Nullable CatalogHeader header;
  private long obsoleteGiven;

  PoEntries(LineReader lines, BitextFile corpus, Charset charset) {
    this.lines = lines;
    this.corpus = corpus;
    reader = PoReader.of(lines, charset);
  }

  @Override
  public @Nullable Entry next() {
    for (PoEntry entry; ready.isEmpty() && (entry = reader.next()) != null; ) {
      add(entry);
    }
    if (ready.isEmpty() && obsoleteGiven < reader.obsolete()) {
      obsoleteGiven++;
      return new Entry("", "", "", header().languages(), SkipReason.OBSOLETE, lines.name());
    }
    return ready.poll();
  }

  private void add(PoEntry entry) {
    if (entry.isHeader()) {
      // Catalogs that were joined with cat have a header each.
      header = CatalogHeader.of(entry.translations().get(0), corpus);
      return;
    }
    List<String> originals =
        entry.plural() == null ? List.of(entry.id()) : List.of(entry.id(), entry.plural());
    SkipReason flaw = entry.isFuzzy() ? SkipReason.FUZZY : null;
    String place = lines.name() + ", line " + entry.extent().line();
    ready.addAll(header().entries(entry.key(), originals, entry.translations(), flaw, place));
  }

  private CatalogHeader header() {
    if (header == null) {
      header = CatalogHeader.of("", corpus);
    }
    return header;
  }

  @Override
  public void close() {
    lines.close();
  }
}
