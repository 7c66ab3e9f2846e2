package org.metataxis.parser.attach;

/** A word with what the features need to know of its dependents so far. Immutable. */
final class Subtree {
  /** Stands for a missing subtree, so that features need no null checks. */
  static final Subtree NONE = new Subtree(-2, 0, 0, 0);

  final int word;
  final int form;
  final int tag;
  final int coarse;

  /** The first word that it covers. */
  final int start;

  final Side left;
  final Side right;

  /**
   * The dependents on one side.
   *
   * @param tags a bit for the coarse tag of each
   * @param form of the outermost one, as is {@code tag}
   * @param innerForm of the one before it, as is {@code innerTag}
   * @param marker the form of the outermost one that is no punctuation and has no dependents
   * @param grandchild the marker of the outermost one's left side
   */
  record Side(
      int count,
      int tags,
      int form,
      int tag,
      int innerForm,
      int innerTag,
      int marker,
      int grandchild) {
    Side with(Subtree dependent, boolean isMark) {
      boolean marks = !isMark && dependent.left.count + dependent.right.count == 0;
      return new Side(
          count + 1,
          tags | 1 << dependent.coarse,
          dependent.form,
          dependent.tag,
          form,
          tag,
          marks ? dependent.form : marker,
          dependent.left.marker);
    }
  }

  Subtree(int word, int form, int tag, int coarse) {
    this.word = word;
    this.form = form;
    this.tag = tag;
    this.coarse = coarse;
    this.start = word;
    this.left = new Side(0, 0, 0, 0, 0, 0, 0, 0);
    this.right = left;
  }

  private Subtree(Subtree head, int start, Side left, Side right) {
    this.word = head.word;
    this.form = head.form;
    this.tag = head.tag;
    this.coarse = head.coarse;
    this.start = start;
    this.left = left;
    this.right = right;
  }

  Subtree with(Subtree dependent, boolean isMark) {
    return dependent.word < word
        ? new Subtree(this, dependent.start, left.with(dependent, isMark), right)
        : new Subtree(this, start, left, right.with(dependent, isMark));
  }
}
