package org.metataxis.core.metrics;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * Translation edit rate (Snover et al. 2006): the edits that lead to the closest reference, over
 * the mean reference length.
 */
public record Ter(Tokenization tokenization, boolean lowercase) implements Metric {
  /** Uses the customary options: words are split at white space, and case is ignored. */
  public Ter() {
    this(Tokenization.NONE, true);
  }

  @Override
  public String name() {
    return "TER";
  }

  @Override
  public double[] statistics(String hypothesis, List<String> references) {
    Map<String, Integer> ids = new HashMap<>();
    int[] words = words(hypothesis, ids);
    int fewestEdits = Integer.MAX_VALUE;
    double totalLength = 0;
    for (String reference : references) {
      int[] wanted = words(reference, ids);
      fewestEdits = Math.min(fewestEdits, ShiftSearch.edits(words, wanted));
      totalLength += wanted.length;
    }
    return new double[] {fewestEdits, totalLength / references.size()};
  }

  @Override
  public double score(double[] statistics) {
    double edits = statistics[0];
    double length = statistics[1];
    return 100 * (length > 0 ? edits / length : Math.signum(edits));
  }

  @Override
  public boolean higherIsBetter() {
    return false;
  }

  private int[] words(String line, Map<String, Integer> ids) {
    List<String> tokens = tokenization.tokenize(lowercase ? line.toLowerCase(Locale.ROOT) : line);
    tokens.forEach(token -> ids.putIfAbsent(token, ids.size()));
    return tokens.stream().mapToInt(ids::get).toArray();
  }
}
