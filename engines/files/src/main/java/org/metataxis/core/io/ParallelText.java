package org.metataxis.core.io;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.Internal;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.core.work.Progress;
import org.metataxis.files.corpus.format.CatalogPair;
import org.metataxis.files.corpus.format.DocumentCorpus;
import org.metataxis.files.corpus.format.TextPairReader;

/** Files of sentences and their translations. Each {@code with} method returns a changed copy. */
public final class ParallelText {
  private final Path source;
  private List<Path> targets = List.of();
  private List<Path> furtherCorpora = List.of();
  private List<Integer> columns = List.of();
  private boolean tokenized;
  private @Nullable Path sourceTrees;
  private @Nullable Path alignment;
  private @Nullable Charset encoding;

  private ParallelText(Path source) {
    this.source = source;
  }

  /**
   * Returns two files of plain text, CoNLL-U or Penn brackets, whose sentences correspond; two
   * catalogs, whose messages are joined by key; or two documents or folders, which are aligned as
   * {@link ParallelDocuments}.
   */
  public static ParallelText of(Path source, Path target) {
    return new ParallelText(source).changed(copy -> copy.targets = List.of(target));
  }

  /** Returns a corpus in one file (TMX, XLIFF, PO, MO, TSV or CSV), or all those below a folder. */
  public static ParallelText of(Path corpus) {
    return new ParallelText(corpus);
  }

  /** Returns several such files and folders as one text, in which a copy of a file counts once. */
  public static ParallelText ofAll(List<Path> corpora) {
    if (corpora.isEmpty()) {
      throw new BadInputException("Name at least one file or folder");
    }
    return new ParallelText(corpora.get(0))
        .changed(copy -> copy.furtherCorpora = List.copyOf(corpora.subList(1, corpora.size())));
  }

  private ParallelText changed(Consumer<ParallelText> change) {
    ParallelText copy = new ParallelText(source);
    copy.targets = targets;
    copy.furtherCorpora = furtherCorpora;
    copy.columns = columns;
    copy.tokenized = tokenized;
    copy.sourceTrees = sourceTrees;
    copy.alignment = alignment;
    copy.encoding = encoding;
    change.accept(copy);
    return copy;
  }

  /** Adds a further translation of the same sentences, which tuning takes as a reference. */
  public ParallelText withReference(Path file) {
    requireTwoFiles("A further reference");
    return changed(
        copy -> copy.targets = Stream.concat(targets.stream(), Stream.of(file)).toList());
  }

  /** Adds further trees of the source sentences. */
  public ParallelText withSourceTrees(Path file) {
    requireTwoFiles("A file of trees");
    return changed(copy -> copy.sourceTrees = file);
  }

  private void requireTwoFiles(String addition) {
    if (targets.isEmpty()) {
      throw new BadInputException(
          source, addition + " goes with a source and a target file, not with a corpus in one");
    }
  }

  /** Gives the word links, as {@code i-j} from 0. By default they are learned. */
  public ParallelText withAlignment(Path file) {
    return changed(copy -> copy.alignment = file);
  }

  /** Names a table's source and target column, counted from 1. By default they are found. */
  public ParallelText withColumns(int sourceColumn, int targetColumn) {
    return changed(copy -> copy.columns = List.of(sourceColumn, targetColumn));
  }

  /** Sets whether plain text is already tokens. */
  public ParallelText withTokenized(boolean alreadyTokens) {
    return changed(copy -> copy.tokenized = alreadyTokens);
  }

  /** Names the encoding of files that are not evidently Unicode. */
  public ParallelText withEncoding(Charset charset) {
    return changed(copy -> copy.encoding = charset);
  }

  /** Returns the file of the source sentences, or the corpus. */
  @Internal
  public Path source() {
    return source;
  }

  /** Returns a file for each translation; none for a corpus in one file. */
  @Internal
  public List<Path> targets() {
    return targets;
  }

  /** Tells whether it can only be read in pairs: it is one corpus, two catalogs, or documents. */
  @Internal
  public boolean isPaired() {
    return targets.isEmpty() || new CatalogPair(source, targets.get(0)).isOne() || needsAligning();
  }

  /**
   * Tells whether it is documents or folders. Tokens, trees, links and references all go by line.
   */
  @Internal
  public boolean needsAligning() {
    return targets.size() == 1
        && !tokenized
        && sourceTrees == null
        && alignment == null
        && DocumentCorpus.isOne(source, targets.get(0));
  }

  /** Tells whether the files can be read more than once, which pipes cannot. */
  @Internal
  public boolean isRereadable() {
    return Stream.of(Arrays.asList(source, sourceTrees, alignment), targets, furtherCorpora)
        .flatMap(List::stream)
        .filter(Objects::nonNull)
        .allMatch(path -> Files.isRegularFile(path) || Files.isDirectory(path));
  }

  /** Starts a pass over the source sentences of separate files. */
  @Internal
  public SentenceReader openSource(String language, TreeRepair.Tally repairs) {
    return SentenceReader.open(source, sourceTrees, reading(language), repairs);
  }

  /** Starts a pass over the pairs, with the first translation of each. */
  @Internal
  public PairReader open(
      String sourceLanguage, String targetLanguage, TreeRepair.Tally repairs, Progress progress) {
    ReadOptions from = reading(sourceLanguage);
    ReadOptions to = reading(targetLanguage);
    if (isPaired() && !targets.isEmpty()) {
      Path target = targets.get(0);
      TextPairReader joined =
          needsAligning()
              ? DocumentCorpus.open(
                  source, target, sourceLanguage, targetLanguage, encoding, progress)
              : new CatalogPair(source, target)
                  .open(sourceLanguage, targetLanguage, encoding, progress);
      return new CorpusFile(source, sourceLanguage, targetLanguage, columns)
          .sentences(joined, from, to, alignment);
    }
    return targets.isEmpty()
        ? new CorpusFile(source, sourceLanguage, targetLanguage, columns)
            .open(furtherCorpora, from, to, alignment, progress)
        : new ParallelFiles(source, sourceTrees, targets.get(0), alignment).open(from, to, repairs);
  }

  /** Returns how the files of one language are read. */
  @Internal
  public ReadOptions reading(String language) {
    return new ReadOptions(language, tokenized, encoding);
  }

  /** Returns separate files as a command or a component names them, with one or more targets. */
  @Internal
  public static ParallelText of(Path source, @Nullable Path sourceTrees, List<Path> targets) {
    return new ParallelText(source)
        .changed(
            copy -> {
              copy.sourceTrees = sourceTrees;
              copy.targets = List.copyOf(targets);
            });
  }

  /** Returns corpora as a command names them, with no columns or two. */
  @Internal
  public static ParallelText ofAll(List<Path> corpora, List<Integer> columns) {
    return ofAll(corpora).changed(copy -> copy.columns = List.copyOf(columns));
  }
}
