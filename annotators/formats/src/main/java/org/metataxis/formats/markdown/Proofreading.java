package org.metataxis.formats.markdown;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.metataxis.core.result.Span;

/** Parses a translated page again, and changes each spelling that does not keep its structure. */
final class Proofreading {
  /** After so many rounds, a leaf that is still wrong keeps its source. */
  private static final int ROUNDS = 8;

  private Proofreading() {}

  /** Leaves each draft at the first spelling with which the page has the shape of its source. */
  static void settle(List<Draft> drafts, MarkdownPage source) {
    for (int round = 0; ; round++) {
      List<Draft> wrong = wrong(drafts, source, round >= ROUNDS);
      if (wrong.isEmpty()) {
        return;
      }
      wrong.forEach(round < ROUNDS ? Draft::reject : Draft::abandon);
    }
  }

  /**
   * One wrong leaf can swallow those after it, as by opening a fence. Unless all are asked for,
   * those are not blamed.
   */
  private static List<Draft> wrong(List<Draft> drafts, MarkdownPage source, boolean all) {
    String written = Draft.edits(drafts, source).apply();
    if (written.equals(source.text().original())) {
      return List.of();
    }
    Map<Span, Leaf> found = new HashMap<>();
    for (Leaf leaf : MarkdownPage.parse(written, source.mdx()).leaves()) {
      found.put(new Span(leaf.start(), leaf.end()), leaf);
    }
    List<Draft> wrong = new ArrayList<>();
    Draft lastTranslated = null;
    boolean afterLost = false;
    int shift = 0;
    for (Draft draft : drafts) {
      int start = draft.leaf.start() + shift;
      int end = start + draft.written(source).length();
      Leaf leaf = found.get(new Span(start, end));
      lastTranslated = draft.hasTranslation() ? draft : lastTranslated;
      boolean differs = leaf == null || !leaf.shape().equals(draft.leaf.shape());
      if (differs && lastTranslated != null && (all || leaf != null || !afterLost)) {
        wrong.add(lastTranslated);
        lastTranslated = null;
      }
      afterLost = leaf == null;
      shift = end - draft.leaf.end();
    }
    return wrong;
  }
}
