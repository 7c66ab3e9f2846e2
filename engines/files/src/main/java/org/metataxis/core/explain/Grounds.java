package org.metataxis.core.explain;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.metataxis.base.Internal;
import org.metataxis.core.result.TrainingPair;

/**
 * What only its model knows about a translation.
 *
 * @param weights those of each of its beam presets
 * @param pairs gives some training pairs behind a rule
 */
@Internal
public record Grounds(
    List<Map<String, Double>> weights, Function<String, List<TrainingPair>> pairs) {
  /** For translations whose model is not at hand. */
  public static final Grounds NONE = new Grounds(List.of(), rule -> List.of());
}
