package org.metataxis.core.engine;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metataxis.core.align.Aligner;
import org.metataxis.core.corpus.PackedLinks;
import org.metataxis.core.corpus.TrainingCorpus;
import org.metataxis.core.corpus.Vocabularies;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.lm.Arpa;
import org.metataxis.core.lm.KneserNey;
import org.metataxis.core.lm.NgramCompiler;
import org.metataxis.core.model.RuleStage;
import org.metataxis.core.rules.RuleTable;
import org.metataxis.core.rules.TableSpec;
import org.metataxis.core.store.BinaryWriter;
import org.metataxis.core.store.MappedFile;
import org.metataxis.core.store.Vocabulary;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.core.work.Progress;

/** The stages that turn a corpus into a model's files. */
record TrainingRun(
    TrainingOptions options, Blueprint blueprint, TrainingCorpus corpus, Progress progress) {
  private static final String ALIGNMENT = "alignment";

  /** Returns a digest of all that the model depends on, to tell whether old stages still hold. */
  String fingerprint() {
    Fingerprint digest = new Fingerprint();
    digest.add(
        List.of(
                Manifest.FORMAT,
                options.model,
                options.targetLanguage,
                blueprint.options().values(),
                options.languageModelTextTokenized,
                String.valueOf(options.encoding))
            .toString());
    for (Path file :
        Arrays.asList(options.languageModel, options.rescoringModel, options.languageModelText)) {

      digest.add(file == null ? "" : ModelFiles.checksum(file).toString());
    }
    Vocabularies all = corpus.vocabularies();
    for (Vocabulary vocabulary : List.of(all.source(), all.target(), all.labels())) {
      IntStream.range(0, vocabulary.size()).mapToObj(vocabulary::word).forEach(digest::add);
    }
    Stream.concat(corpus.sources().stream(), corpus.targets().stream())
        .forEach(
            sentence -> {
              digest.add(sentence.words());
              digest.add(sentence.analysis());
            });
    corpus.alignments().forEach(links -> digest.add(PackedLinks.pack(links)));
    return digest.finish();
  }

  /** Runs the stages that are not finished yet, and returns the sizes for the manifest. */
  Map<String, Long> runStages(Workspace workspace, RuleStage rules) {
    Path model = workspace.model();
    // The language model comes first, so that a fault in its file shows before the long work.
    workspace.stage("language model", () -> writeLanguageModel(model));
    if (corpus.alignments().isEmpty()) {
      Path links = workspace.scratch().resolve(ALIGNMENT);
      workspace.stage(ALIGNMENT, () -> writeAlignments(links));
      corpus.align(readAlignments(links));
    }
    List<TableSpec> tables = blueprint.model().tables();
    workspace.stage(
        "rules",
        () ->
            rules.run(
                new RuleStage.Job(
                    options.model,
                    blueprint.options(),
                    corpus,
                    model.resolve(ModelFiles.LANGUAGE_MODEL),
                    model,
                    workspace.scratch())));
    workspace.stage(
        "other parts",
        () -> blueprint.model().trainParts(corpus, options.workers, progress, model));

    Map<String, Long> sizes = new LinkedHashMap<>();
    sizes.put("pairs", (long) corpus.size());
    sizes.put("sourceTokens", corpus.sourceWords().stream().mapToLong(words -> words.length).sum());
    sizes.put("targetTokens", corpus.targetWords().stream().mapToLong(words -> words.length).sum());
    tables.forEach(spec -> sizes.put(spec.name() + ".rules", new RuleTable(model, spec).size()));
    return sizes;
  }

  /** Other text adds words, which get their ids in a copy so that the corpus's stay as they are. */
  private void writeLanguageModel(Path model) {
    progress.begin("Building the language model", 0);
    Vocabularies own = corpus.vocabularies();
    Vocabulary words = new Vocabulary();
    IntStream.range(Vocabulary.FIRST_WORD, own.target().size())
        .mapToObj(own.target()::word)
        .forEach(words::add);
    List<int[]> text =
        options.languageModelText == null
            ? corpus.targetWords()
            : readText(options.languageModelText, words);
    NgramCompiler.write(
        options.languageModel == null
            ? KneserNey.estimate(text, words.size(), blueprint.lmOrder())
            : Arpa.read(options.languageModel, words),
        model.resolve(ModelFiles.LANGUAGE_MODEL));
    if (blueprint.rescoringOrder() > 0) {
      NgramCompiler.write(
          options.rescoringModel == null
              ? KneserNey.estimate(text, words.size(), blueprint.rescoringOrder())
              : Arpa.read(options.rescoringModel, words),
          model.resolve(Rescorer.FILE));
    }
    if (blueprint.wordClasses() > 0) {
      ClassModel.train(text, words.size(), blueprint.wordClasses(), blueprint.classOrder(), model);
    }
    new Vocabularies(own.source(), words, own.labels()).write(model);
    if (options.languageModel != null) {
      warnIfCased(options.languageModel, words);
    }
  }

  private void warnIfCased(Path arpa, Vocabulary words) {
    long cased =
        IntStream.range(0, words.size())
            .mapToObj(words::word)
            .filter(word -> !word.equals(Vocabularies.fold(word)))
            .count();
    if (cased > words.size() / 100) {
      progress.warn(
          arpa
              + " has "
              + cased
              + " words with capitals, which translation never asks for. Build it from lower-case tokens");
    }
  }

  private List<int[]> readText(Path file, Vocabulary words) {
    List<int[]> text = new ArrayList<>();
    ReadOptions how =
        new ReadOptions(
            options.targetLanguage, options.languageModelTextTokenized, options.encoding);
    try (SentenceReader reader = SentenceReader.open(file, how, new TreeRepair.Tally())) {
      for (AnalyzedSentence sentence = reader.next(); sentence != null; sentence = reader.next()) {
        if (sentence.size() > 0) {
          text.add(
              sentence.words().stream().map(Vocabularies::fold).mapToInt(words::add).toArray());
        }
      }
    }
    if (text.isEmpty()) {
      throw new BadInputException(file, "has no text to estimate a language model from");
    }
    return text;
  }

  private void writeAlignments(Path file) {
    Vocabularies words = corpus.vocabularies();
    List<Alignment> all =
        new Aligner(options.workers, progress)
            .align(
                corpus.sourceWords(),
                corpus.targetWords(),
                words.source(),
                words.target(),
                blueprint.symmetrization());
    try (BinaryWriter out = new BinaryWriter(file, ALIGNMENT)) {
      for (Alignment links : all) {
        out.putInt(links.size());
        Arrays.stream(PackedLinks.pack(links)).forEach(out::putInt);
      }
    }
  }

  private static List<Alignment> readAlignments(Path file) {
    MappedFile in = MappedFile.open(file, ALIGNMENT);
    List<Alignment> all = new ArrayList<>();
    for (long at = 0; at < in.size(); ) {
      int[] ends = new int[2 * in.getInt(at)];
      at += Integer.BYTES;
      for (int end = 0; end < ends.length; end++, at += Integer.BYTES) {
        ends[end] = in.getInt(at);
      }
      all.add(PackedLinks.unpack(ends));
    }
    return all;
  }
}
