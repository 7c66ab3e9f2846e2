package org.metataxis.models.neural;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.model.FeatureScorer;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.search.Edge;
import org.metataxis.chassis.search.Hypothesis;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.Weights;

/**
 * Scores target words in search. The first two words of a hypothesis are scored with blanks for
 * their history, and again when that is known.
 */
final class JointScorer implements FeatureScorer.Stateful {
  /**
   * The state: how many words there are up to two, the last two, the first two and their places.
   */
  private static final int LENGTH = 0;

  private static final int LAST = 1;
  private static final int BEFORE = 2;
  private static final int WORDS = 3;
  private static final int PLACES = 5;
  private static final int SIZE = 7;
  private static final int HISTORY = 2;
  private static final int REMEMBERED = 1 << 12;

  private final Network network;
  private final int feature;
  private final double weight;
  private final long[] keys = new long[REMEMBERED];
  private final float[] values = new float[REMEMBERED];
  private int[][] places = {};

  JointScorer(Network network, Weights weights) {
    this.network = network;
    this.feature = weights.index(NeuralJointModel.NAME);
    this.weight = weights.get(feature);
  }

  @Override
  public void startSentence(SourceSentence source) {
    places = network.places(network.inputs().describe(source.encoded()));
    Arrays.fill(keys, 0);
  }

  @Override
  public int stateSize() {
    return SIZE;
  }

  @Override
  public boolean isMinor() {
    return true;
  }

  @Override
  public boolean goesByWords() {
    return true;
  }

  @Override
  public double apply(
      Node node,
      Edge edge,
      Rule rule,
      Hypothesis[] tails,
      int[] state,
      int at,
      double @Nullable [] features) {
    int[] target = rule.target();
    int[] positions = rule.links().length == 0 ? rule.links() : edge.sourcePositions(node);
    double sum = 0;
    for (int i = 0; i < target.length; i++) {
      if (Rule.isVariable(target[i])) {
        sum += appendTail(tails[Rule.tail(target[i])].state(), state, at);
      } else if (target[i] == Vocabulary.BEGIN) {
        state[at + LENGTH] = HISTORY;
        state[at + LAST] = NetworkInputs.OUTSIDE;
        state[at + BEFORE] = NetworkInputs.OUTSIDE;
      } else {
        int place =
            target[i] == Vocabulary.END ? places.length - 1 : place(i, rule, positions, tails, at);
        sum +=
            append(network.inputs().target(target[i]), place < 0 ? node.start() : place, state, at);
      }
    }
    if (features != null) {
      features[feature] += sum;
    }
    return weight * sum;
  }

  /** Returns the source position of a word's link, or of the next one after or before it, or -1. */
  private static int place(int index, Rule rule, int[] positions, Hypothesis[] tails, int at) {
    int[] target = rule.target();
    for (int step = 0; step < target.length; step++) {
      int i = index + step < target.length ? index + step : target.length - 1 - step;
      if (Rule.isVariable(target[i])) {
        Hypothesis tail = tails[Rule.tail(target[i])];
        if (tail.state()[at + LENGTH] > 0) {
          return i > index ? tail.state()[at + PLACES] : tail.node().end() - 1;
        }
      } else {
        int source = middleLink(rule.links(), i);
        if (source >= 0) {
          return positions[source];
        }
      }
    }
    return -1;
  }

  private static int middleLink(int[] links, int symbol) {
    int count = 0;
    for (int link : links) {
      count += Rule.linkTarget(link) == symbol ? 1 : 0;
    }
    for (int i = 0, skip = count / 2; i < links.length; i++) {
      if (Rule.linkTarget(links[i]) == symbol && skip-- == 0) {
        return Rule.linkSource(links[i]);
      }
    }
    return -1;
  }

  private float append(int word, int place, int[] state, int at) {
    float score = score(state[at + BEFORE], state[at + LAST], word, place);
    int length = state[at + LENGTH];
    if (length < HISTORY) {
      state[at + WORDS + length] = word;
      state[at + PLACES + length] = place;
      state[at + LENGTH]++;
    }
    state[at + BEFORE] = state[at + LAST];
    state[at + LAST] = word;
    return score;
  }

  private double appendTail(int[] tail, int[] state, int at) {
    if (state[at + LENGTH] == 0) {
      System.arraycopy(tail, at, state, at, SIZE);
      return 0;
    }
    double change = 0;
    for (int i = 0; i < tail[at + LENGTH]; i++) {
      int word = tail[at + WORDS + i];
      int place = tail[at + PLACES + i];
      change += append(word, place, state, at);
      change -=
          score(NetworkInputs.BLANK, i == 0 ? NetworkInputs.BLANK : tail[at + WORDS], word, place);
    }
    if (tail[at + LENGTH] == HISTORY) {
      state[at + LAST] = tail[at + LAST];
      state[at + BEFORE] = tail[at + BEFORE];
    }
    return change;
  }

  private float score(int before, int last, int word, int place) {
    long key = (((long) before << Short.SIZE | last) << Short.SIZE | word) << Short.SIZE | place;
    int slot = (int) HashCommon.mix(key) & (REMEMBERED - 1);
    if (keys[slot] != key) {
      keys[slot] = key;
      values[slot] = network.logProbability(before, last, word, places[place]) + network.centre();
    }
    return values[slot];
  }
}
