package org.metataxis.spark;

import java.io.Serializable;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.rules.TableSpec;
import org.metataxis.chassis.rules.extract.BlockScorer;
import org.metataxis.chassis.rules.extract.LexicalWeights;
import org.metataxis.chassis.rules.extract.RuleCounts;
import org.metataxis.chassis.rules.extract.RuleExtractor;
import org.metataxis.chassis.rules.extract.TableTrainer;
import org.metataxis.chassis.rules.extract.TableWriter;
import org.metataxis.core.configuration.ModelConfiguration;
import org.metataxis.core.train.RuleStage;
import org.metataxis.core.work.Progress;

/**
 * Extracts, counts and scores rules on the executors. The driver only joins the finished blocks.
 */
record SparkRules(Cluster cluster, int pairsPerTask, Progress progress) implements RuleStage {

  /** What an executor needs for all three steps. */
  private record Tools(
      Vocabulary labels,
      RuleExtractor extractor,
      List<TableSpec> tables,
      List<BlockScorer> scorers) {
    static Tools load(String name, Map<String, String> options, Path folder, String languageModel) {
      TranslationModel model = ModelConfiguration.stored(name, options).model();
      Vocabularies vocabularies = Vocabularies.read(folder);
      LexicalWeights lexicon = new LexicalWeights(new MappedDirectory(folder));
      NgramModel ngrams = NgramModel.open(folder.resolve(languageModel));
      return new Tools(
          vocabularies.labels(),
          model.extractor(vocabularies),
          model.tables(),
          model.tables().stream().map(table -> new BlockScorer(table, lexicon, ngrams)).toList());
    }
  }

  private record Scored(int key, byte[] rules, long[] index, long count) implements Serializable {}

  @Override
  public void run(Job job) {
    TrainingCorpus corpus = job.corpus();
    progress.begin("Sending the corpus to the cluster", 0);
    for (long start = 0; start < corpus.size(); start += pairsPerTask) {
      cluster.addChunk(
          PairChunks.encode(
              corpus, (int) start, (int) Math.min(corpus.size(), start + pairsPerTask)));
    }
    PerExecutor<Tools> tools = ship(job);
    List<TableSpec> tables = job.configuration().model().tables();
    JavaRDD<byte[]> chunks = cluster.chunks();
    Shuffle shuffle =
        new Shuffle(
            tables.size(), TableTrainer.partitions(corpus.size()), chunks.getNumPartitions());
    progress.begin("Extracting, counting and scoring rules", 0);
    JavaPairRDD<Integer, byte[]> byTarget = shuffle.gather(extract(chunks, shuffle, tools));
    JavaPairRDD<Integer, byte[]> bySource = shuffle.gather(count(byTarget, shuffle, tools));
    write(score(bySource, shuffle, tools), shuffle, tables, job.directory());
  }

  private PerExecutor<Tools> ship(Job job) {
    job.corpus().vocabularies().write(job.scratch());
    LexicalWeights.write(job.corpus(), job.scratch());
    List<Path> files =
        new ArrayList<>(List.of(job.languageModel(), job.scratch().resolve(LexicalWeights.FILE)));
    files.addAll(Vocabularies.files(job.scratch()));
    ShippedFiles shipment = ShippedFiles.of(cluster.spark(), files);
    String model = job.model();
    Map<String, String> options = job.configuration().options().text();
    String languageModel = String.valueOf(job.languageModel().getFileName());
    return new PerExecutor<>(
        cluster.spark(), () -> Tools.load(model, options, shipment.folder(), languageModel));
  }

  private static JavaPairRDD<Integer, byte[]> extract(
      JavaRDD<byte[]> chunks, Shuffle shuffle, PerExecutor<Tools> shared) {
    return chunks.flatMapToPair(
        chunk -> {
          Tools tools = shared.get();
          return shuffle.emit(
              PairChunks.decode(chunk, tools.labels),
              (pair, buffers) ->
                  tools.extractor.extract(
                      pair,
                      (table, rule, count) -> RuleCounts.write(rule, count, buffers.get(table))));
        });
  }

  private static JavaPairRDD<Integer, byte[]> count(
      JavaPairRDD<Integer, byte[]> byTarget, Shuffle shuffle, PerExecutor<Tools> shared) {
    return byTarget.mapPartitionsToPair(
        partitions -> {
          Tools tools = shared.get();
          return shuffle.emit(
              partitions,
              (partition, buffers) -> {
                int table = shuffle.table(partition._1());
                RuleCounts.sum(partition._2(), tools.tables.get(table), buffers.get(table));
              });
        });
  }

  /** Returns each task's blocks, in the order of their keys. */
  private static JavaRDD<List<Scored>> score(
      JavaPairRDD<Integer, byte[]> bySource, Shuffle shuffle, PerExecutor<Tools> shared) {
    return bySource
        .map(
            partition -> {
              BlockScorer.Block block =
                  shared.get().scorers.get(shuffle.table(partition._1())).score(partition._2());
              return new Scored(partition._1(), block.rules(), block.index(), block.ruleCount());
            })
        .glom()
        .map(blocks -> blocks.stream().sorted(Comparator.comparingInt(Scored::key)).toList());
  }

  private static void write(
      JavaRDD<List<Scored>> blocks, Shuffle shuffle, List<TableSpec> tables, Path directory) {
    List<TableWriter> writers =
        tables.stream().map(table -> new TableWriter(directory, table)).toList();
    AtomicInteger next = new AtomicInteger();
    IntConsumer fillUpTo =
        key -> {
          while (next.get() < key) {
            writers.get(shuffle.table(next.getAndIncrement())).add(BlockScorer.Block.empty());
          }
        };
    try {
      Cluster.fetch(
          blocks,
          ofTask ->
              ofTask.forEach(
                  block -> {
                    fillUpTo.accept(block.key);
                    writers
                        .get(shuffle.table(next.getAndIncrement()))
                        .add(new BlockScorer.Block(block.rules, block.index, block.count));
                  }));
      fillUpTo.accept(shuffle.key(0, shuffle.partitions()));
    } finally {
      writers.forEach(TableWriter::close);
    }
  }
}
