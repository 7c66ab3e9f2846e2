package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.StagedOutput;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.align.Aligner;
import org.metataxis.chassis.align.Symmetrization;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.io.ParallelFiles;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.metrics.Bleu;
import org.metataxis.core.metrics.Evaluation;
import org.metataxis.core.metrics.Tokenization;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.core.work.Progress;

/**
 * The Chinese-English benchmark, in a folder that holds {@code data/talks} and {@code reference}.
 */
record Talks(Path shared) {

  Path file(String name) {
    return shared.resolve("data/talks").resolve(name);
  }

  /** Returns the sentences of dev or test, with both kinds of tree. */
  List<AnalyzedSentence> sources(String split) {
    try (SentenceReader reader =
        SentenceReader.open(
            file(split + ".zh.conllu"),
            file(split + ".zh.penn"),
            ReadOptions.TOKENIZED,
            new TreeRepair.Tally())) {
      return reader.readAll();
    }
  }

  List<List<String>> references(String split) throws IOException {
    return Files.readAllLines(file(split + ".en.tok")).stream().map(List::of).toList();
  }

  Evaluation bleu(List<String> translations, String split) throws IOException {
    return Evaluation.of(new Bleu(Tokenization.NONE, false), translations, references(split));
  }

  PairReader training(boolean constituents, @Nullable Path alignment) {
    return new ParallelFiles(
            file("train.zh.conllu.gz"),
            constituents ? file("train.zh.penn.gz") : null,
            file("train.en.conllu.gz"),
            alignment)
        .open(ReadOptions.TOKENIZED, ReadOptions.TOKENIZED, new TreeRepair.Tally());
  }

  /**
   * Returns our alignment of the training text, which all systems with the same layers share. It is
   * made only once.
   */
  Path alignment(Path work, boolean strict, Set<Layer> layers) throws IOException {
    Symmetrization symmetrization =
        strict ? Symmetrization.GROW_DIAG_FINAL_AND : Symmetrization.GROW_POSTERIOR;
    Set<Layer> helping = EnumSet.of(Layer.TAGS, Layer.DEPENDENCIES);
    helping.retainAll(strict ? Set.of() : layers);
    Path file = work.resolve(symmetrization + "." + helping.size() + ".align");
    if (!Files.exists(file)) {
      TrainingCorpus corpus = new TrainingCorpus(helping, Set.of());
      try (PairReader pairs = training(false, null);
          StagedOutput out = StagedOutput.beside(file)) {
        Stream.generate(pairs::next).takeWhile(Objects::nonNull).forEach(corpus::add);
        List<Alignment> links =
            new Aligner(Workers.all(), Progress.SILENT).alignWithTrees(corpus, symmetrization);
        Files.write(out.path(), links.stream().map(Alignment::toString).toList());
        out.commit();
      }
    }
    return file;
  }
}
