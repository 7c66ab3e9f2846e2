package org.metataxis.core.directory;

import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.metataxis.language.reading.TextHandling;

/**
 * What format 1 means: the value of each of its options in a manifest that does not name it. An
 * option that is not here came later, and is off in such a model.
 *
 * <p>This class is frozen. It spells the values out so that no change to a default can reach them.
 */
final class FormatOne {
  private static final String EVERY_MODEL =
      "beam=300,class-order=5,falloff=0,keep-numbers=false,lm-order=4,rescoring-list=1000,"
          + "rescoring-order=0,rule-limit=100,smoothing=false,stored-rules=200,"
          + "symmetrization=grow-diag-final-and,threshold=0.001,word-classes=0";
  private static final String DEP2STR =
      "class-order=4,core-dependents=0,glue=false,induction=spans,min-count=0,phrase-length=0,"
          + "split=false,open-tags=CD DT OD JJ NN NR NT AD FW PN JJR JJS NNS NNP NNPS RB RBR RBS"
          + " PRP PRP$ NUM DET ADJ NOUN PROPN ADV X PRON";
  private static final String HIERO =
      "beam=200,filter=none,initial-length=10,max-span=10,min-count=0,phrase-filter=none,"
          + "phrase-length=0,source-symbols=5";
  private static final String MEBTG =
      "beam=50,every-word=false,filter=none,max-span=30,maxent-iterations=200,"
          + "maxent-variance=1,order-features=first-words,phrase-length=7,threshold=0.1";

  /** Of two values for one option, the later one counts. */
  private static final Map<String, String> BY_MODEL =
      Map.ofEntries(
          Map.entry("dep2str", DEP2STR),
          Map.entry("consdep2str", DEP2STR + ",phrase-length=7"),
          Map.entry(
              "edge",
              "back-off=false,distortion-limit=2,every-word=false,glue=false,"
                  + "phrase-length=10,rule-limit=200,target-heads=true"),
          Map.entry(
              "cons2str",
              "binarize=false,every-word=false,glue=false,height=3,length=7,min-count=0,"
                  + "phrase-length=7"),
          Map.entry("hiero", HIERO),
          Map.entry(
              "str2dep",
              HIERO
                  + ",filter=well-formed,lm-order=3,rescoring-order=5,source-symbols=7,"
                  + "tag-dependencies=false,word-dependencies=true"),
          Map.entry("mebtg", MEBTG),
          Map.entry(
              "depbtg",
              MEBTG
                  + ",beam=150,filter=gaps,operation-features=bigram,tag-dependencies=true,"
                  + "word-dependencies=true"));

  /** Its manifests have no {@code text}: there was one edition of the rules. */
  static final TextHandling TEXT =
      new TextHandling(1, TextHandling.Words.UNKNOWN, TextHandling.Words.UNKNOWN);

  private FormatOne() {}

  /** Returns all the options of format 1 for a model, given those that its manifest names. */
  static Map<String, String> complete(String model, Map<String, String> named) {
    Map<String, String> options = new TreeMap<>();
    Pattern.compile(",")
        .splitAsStream(EVERY_MODEL + "," + BY_MODEL.getOrDefault(model, ""))
        .map(setting -> setting.split("=", 2))
        .forEach(setting -> options.put(setting[0], setting[1]));
    options.putAll(named);
    return options;
  }
}
