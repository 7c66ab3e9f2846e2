package org.metataxis.models;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.model.ModelProvider;
import org.metataxis.chassis.model.TranslationModel;
import org.metataxis.chassis.rules.RuleText;
import org.metataxis.core.configuration.ModelConfiguration;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.engine.Trainer;
import org.metataxis.core.engine.TrainingOptions;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.Layer;
import org.metataxis.core.text.SentencePair;
import org.metataxis.core.work.Progress;

/** Writes sentences and pairs briefly, for the papers' examples. */
public final class Examples {
  private Examples() {}

  /**
   * Reads words given as {@code word}, or as {@code word/TAG/head[/relation]} with heads from 1.
   */
  public static AnalyzedSentence sentence(String text) {
    List<String[]> fields = Arrays.stream(text.split(" ")).map(word -> word.split("/")).toList();
    List<String> words = fields.stream().map(field -> field[0]).toList();
    if (fields.get(0).length == 1) {
      return AnalyzedSentence.of(words);
    }
    return new AnalyzedSentence(
        words,
        fields.stream().map(field -> field[1]).toList(),
        new DependencyTree(
            fields.stream().mapToInt(field -> Integer.parseInt(field[2]) - 1).toArray(),
            fields.stream().map(field -> field.length > 3 ? field[3] : "dep").toList()),
        null);
  }

  /** Reads a sentence in the same way, and gives it constituents. */
  public static AnalyzedSentence sentence(String text, ConstituentTree constituents) {
    AnalyzedSentence sentence = sentence(text);
    return new AnalyzedSentence(
        sentence.words(), sentence.tags(), sentence.dependencies(), constituents);
  }

  /** Returns a model with its own options, and without smoothing. */
  public static TranslationModel configure(ModelProvider model, boolean strict) {
    return ModelConfiguration.of(
            model.name(), strict, Map.of("smoothing", "false", "stored-rules", "100"))
        .model();
  }

  /** Builds a pair whose links count from 1, as the papers' figures do. */
  public static SentencePair pair(AnalyzedSentence source, String target, String links) {
    Alignment.Builder alignment = new Alignment.Builder();
    for (String link : links.split(" ")) {
      alignment.link(
          Integer.parseInt(link.split("-")[0]) - 1, Integer.parseInt(link.split("-")[1]) - 1);
    }
    return new SentencePair(source, sentence(target), alignment.build());
  }

  /** Returns a corpus of one pair, with all its layers. */
  public static TrainingCorpus corpus(SentencePair pair) {
    TrainingCorpus corpus =
        new TrainingCorpus(EnumSet.allOf(Layer.class), EnumSet.allOf(Layer.class));
    corpus.add(pair);
    return corpus;
  }

  /**
   * Returns the rules that a model extracts from a pair, as they are spelled, with their counts.
   */
  public static Map<String, Double> rules(ModelProvider model, boolean strict, SentencePair pair) {
    return rules(configure(model, strict), pair);
  }

  /** The same for a model with other options. */
  public static Map<String, Double> rules(TranslationModel model, SentencePair pair) {
    TrainingCorpus corpus = corpus(pair);
    RuleText text = new RuleText(corpus.vocabularies());
    Map<String, Double> rules = new TreeMap<>();
    model
        .extractor(corpus.vocabularies())
        .extract(
            corpus.pair(0),
            (table, rule, count) -> rules.merge(text.of(rule.toRule()), count, Double::sum));
    return rules;
  }

  /** Trains a model on a few pairs. */
  public static Model train(TrainingOptions options, List<SentencePair> pairs, Path directory) {
    Trainer trainer = new Trainer(options, Progress.SILENT);
    pairs.forEach(pair -> trainer.add(pair, "example"));
    return trainer.train(directory);
  }

  /** Returns a sentence's best translation. */
  public static TranslatedSentence best(Model model, AnalyzedSentence sentence) {
    return model.decoder(SearchOptions.defaults()).translate(sentence).get(0);
  }
}
