package org.metataxis.chassis.corpus;

import java.util.stream.IntStream;

/**
 * How often training linked two words. {@link Vocabulary#UNKNOWN} is the partner of a word without
 * a link.
 */
public interface LinkCounts {
  /** For a model that has not kept them. */
  LinkCounts NONE =
      new LinkCounts() {
        @Override
        public long links() {
          return 0;
        }

        @Override
        public long between(int source, int target) {
          return 0;
        }

        @Override
        public long ofSource(int word) {
          return 0;
        }

        @Override
        public long ofTarget(int word) {
          return 0;
        }

        @Override
        public IntStream partners(int source) {
          return IntStream.empty();
        }
      };

  /** Returns the number of links, those to nothing included. */
  long links();

  /** Returns the links between two words. */
  long between(int source, int target);

  /** Returns all links of a source word. */
  long ofSource(int word);

  /** Returns all links of a target word. */
  long ofTarget(int word);

  /** Returns the target words that a source word has links to. */
  IntStream partners(int source);
}
