package org.metataxis.files.corpus.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.Compression;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;
import org.metataxis.files.catalog.Catalog;
import org.metataxis.files.catalog.CatalogFormat;
import org.metataxis.files.catalog.FileStart;

/** A catalog and its translation in another file, whose messages are joined by their keys. */
public record CatalogPair(Path source, Path target) {
  /** Tells whether both files are catalogs of one language each. */
  public boolean isOne() {
    return formatOf(source).isPresent() && formatOf(target).isPresent();
  }

  private static Optional<CatalogFormat> formatOf(Path file) {
    String name = file.toString();
    return CatalogFormat.named(name)
        .filter(format -> !format.isBilingual() && format.fits(name, FileStart.of(file), false));
  }

  /** Starts a pass. Once it has ended, the user is told of messages that had no translation. */
  public TextPairReader open(
      String from, String to, @Nullable Charset encoding, Progress progress) {
    BitextFile corpus = new BitextFile(source, from, to, List.of(), false);
    CorpusTally tally = new CorpusTally();
    TextPairReader pairs =
        new EntryReader(
            CatalogEntries.of(corpus, read(source, encoding), read(target, encoding)),
            corpus,
            tally);
    return new TextPairReader() {
      private boolean ended;

      @Override
      public @Nullable TextPair next() {
        TextPair pair;
        try {
          pair = pairs.next();
        } catch (ForeignFileException e) {
          throw new BadInputException(source + " with " + target, String.valueOf(e.getMessage()));
        }
        if (pair != null) {
          tally.pair();
        } else if (tally.isEmpty()) {
          throw new BadInputException(target, "has no translation for any key of " + source);
        } else if (!ended) {
          ended = true;
          tally.report(source.toString(), from, progress);
        }
        return pair;
      }

      @Override
      public String position() {
        return pairs.position();
      }

      @Override
      public void close() {
        pairs.close();
      }
    };
  }

  private static Catalog read(Path file, @Nullable Charset encoding) {
    try (InputStream in = LineReader.bytesOf(file)) {
      return CatalogEntries.read(
          formatOf(file).orElseThrow(), Compression.unpack(in), file, encoding);
    } catch (IOException e) {
      throw new BadInputException(file, "cannot be read, and may be damaged (" + e + ")");
    }
  }
}
