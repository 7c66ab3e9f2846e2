package org.metataxis.files.corpus.format;

import it.unimi.dsi.fastutil.HashCommon;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;

/**
 * Streams any number of corpus files and folders as one corpus, and sums up what it left out. A
 * fault in a file that was named is an error; in a folder it costs only that file.
 */
public final class Corpora implements TextPairReader {
  private final String name;
  private final String sourceLanguage;
  private final String targetLanguage;
  private final @Nullable Charset encoding;
  private final Progress progress;
  private final Deque<BitextFile> waiting = new ArrayDeque<>();
  private final boolean several;
  private final Set<Content> seen = new HashSet<>();
  private final CorpusTally tally = new CorpusTally();
  private @Nullable TextPairReader reader;
  private Path file;
  private boolean ended;

  /** A digest of a file's pairs that ignores their order, which compiling a catalog changes. */
  private record Content(long pairs, long sum) {}

  /**
   * Starts a pass.
   *
   * @param paths files and folders, at least one
   * @param columns a table's source and target column, counted from 1; empty to have them found
   * @param encoding the encoding of a file that is not evidently Unicode
   */
  public Corpora(
      List<Path> paths,
      String sourceLanguage,
      String targetLanguage,
      List<Integer> columns,
      @Nullable Charset encoding,
      Progress progress) {
    this.sourceLanguage = sourceLanguage;
    this.targetLanguage = targetLanguage;
    this.encoding = encoding;
    this.progress = progress;
    file = paths.get(0);
    name = file + (paths.size() > 1 ? " and " + (paths.size() - 1) + " more" : "");
    for (Path path : paths) {
      boolean folder = Files.isDirectory(path);
      for (Path one : folder ? FolderListing.of(path) : List.of(path)) {
        waiting.add(new BitextFile(one, sourceLanguage, targetLanguage, columns, folder));
      }
    }
    several = paths.size() > 1 || Files.isDirectory(file);
    try {
      openNext();
    } catch (ForeignFileException e) {
      throw refusal(e);
    }
  }

  @Override
  public @Nullable TextPair next() {
    try {
      while (reader != null) {
        TextPair pair = reader.next();
        if (pair != null) {
          tally.pair();
          return pair;
        }
        close();
        openNext();
      }
    } catch (ForeignFileException e) {
      throw refusal(e);
    }
    if (tally.isEmpty()) {
      throw new BadInputException(
          name,
          "has no finished translations from "
              + sourceLanguage
              + " into "
              + targetLanguage
              + tally.skips());
    }
    if (!ended) {
      ended = true;
      tally.report(name, sourceLanguage, progress);
    }
    return null;
  }

  private BadInputException refusal(ForeignFileException e) {
    return new BadInputException(file, String.valueOf(e.getMessage()));
  }

  private void openNext() {
    while (reader == null && !waiting.isEmpty()) {
      BitextFile next = waiting.remove();
      file = next.file();
      // A pipe can be read only once.
      SkipReason skip =
          next.found() || (several && Files.isRegularFile(file)) ? examine(next) : null;
      if (skip == null) {
        reader = next.open(encoding, tally, progress);
        tally.file();
      } else {
        tally.skip(skip);
      }
    }
  }

  /** Reads a file through, so that it is taken whole or not at all. */
  private @Nullable SkipReason examine(BitextFile corpus) {
    try (TextPairReader pairs = corpus.open(encoding, new CorpusTally(), Progress.SILENT)) {
      if (pairs == null) {
        return SkipReason.OTHER_FILE;
      }
      Content content = contentOf(pairs);
      return content.pairs() == 0 || seen.add(content) ? null : SkipReason.DUPLICATE_FILE;
    } catch (ForeignFileException e) {
      if (!corpus.found()) {
        throw e;
      }
      return SkipReason.FOREIGN_FILE;
    } catch (BadInputException e) {
      if (!corpus.found()) {
        throw e;
      }
      progress.warn("Skipped " + e.getMessage());
      return SkipReason.DAMAGED_FILE;
    }
  }

  private static Content contentOf(TextPairReader pairs) {
    long count = 0;
    long sum = 0;
    for (TextPair pair = pairs.next(); pair != null; pair = pairs.next()) {
      count++;
      sum += hash(pair.target(), hash(pair.source(), 1));
    }
    return new Content(count, sum);
  }

  private static long hash(String text, long seed) {
    long hash = HashCommon.murmurHash3(seed + text.length());
    for (int i = 0; i < text.length(); i++) {
      hash = HashCommon.mix(hash + text.charAt(i));
    }
    return hash;
  }

  @Override
  public String position() {
    return reader == null ? file.toString() : reader.position();
  }

  @Override
  public void close() {
    if (reader != null) {
      reader.close();
      reader = null;
    }
  }
}
