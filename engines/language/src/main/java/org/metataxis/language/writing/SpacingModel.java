package org.metataxis.language.writing;

import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.nio.file.Path;
import java.util.List;
import org.metataxis.base.storage.MappedFile;

/**
 * Says what stands between two words: what the fallback says, unless the training text has taught
 * otherwise. The file holds features in rising order, each with a weight for each kind of gap.
 */
final class SpacingModel {
  static final String FILE = "target.spacing";
  static final String KIND = "spacing";
  static final List<Gap> GAPS = List.of(Gap.values());

  /** Less than one correction, so that a single feature can overrule the fallback. */
  private static final float FALLBACK_LEAD = 0.5f;

  private final Long2ObjectOpenHashMap<float[]> weights = new Long2ObjectOpenHashMap<>();

  SpacingModel(Path directory) {
    try (MappedFile in = MappedFile.open(directory.resolve(FILE), KIND)) {
      for (long at = 0; at < in.size(); ) {
        float[] row = new float[GAPS.size()];
        weights.put(in.getLong(at), row);
        at += Long.BYTES;
        for (int gap = 0; gap < row.length; gap++, at += Float.BYTES) {
          row[gap] = in.getFloat(at);
        }
      }
    }
  }

  Gap before(int word, GapClues clues) {
    return best(clues.fallback(word), clues.features(word), weights);
  }

  static Gap best(Gap fallback, long[] features, Long2ObjectOpenHashMap<float[]> weights) {
    float[] scores = new float[GAPS.size()];
    int best = GAPS.indexOf(fallback);
    scores[best] = FALLBACK_LEAD;
    for (long feature : features) {
      float[] row = weights.get(feature);
      for (int gap = 0; row != null && gap < row.length; gap++) {
        scores[gap] += row[gap];
      }
    }
    for (int gap = 0; gap < scores.length; gap++) {
      best = scores[gap] > scores[best] ? gap : best;
    }
    return GAPS.get(best);
  }
}
