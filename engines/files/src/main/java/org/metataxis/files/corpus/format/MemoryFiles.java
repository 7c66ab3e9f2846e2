package org.metataxis.files.corpus.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.Compression;
import org.metataxis.base.lines.WholeText;
import org.metataxis.base.lines.XmlSource;
import org.metataxis.base.storage.SharedFile;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;
import org.metataxis.files.catalog.CatalogFormat;
import org.metataxis.files.catalog.FileStart;

/** Reads the files of a project memory, and adds pairs to them. */
public final class MemoryFiles {
  private static final int START_BYTES = 1 << 16;

  private MemoryFiles() {}

  /**
   * Returns the reviewed pairs of some corpus files and folders, in the order of files and entries.
   * Unlike a corpus, a memory may be empty, and a pair counts as often as it stands there.
   *
   * @param encoding that of a file which is not evidently Unicode
   * @throws BadInputException if a file is missing or damaged, or if one that is named and is no
   *     TMX is in other languages
   */
  public static List<TextPair> read(
      List<Path> files,
      String sourceLanguage,
      String targetLanguage,
      @Nullable Charset encoding,
      Progress progress) {
    List<TextPair> pairs = new ArrayList<>();
    for (Path path : files) {
      boolean folder = Files.isDirectory(path);
      CorpusTally tally = new CorpusTally();
      for (Path file : folder ? FolderListing.of(path) : List.of(path)) {
        if (!isBlank(file)) {
          BitextFile memory =
              new BitextFile(file, sourceLanguage, targetLanguage, List.of(), folder);
          read(memory, encoding, tally, progress, pairs);
        }
      }
      tally.report(path.toString(), sourceLanguage, progress);
    }
    return pairs;
  }

  private static void read(
      BitextFile memory,
      @Nullable Charset encoding,
      CorpusTally tally,
      Progress progress,
      List<TextPair> pairs) {
    boolean multilingual = false;
    try (TextPairReader reader = memory.open(encoding, tally, progress)) {
      if (reader == null) {
        tally.skip(SkipReason.OTHER_FILE);
        return;
      }
      multilingual = reader instanceof TmxReader;
      tally.file();
      for (TextPair pair = reader.next(); pair != null; pair = reader.next()) {
        if (pair.isWhole()) {
          tally.pair();
          pairs.add(pair);
        } else {
          tally.skip(multilingual ? SkipReason.FOREIGN_ENTRY : SkipReason.EMPTY);
        }
      }
    } catch (ForeignFileException e) {
      if (memory.found()) {
        tally.skip(SkipReason.FOREIGN_FILE);
      } else if (!multilingual) {
        throw refusal(memory, e);
      }
    }
  }

  /**
   * A pipe can be read only once, and the reader that follows reports what is wrong with a file.
   */
  private static boolean isBlank(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream raw = Files.newInputStream(file);
        InputStream in = Compression.unpack(raw)) {
      return isBlank(in.readNBytes(START_BYTES));
    } catch (IOException e) {
      return false;
    }
  }

  private static boolean isBlank(byte[] start) {
    return start.length < START_BYTES
        && new String(start, WholeText.encodingOf(start, null)).replace("\ufeff", "").isBlank();
  }

  /** Adds a pair to a file that is Unicode, or names its encoding. */
  public static void append(
      Path file, String sourceLanguage, String targetLanguage, TextPair pair) {
    append(file, sourceLanguage, targetLanguage, null, pair);
  }

  /**
   * Adds a pair to a TMX, TSV, CSV, PO or XLIFF file, which is created if need be. The pair is on
   * disk when this returns. Any number of threads and processes may add to one file.
   *
   * @param encoding that of a file which is not evidently Unicode
   * @throws BadInputException if the file cannot take the pair; it then stays as it was
   */
  public static void append(
      Path file,
      String sourceLanguage,
      String targetLanguage,
      @Nullable Charset encoding,
      TextPair pair) {
    if (!pair.isWhole()) {
      throw new BadInputException(file, "a pair needs both a sentence and its translation");
    }
    if (Files.isDirectory(file)) {
      throw PairAppender.refusal(file, "is a folder");
    }
    if (!Files.exists(file)) {
      // A wrong name is refused before any folder is made for it.
      byEnding(file);
    }
    BitextFile memory = new BitextFile(file, sourceLanguage, targetLanguage, List.of(), false);
    try {
      SharedFile.update(file, bytes -> withPair(bytes, memory, encoding, pair));
    } catch (ForeignFileException e) {
      throw refusal(memory, e);
    }
  }

  private static byte[] withPair(
      byte[] bytes, BitextFile memory, @Nullable Charset encoding, TextPair pair) {
    Path file = memory.file();
    byte[] start = Arrays.copyOf(bytes, Math.min(bytes.length, START_BYTES));
    if (isBlank(start)) {
      PairAppender appender = byEnding(file);
      // Only a table cannot say which encoding it is in.
      Charset charset =
          encoding != null && appender instanceof TableAppender ? encoding : StandardCharsets.UTF_8;
      return appender.add(
          new EncodedText(file, appender.empty(memory).getBytes(charset), charset), memory, pair);
    }
    if (Compression.isPacked(start)) {
      throw PairAppender.refusal(file, "is compressed");
    }
    if (CatalogFormat.named(file.toString()).filter(CatalogFormat::isBilingual).isPresent()) {
      throw PairAppender.refusal(file, "is a catalog of Qt or Xcode");
    }
    XmlSource xml = new XmlSource(start, encoding);
    return switch (BitextFormat.of(start, xml, file)) {
      case MO -> throw PairAppender.refusal(file, "is a compiled catalog");
      case PO ->
          new PoAppender()
              .add(
                  new EncodedText(
                      file, bytes, CatalogHeader.charset(FileStart.ascii(start), memory, encoding)),
                  memory,
                  pair);
      case XML -> {
        EncodedText text = new EncodedText(file, bytes, xml.charset());
        yield byRoot(text, file).add(text, memory, pair);
      }
      case TABLE -> {
        if (BitextFormat.endsIn(file, "tmx|g?mo|xlf|xliff")) {
          throw PairAppender.refusal(file, "does not start as its name promises");
        }
        yield new TableAppender().add(new EncodedText(file, bytes, encoding), memory, pair);
      }
    };
  }

  private static PairAppender byEnding(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return switch (name.substring(name.lastIndexOf('.') + 1)) {
      case "tmx" -> new TmxAppender();
      case "tsv", "csv" -> new TableAppender();
      case "po" -> new PoAppender();
      case "xlf", "xliff" -> new XliffAppender();
      case "gz", "xz" -> throw PairAppender.refusal(file, "is named as a compressed file");
      default -> throw PairAppender.refusal(file, "has no ending of a format that can be written");
    };
  }

  private static PairAppender byRoot(EncodedText text, Path file) {
    String root = XmlEnding.root(text, file).name();
    return switch (root) {
      case "tmx" -> new TmxAppender();
      case "xliff" -> new XliffAppender();
      default -> throw PairAppender.refusal(file, "is XML with the root <" + root + ">");
    };
  }

  private static BadInputException refusal(BitextFile memory, ForeignFileException cause) {
    return new BadInputException(memory.file(), String.valueOf(cause.getMessage()));
  }
}
