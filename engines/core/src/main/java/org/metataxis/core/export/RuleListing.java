package org.metataxis.core.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.rules.RuleTable;
import org.metataxis.chassis.rules.RuleText;
import org.metataxis.chassis.rules.StoredRuleLookup;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.decode.LoadedModel;
import org.metataxis.core.result.FeatureVector;

/** Finds the stored rules that mention a word. */
public final class RuleListing {
  private RuleListing() {}

  /** A rule in readable form, with its table's name and its own features. */
  public record Entry(String table, String rule, FeatureVector features) {}

  /** Returns the rules whose source side names a word, shortest first. */
  public static List<Entry> rulesFor(LoadedModel model, String word) {
    Vocabularies vocabularies = model.vocabularies();
    Weights weights = model.weights();
    int id = vocabularies.source().id(Vocabulary.fold(word));

    RuleText text = new RuleText(vocabularies);
    Map<Integer, List<Entry>> byLength = new TreeMap<>();
    for (RuleTable table : model.parts().tables()) {
      new StoredRuleLookup(table, weights, Integer.MAX_VALUE, null)
          .forEach(
              source -> mentions(source, id),
              rule -> {
                Features own = rule.features();
                float[] values = own.values();
                FeatureVector features =
                    new FeatureVector(
                        own.indices().mapToObj(weights.names()::get).toList(),
                        IntStream.range(0, values.length).mapToDouble(i -> values[i]).toArray());
                byLength
                    .computeIfAbsent(rule.source().length, length -> new ArrayList<>())
                    .add(new Entry(table.spec().name(), text.of(rule), features));
              });
    }
    return byLength.values().stream().flatMap(List::stream).toList();
  }

  private static boolean mentions(int[] source, int word) {
    for (int symbol : source) {
      if (SymbolRole.id(symbol) == word && SymbolRole.of(symbol).namesWord()) {
        return true;
      }
    }
    return false;
  }
}
