package org.metataxis.models.dep2str;

import java.util.List;
import java.util.stream.Stream;
import org.metataxis.chassis.model.CommonOptions;
import org.metataxis.chassis.model.SharedOptions;
import org.metataxis.chassis.model.option.Domain;
import org.metataxis.chassis.model.option.LabelList;
import org.metataxis.chassis.model.option.Option;
import org.metataxis.chassis.model.option.Options;
import org.metataxis.chassis.rules.extract.PhrasePairs;
import org.metataxis.models.hiero.GappedRules;

/**
 * The options of {@code dep2str}, which its page in the manual describes.
 *
 * @param phraseLength the longest bilingual phrase, or 0 for the paper's head rules alone
 * @param phraseInduction whether to induce rules by {@link PhraseInduction}
 * @param split whether to translate the fixed parts of a relation as well as the whole
 * @param coreDependents how many dependents a rule may put around a core; 0 for no such rules
 * @param glue whether a sentence may be joined from parts that cross the tree
 */
record Dep2StrOptions(
    int phraseLength, boolean phraseInduction, boolean split, int coreDependents, boolean glue) {
  /** The index of the table of head-dependents rules. */
  static final int RULES = 0;

  /** Parts of a relation with more members than this almost never recur, and get no rules. */
  static final int MAX_PART_MEMBERS = 6;

  /** The paper's list (section 4.3.2), then its counterparts in the Penn and the Universal tags. */
  private static final LabelList OPEN_CLASSES =
      LabelList.of(
          "CD DT OD JJ NN NR NT AD FW PN"
              + " JJR JJS NNS NNP NNPS RB RBR RBS PRP PRP$"
              + " NUM DET ADJ NOUN PROPN ADV X PRON");

  static final Option<LabelList> OPEN_TAGS =
      Option.of("open-tags", Domain.labels(), OPEN_CLASSES, OPEN_CLASSES);
  private static final Option<InducedFrom> INDUCTION =
      Option.of(
          "induction", Domain.choices(InducedFrom.class), InducedFrom.PHRASES, InducedFrom.SPANS);
  private static final Option<Boolean> SPLIT = Option.flag("split", true, false);
  private static final Option<Integer> CORE_DEPENDENTS =
      Option.of("core-dependents", Domain.integers(0, 4), 2, 0);

  static final List<Option<?>> ALL =
      Stream.<Option<?>>concat(
              GappedRules.OPTIONS.stream(),
              Stream.of(
                  OPEN_TAGS,
                  INDUCTION,
                  SPLIT,
                  CORE_DEPENDENTS,
                  SharedOptions.PHRASE_LENGTH_OR_NONE,
                  SharedOptions.MIN_COUNT,
                  SharedOptions.GLUE,
                  CommonOptions.BEAM.withValues(100, 300),
                  CommonOptions.CUTOFF.withValues(7.0, 0.0),
                  CommonOptions.CLASS_ORDER.withValues(4, 4)))
          .toList();

  private enum InducedFrom {
    SPANS,
    PHRASES
  }

  /** Reads the options. */
  static Dep2StrOptions of(Options options) {
    return new Dep2StrOptions(
        options.get(SharedOptions.PHRASE_LENGTH_OR_NONE),
        options.get(INDUCTION) == InducedFrom.PHRASES,
        options.get(SPLIT),
        options.get(CORE_DEPENDENTS),
        options.get(SharedOptions.GLUE));
  }

  /** Returns the index of the table that translates words. Head rules share the rules' table. */
  int phraseTable() {
    return phraseLength == 0 ? RULES : RULES + 1;
  }

  /** Returns the extractor of head rules (section 4.1) or of bilingual phrases. */
  PhrasePairs phrases() {
    return new PhrasePairs(phraseTable(), Math.max(1, phraseLength), phraseInduction);
  }

  /** Returns the parts of a relation that get a node of their own, inner ones first. */
  List<Relation> parts(Relation relation) {
    return split ? relation.fixedParts() : List.of(relation);
  }

  /** Returns the relations whose rules translate a part. */
  List<Relation> views(Relation part, Relation whole) {
    List<Relation> views = part.aroundCores(split ? coreDependents : 0);
    if (part.size() == whole.size() || part.size() <= MAX_PART_MEMBERS) {
      views.add(part);
    }
    return views;
  }
}
