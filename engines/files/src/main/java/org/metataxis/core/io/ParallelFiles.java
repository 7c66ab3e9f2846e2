package org.metataxis.core.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.setting.Setting;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.text.TreeRepair;

/**
 * A parallel corpus in separate files, in which sentence N of each belongs together.
 *
 * @param source the source sentences
 * @param sourceTrees further trees for them, if any
 * @param target their translations
 * @param alignment their word links, if any
 */
public record ParallelFiles(
    Path source, @Nullable Path sourceTrees, Path target, @Nullable Path alignment) {

  /** Starts a pass over the corpus. */
  public PairReader open(
      ReadOptions sourceOptions, ReadOptions targetOptions, TreeRepair.Tally repairs) {
    SentenceReader sources = SentenceReader.open(source, sourceTrees, sourceOptions, repairs);
    SentenceReader targets = null;
    try {
      targets = SentenceReader.open(target, targetOptions, repairs);
      return zip(sources, targets);
    } catch (RuntimeException e) {
      sources.close();
      if (targets != null) {
        targets.close();
      }
      throw e;
    }
  }

  /**
   * Reads the corpus through, so that its first fault shows before slow work on the pairs begins.
   * Pipes can be read only once, and are left alone.
   */
  public void check(ReadOptions sourceOptions, ReadOptions targetOptions) {
    if (Stream.of(source, sourceTrees, target, alignment)
        .filter(Objects::nonNull)
        .allMatch(Files::isRegularFile)) {
      try (PairReader pairs = open(sourceOptions, targetOptions, new TreeRepair.Tally())) {
        pairs.skipAll();
      }
    }
  }

  /** Reads one sentence of each side in turn, and adds the links. */
  PairReader zip(SentenceReader sources, SentenceReader targets) {
    return new Pairs(
        this, sources, targets, alignment == null ? null : AlignmentReader.open(alignment));
  }

  /** Once one file has ended, another may go on only with blank lines, as editors leave them. */
  static void requireEnd(@Nullable AnalyzedSentence last, SentenceReader reader, Object ended) {
    for (AnalyzedSentence extra = last; extra != null; extra = reader.next()) {
      if (extra.size() > 0) {
        throw new BadInputException(
            reader.position(),
            "this sentence has no counterpart, because "
                + ended
                + " ends before it. The files must hold equally many sentences");
      }
    }
  }

  private record Pairs(
      ParallelFiles files,
      SentenceReader sources,
      SentenceReader targets,
      @Nullable AlignmentReader links)
      implements PairReader {

    @Override
    public @Nullable SentencePair next() {
      AnalyzedSentence source = sources.next();
      AnalyzedSentence target = targets.next();
      if (source != null && target != null) {
        // Given links count the words as the file has them.
        if (links == null && targets instanceof ConlluReader conllu) {
          target = conllu.asWritten(target);
        }
        return new SentencePair(
            source, target, links == null ? null : nextLinks(links, source.size(), target.size()));
      }
      requireEnd(source, sources, files.target());
      requireEnd(target, targets, files.source());
      if (links != null) {
        for (Alignment extra = links.next(); extra != null; extra = links.next()) {
          if (extra.size() > 0) {
            throw links.error("the corpus ends before this line; give one line for each pair");
          }
        }
      }
      return null;
    }

    private Alignment nextLinks(AlignmentReader reader, int sourceSize, int targetSize) {
      Alignment found = reader.next();
      if (found == null) {
        if (sourceSize == 0 || targetSize == 0) {
          return new Alignment.Builder().build();
        }
        throw new BadInputException(
            position(), files.alignment() + " ends before this pair; give one line for each pair");
      }
      for (int link = 0; link < found.size(); link++) {
        if (found.source(link) >= sourceSize || found.target(link) >= targetSize) {
          throw reader.error(
              String.format(
                  Locale.ROOT,
                  "link %d-%d is outside the pair of %d and %d words at %s. Links count from 0,"
                      + " source first, over the same tokens (see %s)",
                  found.source(link),
                  found.target(link),
                  sourceSize,
                  targetSize,
                  position(),
                  Setting.TOKENIZED));
        }
      }
      return found;
    }

    @Override
    public String position() {
      return sources.position();
    }

    @Override
    public void close() {
      try (targets;
          links) {
        sources.close();
      }
    }
  }
}
