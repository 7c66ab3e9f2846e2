package org.metataxis.models.dep2str;

import java.util.List;
import java.util.Map;
import org.metataxis.core.extract.PhrasePairs;
import org.metataxis.core.model.Options;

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

  /** The option that lists the tags of open word classes. */
  static final String OPEN_TAGS = "open-tags";

  /** Parts of a relation with more members than this almost never recur, and get no rules. */
  static final int MAX_PART_MEMBERS = 6;

  /** The paper's list (section 4.3.2), then its counterparts in the Penn and the Universal tags. */
  private static final String OPEN_CLASSES =
      "CD DT OD JJ NN NR NT AD FW PN"
          + " JJR JJS NNS NNP NNPS RB RBR RBS PRP PRP$"
          + " NUM DET ADJ NOUN PROPN ADV X PRON";

  /** Returns the options' values, in the paper or by default. */
  static Map<String, String> defaults(boolean strict) {
    return Map.of(
        "beam",
        strict ? "300" : "40",
        "class-order",
        "4",
        OPEN_TAGS,
        OPEN_CLASSES,
        "phrase-length",
        strict ? "0" : "7",
        "induction",
        strict ? "spans" : "phrases",
        "split",
        Boolean.toString(!strict),
        "min-count",
        strict ? "0" : "1.01",
        "core-dependents",
        strict ? "0" : "2",
        "glue",
        Boolean.toString(!strict));
  }

  /** Reads and checks the options. */
  static Dep2StrOptions of(Options options) {
    return new Dep2StrOptions(
        options.integer("phrase-length", 0, 20),
        options.choice("induction", "spans", "phrases").equals("phrases"),
        options.flag("split"),
        options.integer("core-dependents", 0, 4),
        options.flag("glue"));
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
