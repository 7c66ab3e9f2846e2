package org.metataxis.language.pipeline;

import java.util.Optional;
import java.util.Set;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Layer;
import org.metataxis.core.work.Progress;
import org.metataxis.language.trees.LazyParser;

/**
 * The stages that give the sentences of one language their words and trees, in training as in
 * translation. Safe to share among threads.
 */
public final class Analysis implements Stage {
  private final TextRules rules;
  private final Set<Layer> layers;
  private final Stage protection;
  private final Stage tokens;
  private final TreeStage trees;

  /**
   * Lines the stages up.
   *
   * @param layers what every sentence must have in the end
   */
  public Analysis(TextRules rules, Set<Layer> layers, LazyParser parser, Progress progress) {
    this.rules = rules;
    this.layers = layers;
    this.protection = new ProtectionStage(rules);
    this.tokens = new TokenStage(rules, layers.isEmpty() ? null : parser);
    this.trees = new TreeStage(rules.language(), layers, parser, progress);
  }

  /** Returns the stages for text that needs no trees, or brings its own. */
  public static Analysis ofWords(TextRules rules) {
    return new Analysis(
        rules,
        Set.of(),
        new LazyParser(rules.language(), language -> Optional.empty(), Progress.SILENT, null),
        Progress.SILENT);
  }

  /** Returns how text is read. */
  public TextRules rules() {
    return rules;
  }

  /** Returns the code of the language. */
  public String language() {
    return rules.language();
  }

  /** Returns what every sentence has in the end. */
  public Set<Layer> layers() {
    return layers;
  }

  @Override
  public Segment apply(Segment segment) {
    return trees.apply(words(segment));
  }

  /** Returns a sentence with the words that {@link #apply} would give it, but makes no trees. */
  public Segment words(Segment segment) {
    return tokens.apply(protection.apply(segment));
  }

  /** Tells whether a sentence has every layer that is needed. */
  public boolean isReady(AnalyzedSentence sentence) {
    return trees.isReady(sentence);
  }

  /** Tells whether a sentence has every layer that is needed, or can be given it. */
  public boolean canComplete(AnalyzedSentence sentence) {
    return trees.canComplete(sentence);
  }
}
