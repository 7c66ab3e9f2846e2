package org.metataxis.core.result;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.metataxis.base.Internal;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;

/**
 * One translation of a sentence.
 *
 * @param text the translation, cased and detokenized for people
 * @param target its cased tokens, with tags and dependencies if the model builds a target tree
 * @param offsets where each token starts in {@code text}, which holds it as it is
 * @param score the model score: weights times features
 * @param features the feature values
 * @param alignment links from source to target tokens, composed from the rules used
 * @param derivation the top step; for the empty sentence, a glue step without children
 * @param assessment how far its model trusts it
 */
public record TranslatedSentence(
    String text,
    AnalyzedSentence target,
    List<Integer> offsets,
    double score,
    FeatureVector features,
    Alignment alignment,
    Step derivation,
    Assessment assessment) {
  /** Describes a translation that no model has assessed, so that only its steps raise doubts. */
  public TranslatedSentence(
      String text,
      AnalyzedSentence target,
      List<Integer> offsets,
      double score,
      FeatureVector features,
      Alignment alignment,
      Step derivation) {
    this(text, target, offsets, score, features, alignment, derivation, Assessment.of(derivation));
  }

  /** Returns the same translation with another assessment. */
  @Internal
  public TranslatedSentence with(Assessment other) {
    return new TranslatedSentence(
        text, target, offsets, score, features, alignment, derivation, other);
  }

  /** Copies the offsets. */
  public TranslatedSentence {
    offsets = List.copyOf(offsets);
  }

  /** Returns the lower-case tokens joined by spaces, for scoring. */
  public String tokens() {
    return String.join(" ", target.words()).toLowerCase(Locale.ROOT);
  }

  /** Returns the known sentence whose translation this repairs, if there is one. */
  public Optional<NearMatch> match() {
    return Optional.ofNullable(assessment.match());
  }

  /** Returns the reasons to check this translation, in the order of the source. */
  public List<Doubt> doubts() {
    return assessment.doubts();
  }

  /**
   * Returns the chrF that the translation can be expected to have, from 0 to 1. In a model whose
   * tuning did not fit it, it only ranks that model's translations.
   */
  public double confidence() {
    return assessment.confidence();
  }
}
