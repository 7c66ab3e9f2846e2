package org.metataxis.chassis.rules.extract;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.rules.TableSpec;
import org.metataxis.core.work.Progress;

/** Extracts, counts and scores a model's rules on this machine. */
public record TableTrainer(Workers workers, Progress progress, Path scratch) {
  /** Small enough that counting a partition stays within a processor's cache. */
  private static final int PAIRS_PER_PARTITION = 200;

  /** Beyond this many, partitions grow instead, until one would take too much of the heap. */
  private static final int MANY_PARTITIONS = 2048;

  private static final int MOST_PAIRS_PER_PARTITION = 4000;

  /** Returns how many partitions, and so how many blocks, the tables of a corpus have. */
  public static int partitions(int pairs) {
    return Math.max(
        Math.min(MANY_PARTITIONS, 1 + pairs / PAIRS_PER_PARTITION),
        pairs / MOST_PAIRS_PER_PARTITION);
  }

  /** Writes the tables into a model directory. */
  public void train(
      TrainingCorpus corpus,
      RuleExtractor extractor,
      List<TableSpec> tables,
      NgramModel languageModel,
      Path directory) {
    int partitions = partitions(corpus.size());
    List<SpillFiles> occurrences =
        tables.stream()
            .map(spec -> new SpillFiles(scratch, spec.name() + ".by-target", partitions))
            .toList();
    progress.begin("Extracting rules", corpus.size());
    corpus
        .forEach(
            workers,
            progress,
            () -> occurrences.stream().map(files -> new Partitioner(partitions, files)).toList(),
            (buffers, pair) ->
                extractor.extract(
                    pair,
                    (table, rule, count) -> RuleCounts.write(rule, count, buffers.get(table))))
        .forEach(buffers -> buffers.forEach(Partitioner::flush));

    LexicalWeights.write(corpus, scratch);
    try (MappedDirectory files = new MappedDirectory(scratch)) {
      LexicalWeights lexicon = new LexicalWeights(files);

      for (int table = 0; table < tables.size(); table++) {
        TableSpec spec = tables.get(table);
        progress.begin("Scoring the " + spec.name() + " table", 2L * partitions);
        SpillFiles counted = count(spec, occurrences.get(table), partitions);
        try (TableWriter out = new TableWriter(directory, spec)) {
          score(new BlockScorer(spec, lexicon, languageModel), counted, partitions, out);
        }
      }
    }
  }

  private SpillFiles count(TableSpec spec, SpillFiles occurrences, int partitions) {
    SpillFiles counted = new SpillFiles(scratch, spec.name() + ".by-source", partitions);
    workers
        .forEach(
            partitions,
            () -> new Partitioner(partitions, counted),
            (buffers, partition) -> {
              RuleCounts.sum(occurrences.take(partition), spec, buffers);
              progress.advance(1);
            })
        .forEach(Partitioner::flush);
    return counted;
  }

  /** Blocks must be written in order, so they are scored a few per thread at a time. */
  private void score(BlockScorer scorer, SpillFiles counted, int partitions, TableWriter out) {
    int wave = 4 * workers.threads();
    for (int first = 0; first < partitions; first += wave) {
      int offset = first;
      BlockScorer.Block[] blocks = new BlockScorer.Block[Math.min(wave, partitions - first)];
      workers.forEach(blocks.length, i -> blocks[i] = scorer.score(counted.take(offset + i)));
      Arrays.stream(blocks).forEach(out::add);
      progress.advance(blocks.length);
    }
  }
}
