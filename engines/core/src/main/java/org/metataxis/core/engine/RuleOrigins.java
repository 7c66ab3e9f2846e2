package org.metataxis.core.engine;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.metataxis.base.Internal;
import org.metataxis.chassis.rules.extract.Concordance;
import org.metataxis.core.decode.LoadedModel;
import org.metataxis.core.directory.TuningResult;
import org.metataxis.core.explain.Grounds;
import org.metataxis.core.result.TrainingPair;

/**
 * Finds the training pairs behind a model's rules, and so the bad pair behind a bad translation. It
 * keeps an index of the corpus in memory. Safe to share among threads.
 */
public final class RuleOrigins {
  private static final int PAIRS_ON_A_PAGE = 3;

  private final LoadedModel model;
  private final Optional<Concordance> corpus;

  /** Reads a model's corpus once. */
  public RuleOrigins(Model model) {
    this.model = model.loaded();
    corpus = this.model.leased(this.model.parts()::concordance);
  }

  /** Tells whether the model holds its training text, as a compact one with phrases does. */
  public boolean hasCorpus() {
    return corpus.isPresent();
  }

  /**
   * Returns the shortest pairs that have a rule's words in its order, linked as it links them. The
   * model stores no source trees, so tags are not compared, and a rule without words has no pairs.
   *
   * @param rule as a {@code Step} or a {@link Model.StoredRule} spells it
   */
  public List<TrainingPair> pairsOf(String rule, int most) {
    return model.leased(() -> corpus.map(text -> text.pairsOf(rule, most)).orElse(List.of()));
  }

  /** Returns what the explanation page shows of this model. */
  @Internal
  public Grounds grounds() {
    TuningResult tuning = model.manifest().tuning();
    return new Grounds(
        Stream.concat(
                Stream.of(tuning.weights()),
                tuning.presets().keySet().stream().map(tuning::weightsOf))
            .toList(),
        rule -> pairsOf(rule, PAIRS_ON_A_PAGE));
  }
}
