package org.metataxis.core.pipeline;

import java.util.Set;
import org.metataxis.core.parsing.LazyParser;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Layer;
import org.metataxis.core.work.Progress;

/**
 * The stages that give the sentences of one language their words and trees, in training as in
 * translation. Safe to share among threads.
 */
public final class Analysis implements Stage {
  private final String language;
  private final Set<Layer> layers;
  private final TokenStage tokens;
  private final TreeStage trees;
  private final LazyParser parser;

  /**
   * Lines the stages up.
   *
   * @param layers what every sentence must have in the end
   */
  public Analysis(String language, Set<Layer> layers, LazyParser parser, Progress progress) {
    this.language = language;
    this.layers = layers;
    this.parser = parser;
    this.tokens = new TokenStage(Tokenizer.forLanguage(language));
    this.trees = new TreeStage(language, layers, parser, progress);
  }

  /** Returns the code of the language. */
  public String language() {
    return language;
  }

  /** Returns what every sentence has in the end. */
  public Set<Layer> layers() {
    return layers;
  }

  @Override
  public Segment apply(Segment segment) {
    return trees.apply(tokens.apply(segment));
  }

  /** Returns a sentence with the words that {@link #apply} would give it, but makes no trees. */
  public Segment words(Segment segment) {
    Segment split = tokens.apply(segment);
    String raw = split.sentence().raw();
    return raw == null || trees.isReady(split.sentence()) || !parser.exists()
        ? split
        : split.with(AnalyzedSentence.of(parser.words(raw)));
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
