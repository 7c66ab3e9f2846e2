package org.metataxis.chassis.search;

/** Rules with one source side, the most promising first. */
public interface RuleList {

  /** Returns the number of rules, which is at least one. */
  int size();

  /** Returns a rule. */
  Rule get(int rank);

  /**
   * Returns a rule's score plus a guess at what the scorers will add. It mostly falls with the
   * rank.
   */
  double promise(int rank);

  /** Returns some of the rules, given their ranks in rising order. */
  default RuleList select(int[] ranks) {
    RuleList all = this;
    return new RuleList() {
      @Override
      public int size() {
        return ranks.length;
      }

      @Override
      public Rule get(int rank) {
        return all.get(ranks[rank]);
      }

      @Override
      public double promise(int rank) {
        return all.promise(ranks[rank]);
      }
    };
  }
}
