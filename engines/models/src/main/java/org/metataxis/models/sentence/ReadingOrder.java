package org.metataxis.models.sentence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The order in which a network reads a translation. Each sees late what the other sees early. */
enum ReadingOrder {
  FORWARD("sentence"),
  BACKWARD("sentenceBackward");
  private final String feature;

  ReadingOrder(String feature) {
    this.feature = feature;
  }

  /** Returns the orders of so many networks. */
  static List<ReadingOrder> first(int networks) {
    return List.of(values()).subList(0, networks);
  }

  /** Returns the name of the feature that sums ln P of the pieces. */
  String wordFeature() {
    return feature;
  }

  /** Returns the name of the feature that sums ln P of the links. */
  String linkFeature() {
    return feature + "Links";
  }

  /** Returns the words of a translation in this order. Each keeps the order of its pieces. */
  <T> List<T> arrange(List<T> words) {
    List<T> arranged = new ArrayList<>(words);
    if (this == BACKWARD) {
      Collections.reverse(arranged);
    }
    return arranged;
  }
}
