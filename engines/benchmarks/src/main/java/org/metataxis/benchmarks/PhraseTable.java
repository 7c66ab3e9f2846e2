package org.metataxis.benchmarks;

import java.nio.file.Path;
import org.metataxis.core.corpus.Vocabularies;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.model.Options;
import org.metataxis.core.model.SourceSentence;
import org.metataxis.core.model.SpanChart;
import org.metataxis.core.rules.RuleLookup;
import org.metataxis.core.rules.RuleTable;
import org.metataxis.core.search.Weights;
import org.metataxis.core.text.AnalyzedSentence;

/** A model's phrase table, opened without the model. */
record PhraseTable(RuleTable table, Vocabularies vocabularies, Weights weights, Options options) {
  static PhraseTable open(Path model) {
    Manifest manifest = Manifest.read(model);
    Options options = new Options(manifest.options());
    return new PhraseTable(
        new RuleTable(model, options.table("phrase")),
        Vocabularies.read(model),
        new Weights(manifest.weights()),
        options);
  }

  RuleLookup lookup() {
    return new RuleLookup(
        table, weights, options.integer("rule-limit", 1, Integer.MAX_VALUE), null);
  }

  /** Returns a sentence's words and phrases, with the rules that search would try. */
  SpanChart chart(AnalyzedSentence sentence, RuleLookup lookup) {
    return new SpanChart(
        new SourceSentence(sentence, word -> null, vocabularies, weights),
        lookup,
        options.integer("phrase-length", 1, 20));
  }
}
