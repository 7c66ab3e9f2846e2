package org.metataxis.core.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.lm.Arpa;
import org.metataxis.chassis.lm.KneserNey;
import org.metataxis.chassis.lm.NgramBudget;
import org.metataxis.chassis.lm.NgramCompactor;
import org.metataxis.chassis.model.CommonOptions;
import org.metataxis.core.configuration.ModelConfiguration;
import org.metataxis.core.decode.ClassModel;
import org.metataxis.core.directory.ModelFiles;
import org.metataxis.core.io.ReadOptions;
import org.metataxis.core.io.SentenceReader;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.TreeRepair;
import org.metataxis.core.work.Progress;
import org.metataxis.language.pipeline.Analysis;
import org.metataxis.language.pipeline.MaskedPair;
import org.metataxis.language.pipeline.Segment;

/** The stage of training that writes the language models, and with them the vocabularies. */
final class LanguageModelStage {
  private static final NgramBudget NGRAMS = new NgramBudget(1_000_000, 0.2);

  private final TrainingPlan plan;
  private final ModelConfiguration configuration;
  private final LanguageModelSources sources;
  private final TrainingCorpus corpus;
  private final Predicate<int[]> withheld;
  private final Progress progress;

  /** Takes the test for the sentences of other text that the models must not see. */
  LanguageModelStage(
      TrainingPlan plan, TrainingCorpus corpus, Predicate<int[]> withheld, Progress progress) {
    this.plan = plan;
    this.configuration = plan.configuration();
    this.sources = plan.languageModels();
    this.corpus = corpus;
    this.withheld = withheld;
    this.progress = progress;
  }

  /** Other text adds words, which get their ids in a copy so that the corpus's stay as they are. */
  void write(Path model) {
    progress.begin("Building the language model", 0);
    Vocabularies own = corpus.vocabularies();
    Vocabulary words = new Vocabulary();
    IntStream.range(Vocabulary.FIRST_WORD, own.target().size())
        .mapToObj(own.target()::word)
        .forEach(words::add);
    List<int[]> text =
        sources.text() == null ? corpus.targetWords() : readText(sources.text(), words);
    writeNgrams(
        sources.arpa(),
        text,
        words,
        configuration.get(CommonOptions.LM_ORDER),
        model.resolve(ModelFiles.LANGUAGE_MODEL));
    if (configuration.get(CommonOptions.RESCORING_ORDER) > 0) {
      writeNgrams(
          sources.rescoringArpa(),
          text,
          words,
          configuration.get(CommonOptions.RESCORING_ORDER),
          model.resolve(ModelFiles.RESCORING_MODEL));
    }
    if (configuration.get(CommonOptions.WORD_CLASSES) > 0) {
      ClassModel.train(
          text,
          words.size(),
          configuration.get(CommonOptions.WORD_CLASSES),
          configuration.get(CommonOptions.CLASS_ORDER),
          configuration.isCompact(),
          model);
    }
    new Vocabularies(own.source(), words, own.labels()).write(model);
    if (sources.arpa() != null) {
      warnIfCased(sources.arpa(), words);
    }
  }

  /** A model that the user gives is rounded like ours, but never pruned. */
  private void writeNgrams(
      @Nullable Path arpa, List<int[]> text, Vocabulary words, int order, Path file) {
    boolean compact = configuration.isCompact();
    NgramCompactor.write(
        arpa == null
            ? KneserNey.estimate(
                text, words.size(), order, compact ? NGRAMS : NgramBudget.UNLIMITED)
            : Arpa.read(arpa, words),
        compact,
        file);
  }

  private void warnIfCased(Path arpa, Vocabulary words) {
    long cased =
        IntStream.range(0, words.size())
            .mapToObj(words::word)
            .filter(word -> !word.equals(Vocabulary.fold(word)))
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
    Analysis analysis = Analysis.ofWords(plan.targetRules());
    ReadOptions how =
        new ReadOptions(plan.targetLanguage(), sources.tokenized(), sources.encoding());
    try (SentenceReader reader = SentenceReader.open(file, how, new TreeRepair.Tally())) {
      for (AnalyzedSentence sentence = reader.next(); sentence != null; sentence = reader.next()) {
        if (sentence.size() > 0) {
          Segment segment = analysis.apply(Segment.of(sentence, reader.position()));
          text.add(
              MaskedPair.side(segment, analysis.rules(), false).masked().words().stream()
                  .mapToInt(words::add)
                  .toArray());
        }
      }
    }
    text.removeIf(withheld);
    if (text.isEmpty()) {
      throw new BadInputException(file, "has no text to estimate a language model from");
    }
    return text;
  }
}
