package org.metataxis.language.trees.heads;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.core.text.Limits;

/**
 * Derives constituents from dependencies: each head projects one flat phrase over its subtree,
 * named after its tag. A parser's phrases are better, so this serves only where there are none.
 */
public final class FlatConstituents {
  private static final Pattern SUBJECT = Pattern.compile("(?i)[ncx]?subj.*|top|sb");
  private static final String VERB_PHRASE = "VP";

  /**
   * The phrases of the Chinese and Penn treebanks, by their tags and by STTS and Universal ones.
   */
  private static final List<Map.Entry<Pattern, String>> PHRASES =
      List.of(
          phrase(VERB_PHRASE, "V.*|MD|AUX|BA|LB"),
          phrase("QP", "CD|OD|M|NUM|CARD"),
          phrase("PP", "P|IN|TO|ADP|APPR.*"),
          phrase("NP", "N.*|PN|PR.*|PPER"),
          phrase("ADJP", "JJ.*|ADJ.*"),
          phrase("ADVP", "AD|RB.*|ADV"),
          phrase("LCP", "LC"),
          phrase("DNP", "DEG"),
          phrase("CP", "DEC"),
          phrase("DP", "DT"));

  private final String clause;

  /** Prepares for a language, which decides what a clause is called. */
  public FlatConstituents(String language) {
    clause = LanguageCode.primary(language).equals("zh") ? "IP" : "S";
  }

  private static Map.Entry<Pattern, String> phrase(String label, String tags) {
    return Map.entry(Pattern.compile(tags), label);
  }

  /** Returns a sentence with constituents, unless it has some already, or has no dependencies. */
  public AnalyzedSentence complete(AnalyzedSentence sentence) {
    DependencyTree tree = sentence.dependencies();
    if (tree == null || sentence.constituents() != null) {
      return sentence;
    }
    ConstituentTree root =
        new ConstituentTree(
            "ROOT", 0, sentence.size(), List.of(project(tree.root(), sentence, tree, 2)));
    return new AnalyzedSentence(sentence.words(), sentence.tags(), tree, root);
  }

  private ConstituentTree project(
      int head, AnalyzedSentence sentence, DependencyTree tree, int depth) {
    List<ConstituentTree> children = new ArrayList<>();
    boolean hasSubject = false;
    for (int word : tree.headAndDependents(head)) {
      if (word != head) {
        hasSubject |= SUBJECT.matcher(tree.relation(word)).matches();
        if (!tree.isLeaf(word) && depth + 1 < Limits.DEPTH) {
          children.add(project(word, sentence, tree, depth + 1));
        }
      }
    }
    String label =
        PHRASES.stream()
            .filter(phrase -> phrase.getKey().matcher(sentence.tag(head)).matches())
            .map(Map.Entry::getValue)
            .findFirst()
            .orElse("X");
    boolean isClause = hasSubject || (head == tree.root() && label.equals(VERB_PHRASE));
    return new ConstituentTree(
        isClause ? clause : label, tree.start(head), tree.end(head), children);
  }
}
