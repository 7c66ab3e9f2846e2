package org.metataxis.parser.learn;

import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metataxis.core.text.AnalyzedSentence;

/** The outcomes of a classifier by name, the most frequent first. */
public final class Labels {
  /** The most labels that are learned. Rarer ones are left out. */
  private static final int MOST = 2000;

  private final List<String> names;
  private final Object2IntOpenHashMap<String> ids = new Object2IntOpenHashMap<>();

  /** Numbers some names. */
  public Labels(List<String> names) {
    this.names = names;
    names.forEach(name -> ids.put(name, ids.size()));
  }

  /** Collects the labels that occur; a blank one if none does. */
  public static Labels of(Stream<String> occurrences) {
    Map<String, Long> counts =
        occurrences.collect(Collectors.groupingBy(name -> name, Collectors.counting()));
    return new Labels(
        counts.isEmpty()
            ? List.of(AnalyzedSentence.NO_LABEL)
            : counts.keySet().stream()
                .sorted(
                    Comparator.<String, Long>comparing(counts::get)
                        .reversed()
                        .thenComparing(name -> name))
                .limit(MOST)
                .toList());
  }

  /** Returns the names, by number. */
  public List<String> names() {
    return names;
  }

  /** Returns the number of a name, or that of the most frequent if it has none. */
  public int id(String name) {
    return ids.getInt(name);
  }
}
