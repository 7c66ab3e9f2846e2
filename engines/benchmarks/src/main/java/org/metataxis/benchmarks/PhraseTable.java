package org.metataxis.benchmarks;

import java.nio.file.Path;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.model.CommonOptions;
import org.metataxis.chassis.model.SharedOptions;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.model.SpanChart;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.rules.RuleTable;
import org.metataxis.chassis.rules.StoredRuleLookup;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.decode.LoadedModel;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.text.AnalyzedSentence;

/** A model's phrase table. */
record PhraseTable(RuleTable table, Vocabularies vocabularies, Weights weights, Options options) {
  static PhraseTable open(Path model) {
    Manifest manifest = Manifest.read(model);
    LoadedModel loaded = LoadedModel.open(model);
    Options options = loaded.configuration().options();
    return new PhraseTable(
        loaded.parts().tables().get(loaded.configuration().model().phrases().orElseThrow().table()),
        loaded.vocabularies(),
        new Weights(manifest.weights()),
        options);
  }

  StoredRuleLookup lookup() {
    return new StoredRuleLookup(table, weights, options.get(CommonOptions.RULE_LIMIT), null);
  }

  /** Returns a sentence's words and phrases, with the rules that search would try. */
  SpanChart chart(AnalyzedSentence sentence, StoredRuleLookup lookup) {
    return new SpanChart(
        new SourceSentence(sentence, word -> null, vocabularies, weights),
        lookup,
        options.get(SharedOptions.PHRASE_LENGTH));
  }
}
