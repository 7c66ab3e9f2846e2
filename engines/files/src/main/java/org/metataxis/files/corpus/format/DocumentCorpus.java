package org.metataxis.files.corpus.format;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;
import org.metataxis.files.pairing.DocumentAligner;
import org.metataxis.files.pairing.ProseFiles;

/**
 * The sentence pairs of a document and its translation, or of two folders of them. All are aligned
 * at once. A fault in a file that was named is an error; in a folder it costs only that file.
 */
public final class DocumentCorpus {
  /** A shorter text, such as a name, may well be the same in two languages. */
  private static final int FEWEST_WORDS_OF_COPY = 4;

  private static final Pattern WORD = Pattern.compile("\\p{IsIdeographic}{1,2}|\\p{L}+");

  private final String from;
  private final String to;
  private final @Nullable Charset encoding;
  private final Progress progress;
  private final ProseFiles prose = new ProseFiles();
  private final CorpusTally tally = new CorpusTally();
  private final DocumentAligner aligner;
  private final List<Path> documents = new ArrayList<>();
  private final Deque<PlacedPair> pairs = new ArrayDeque<>();

  private record PlacedPair(TextPair pair, String place) {}

  private DocumentCorpus(String from, String to, @Nullable Charset encoding, Progress progress) {
    this.from = from;
    this.to = to;
    this.encoding = encoding;
    this.progress = progress;
    aligner = new DocumentAligner(from, to);
  }

  /**
   * Tells whether lines cannot pair two paths: they are folders, or documents of which one has
   * markup.
   */
  public static boolean isOne(Path source, Path target) {
    ProseFiles prose = new ProseFiles();
    return Files.isDirectory(source)
        || Files.isDirectory(target)
        || (prose.isProse(source)
            && prose.isProse(target)
            && (prose.hasStructure(source) || prose.hasStructure(target)));
  }

  /**
   * Aligns two files or two folders, and tells the user what was left out.
   *
   * @param encoding the encoding of a file that is not evidently Unicode
   */
  public static TextPairReader open(
      Path source,
      Path target,
      String from,
      String to,
      @Nullable Charset encoding,
      Progress progress) {
    DocumentCorpus corpus = new DocumentCorpus(from, to, encoding, progress);
    if (Files.isDirectory(source) || Files.isDirectory(target)) {
      corpus.addFolders(source, target);
    } else {
      corpus.add(source, target);
    }
    corpus.align();
    if (corpus.tally.isEmpty()) {
      throw new BadInputException(
          target, "has nothing that surely translates " + source + corpus.tally.skips());
    }
    corpus.tally.report(source.toString(), from, progress);
    return new HeldPairs(corpus.pairs, source.toString());
  }

  private void addFolders(Path source, Path target) {
    for (Path path : List.of(source, target)) {
      if (!Files.isDirectory(path)) {
        throw new BadInputException(
            path,
            Files.exists(path) ? "is no folder. Give two folders, or two files" : "does not exist");
      }
    }
    MatchingFiles files = MatchingFiles.of(source, target, from, to);
    files
        .unmatched()
        .forEach(
            file ->
                tally.skip(holdsText(file) ? SkipReason.UNMATCHED_FILE : SkipReason.OTHER_FILE));
    progress.begin("Reading documents", files.pairs().size());
    files.pairs().forEach(this::addFound);
  }

  private boolean holdsText(Path file) {
    return prose.isProse(file) || CatalogPair.isFound(file);
  }

  private void addFound(Path source, Path target) {
    try {
      if (prose.isProse(source) || (holdsText(source) && holdsText(target))) {
        add(source, target);
      } else {
        tally.skip(SkipReason.OTHER_FILE, 2);
      }
    } catch (BadInputException e) {
      progress.warn("Skipped " + e.getMessage());
      tally.skip(SkipReason.DAMAGED_FILE);
    }
    progress.advance(1);
  }

  private void add(Path source, Path target) {
    CatalogPair catalogs = new CatalogPair(source, target);
    if (catalogs.isOne()) {
      try (TextPairReader messages = catalogs.entries(from, to, encoding, tally)) {
        for (TextPair pair = messages.next(); pair != null; pair = messages.next()) {
          keep(pair, messages.position());
        }
      } catch (ForeignFileException e) {
        throw catalogs.refusal(e);
      }
    } else {
      aligner.add(
          prose.read(source, from, encoding),
          prose.read(target, to, encoding),
          !prose.hasStructure(source) || !prose.hasStructure(target));
      documents.add(source);
    }
    tally.file();
  }

  private void align() {
    Iterator<Path> names = documents.iterator();
    for (DocumentAligner.Outcome outcome : aligner.align(progress)) {
      String place = names.next() + ", pair ";
      int number = 0;
      for (DocumentAligner.SentenceMatch match : outcome.pairs()) {
        keep(new TextPair(match.source(), match.target()), place + ++number);
      }
      tally.skip(SkipReason.DOUBTFUL, outcome.doubtful());
      tally.skip(SkipReason.UNPAIRED, outcome.unpaired());
    }
  }

  private void keep(TextPair pair, String place) {
    if (pair.source().equals(pair.target())
        && WORD.matcher(pair.source()).results().count() >= FEWEST_WORDS_OF_COPY) {
      tally.skip(SkipReason.COPY);
    } else {
      tally.pair();
      pairs.add(new PlacedPair(pair, place));
    }
  }

  /** Lets go of each pair that it gives, and holds nothing of the aligner. */
  private static final class HeldPairs implements TextPairReader {
    private final Deque<PlacedPair> waiting;
    private String position;

    HeldPairs(Deque<PlacedPair> waiting, String position) {
      this.waiting = waiting;
      this.position = position;
    }

    @Override
    public @Nullable TextPair next() {
      PlacedPair next = waiting.poll();
      if (next == null) {
        return null;
      }
      position = next.place;
      return next.pair;
    }

    @Override
    public String position() {
      return position;
    }

    @Override
    public void close() {
      waiting.clear();
    }
  }
}
