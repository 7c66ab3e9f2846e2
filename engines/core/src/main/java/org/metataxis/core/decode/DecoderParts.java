package org.metataxis.core.decode;

import java.util.List;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.search.Scorer;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.learn.LearnedFeature;
import org.metataxis.core.learn.WordAgreement;
import org.metataxis.core.surface.Tokenizer;

/**
 * What one thread searches with, under one set of weights. The builder and the scorers keep caches.
 */
record DecoderParts(
    LoadedModel model,
    Weights weights,
    ForestBuilder builder,
    List<Scorer> scorers,
    List<FeatureScorer.Rescoring> rescorers,
    List<WordAgreement> wordAgreements,
    Tokenizer termTokenizer) {
  static DecoderParts of(LoadedModel model, Weights weights, Preset preset) {
    List<WordAgreement> wordAgreements =
        LearnedFeature.areAmong(weights.names()) ? WordAgreement.all() : List.of();
    List<FeatureScorer> features = model.parts().features(weights, preset);
    features.addAll(wordAgreements);
    ForestBuilder builder = model.parts().builder(weights, preset, features);
    return new DecoderParts(
        model,
        weights,
        builder,
        model.parts().scorers(weights, builder),
        features.stream()
            .filter(FeatureScorer.Rescoring.class::isInstance)
            .map(FeatureScorer.Rescoring.class::cast)
            .toList(),
        wordAgreements,
        Tokenizer.forLanguage(model.manifest().targetLanguage()));
  }
}
