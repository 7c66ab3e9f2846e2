package org.metataxis.models.place;

import it.unimi.dsi.fastutil.longs.Long2FloatOpenHashMap;
import java.util.Arrays;
import java.util.function.IntFunction;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.search.Edge;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Rule;
import org.metataxis.models.maxent.HashedLogistic;

/** Sums over the words of a rule how well each suits its place in the tree. */
final class PlaceScorer implements FeatureScorer.Stateless {
  private final HashedLogistic classifier;
  private IntFunction<String> targetWords = word -> "";
  private final PlacedWord example = new PlacedWord();

  /** By place and target word, for this sentence. */
  private final Long2FloatOpenHashMap known = new Long2FloatOpenHashMap();

  /** The clues of each word, and then those around each. */
  private int[][] places = {};

  PlaceScorer(HashedLogistic classifier) {
    this.classifier = classifier;

    known.defaultReturnValue(Float.NaN);
  }

  @Override
  public String name() {
    return TreePlace.NAME;
  }

  @Override
  public void startSentence(SourceSentence sentence) {
    TreePlaces tree = new TreePlaces(sentence.encoded());
    int size = sentence.encoded().size();
    places = new int[2 * size][];
    Arrays.setAll(places, i -> i < size ? tree.of(i) : tree.around(i - size));
    targetWords = sentence::targetWord;
    known.clear();
  }

  @Override
  public double of(Node node, Edge edge, int[] positions, Rule rule) {
    if (!rule.verbatim().isEmpty()) {
      return 0;
    }
    int[] target = rule.target();
    double sum = 0;
    int last = Math.max(0, node.start() - 1);
    for (int at = 0; at < target.length; at++) {
      boolean isLinked = false;
      for (int link : rule.links()) {
        if (Rule.linkTarget(link) == at) {
          last = positions[Rule.linkSource(link)];
          sum += score(last, target[at]);
          isLinked = true;
        }
      }
      if (Rule.isVariable(target[at])) {
        last = edge.tails()[Rule.tail(target[at])].end() - 1;
      } else if (!isLinked && target[at] >= Vocabulary.FIRST_WORD) {
        // A place may speak against an added word, but is no reason for one.
        sum += Math.min(0, score(places.length / 2 + last, target[at]));
      }
    }
    for (int word = 0; word < positions.length; word++) {
      sum += isLinked(word, rule) ? 0 : score(positions[word], PlacedWord.NOTHING);
    }
    return sum;
  }

  private static boolean isLinked(int word, Rule rule) {
    for (int link : rule.links()) {
      if (Rule.linkSource(link) == word) {
        return true;
      }
    }
    return false;
  }

  private float score(int place, int word) {
    long key = (long) place << Integer.SIZE | word;
    float score = known.get(key);
    if (Float.isNaN(score)) {
      int count = example.describe(places[place], PlacedWord.shapes(targetWords.apply(word)));
      score = classifier.logOdds(example.clues(), count);
      known.put(key, score);
    }
    return score;
  }
}
