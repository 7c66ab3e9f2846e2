package org.metataxis.core.text;

import java.util.List;

/**
 * A constituent over the words {@code [start, end)}. As in DKPro, there are no preterminals: a word
 * that no child covers hangs directly from this node.
 *
 * @param label the category, such as {@code NP}
 * @param start the first word
 * @param end one past the last word
 * @param children the constituents directly below, in order and without overlap
 */
public record ConstituentTree(String label, int start, int end, List<ConstituentTree> children) {

  /** Checks that the children lie in order inside a non-empty span. */
  public ConstituentTree {
    children = List.copyOf(children);
    int reached = start;
    for (ConstituentTree child : children) {
      if (child.start < reached) {
        throw new IllegalArgumentException("The children of " + label + " overlap or leave it");
      }
      reached = child.end;
    }
    if (start >= end || reached > end) {
      throw new IllegalArgumentException(label + " is empty or shorter than its children");
    }
  }
}
