package org.metataxis.files.corpus.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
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
  /** Tells whether both files are catalogs, whose lines mean nothing. */
  public boolean isOne() {
    return areGettext()
        || Stream.of(source, target)
            .allMatch(file -> formatOf(file, false).isPresent() || holdsBothLanguages(file));
  }

  private boolean areGettext() {
    return isGettext(source) && isGettext(target);
  }

  private static boolean isGettext(Path file) {
    return BitextFormat.endsIn(file, "pot?");
  }

  private static boolean holdsBothLanguages(Path file) {
    String name = file.toString();
    return BitextFormat.endsIn(file, "pot?|xlf|(?:sdl|mq)?xliff")
        || CatalogFormat.named(name)
            .filter(format -> format.isBilingual() && format.fits(name, FileStart.of(file), false))
            .isPresent();
  }

  /** Tells whether a file that lies in a folder is such a catalog. */
  static boolean isFound(Path file) {
    return isGettext(file) || formatOf(file, true).isPresent();
  }

  private static Optional<CatalogFormat> formatOf(Path file, boolean found) {
    String name = file.toString();
    return CatalogFormat.named(name)
        .filter(format -> !format.isBilingual() && format.fits(name, FileStart.of(file), found));
  }

  /** Starts a pass. Once it has ended, the user is told of messages that had no translation. */
  public TextPairReader open(
      String from, String to, @Nullable Charset encoding, Progress progress) {
    CorpusTally tally = new CorpusTally();
    TextPairReader pairs = entries(from, to, encoding, tally);
    return new TextPairReader() {
      private boolean ended;

      @Override
      public @Nullable TextPair next() {
        TextPair pair;
        try {
          pair = pairs.next();
        } catch (ForeignFileException e) {
          throw refusal(e);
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

  /** Starts a pass that only counts what it leaves out. */
  TextPairReader entries(String from, String to, @Nullable Charset encoding, CorpusTally tally) {
    BitextFile corpus = new BitextFile(source, from, to, List.of(), false);
    Entries entries =
        areGettext()
            ? new JoinedPoEntries(corpus, target, encoding)
            : CatalogEntries.of(corpus, read(source, encoding), read(target, encoding));
    return new EntryReader(entries, corpus, tally);
  }

  BadInputException refusal(ForeignFileException cause) {
    return new BadInputException(source + " with " + target, String.valueOf(cause.getMessage()));
  }

  private static Catalog read(Path file, @Nullable Charset encoding) {
    CatalogFormat format =
        formatOf(file, false)
            .orElseThrow(
                () ->
                    new BadInputException(
                        file,
                        "has room for both languages. Give the translated file alone, as a corpus"));
    try (InputStream in = LineReader.bytesOf(file)) {
      return CatalogEntries.read(format, Compression.unpack(in), file, encoding);
    } catch (IOException e) {
      throw new BadInputException(file, "cannot be read, and may be damaged (" + e + ")");
    }
  }
}
