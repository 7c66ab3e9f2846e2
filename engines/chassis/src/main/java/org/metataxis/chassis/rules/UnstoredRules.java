package org.metataxis.chassis.rules;

import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Makes the rules that a table leaves out. An instance serves one thread. */
public interface UnstoredRules {
  /** For a table that stores all. */
  UnstoredRules NONE =
      new UnstoredRules() {
        @Override
        public byte @Nullable [] find(int[] symbols, int length) {
          return null;
        }

        @Override
        public void forEachSource(Consumer<int[]> action) {}
      };

  /**
   * Returns a source side that the table lacks, with its rules, in the bytes that the table would
   * have; null if it has no rules.
   */
  byte @Nullable [] find(int[] symbols, int length);

  /** Gives each source side that may have rules once, the stored ones too. */
  void forEachSource(Consumer<int[]> action);
}
