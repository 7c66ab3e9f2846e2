package org.metataxis.chassis.rules.extract;

/** Takes the rules that an extractor finds. */
@FunctionalInterface
public interface RuleSink {

  /**
   * Counts an occurrence of a rule. The draft may be reused afterwards.
   *
   * @param table the index of the table among the model's
   * @param count 1, or the rule's share where one fragment gives several
   */
  void add(int table, RuleDraft rule, double count);
}
