package org.metataxis.formats.markdown;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import org.metataxis.files.xml.Edits;

/** The spellings of a leaf's translation that are left to try. After the last comes its source. */
final class Draft {
  final Leaf leaf;
  private final Deque<String> spellings;

  Draft(Leaf leaf, List<String> spellings) {
    this.leaf = leaf;
    this.spellings = new ArrayDeque<>(new LinkedHashSet<>(spellings));
  }

  /** Returns the present spelling. */
  String written(MarkdownPage page) {
    return hasTranslation() ? spellings.element() : source(page);
  }

  String source(MarkdownPage page) {
    return page.text().original().substring(leaf.start(), leaf.end());
  }

  boolean hasTranslation() {
    return !spellings.isEmpty();
  }

  /** Goes on to the next spelling. */
  void reject() {
    spellings.poll();
  }

  /** Goes back to the source. */
  void abandon() {
    spellings.clear();
  }

  /** Returns the edits that put drafts into their page. */
  static Edits edits(List<Draft> drafts, MarkdownPage page) {
    Edits edits = new Edits(page.text().original());
    drafts.forEach(
        draft -> edits.replace(draft.leaf.start(), draft.leaf.end(), draft.written(page)));
    return edits;
  }
}
