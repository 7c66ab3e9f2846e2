package org.metataxis.language.pipeline;

import java.util.EnumSet;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.setting.Setting;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.Layer;
import org.metataxis.core.work.Progress;
import org.metataxis.language.trees.LazyParser;
import org.metataxis.language.trees.heads.FlatConstituents;
import org.metataxis.language.trees.heads.HeadRules;

/**
 * Supplies the tags and trees that a model needs. Either kind of tree yields the other, and a
 * sentence without any is parsed. Raw text may come back with other words, split by the parser.
 */
final class TreeStage implements Stage {
  private final String language;
  private final Set<Layer> layers;
  private final LazyParser parser;
  private final Progress progress;
  private final @Nullable HeadRules headRules;
  private final AtomicBoolean projected = new AtomicBoolean();

  TreeStage(String language, Set<Layer> layers, LazyParser parser, Progress progress) {
    this.language = language;
    this.layers = layers;
    this.parser = parser;
    this.progress = progress;
    this.headRules =
        layers.contains(Layer.DEPENDENCIES) ? HeadRules.forLanguage(language).orElse(null) : null;
  }

  boolean isReady(AnalyzedSentence sentence) {
    return layers.stream().allMatch(sentence::has);
  }

  /** Tells whether {@link #apply} has a way to give a sentence what it lacks. */
  boolean canComplete(AnalyzedSentence sentence) {
    return isReady(convert(sentence))
        || canProject(sentence)
        || (!hasTree(sentence) && parser.exists());
  }

  @Override
  public Segment apply(Segment segment) {
    AnalyzedSentence sentence = segment.sentence();
    return isReady(sentence) ? segment : segment.with(complete(sentence, segment.position()));
  }

  private AnalyzedSentence complete(AnalyzedSentence sentence, String position) {
    AnalyzedSentence converted = convert(sentence);
    if (isReady(converted)) {
      return converted;
    }
    if (canProject(sentence)) {
      return project(sentence, position);
    }
    // Trees from two parsers would disagree, and a forgotten option should not start a download.
    if (hasTree(sentence)) {
      throw new BadInputException(position, lacks(sentence) + ". Give it those too, or plain text");
    }
    if (!parser.exists()) {
      throw new BadInputException(position, lacks(sentence) + ", and " + parser.absence());
    }
    AnalyzedSentence parsed = parser.parse(sentence, layers, position);
    if (isReady(parsed)) {
      return parsed;
    }
    // A parser that was trained without constituents.
    AnalyzedSentence arcs =
        parser.parse(parsed, EnumSet.of(Layer.TAGS, Layer.DEPENDENCIES), position);
    return canProject(arcs) ? project(arcs, position) : arcs;
  }

  private AnalyzedSentence project(AnalyzedSentence sentence, String position) {
    if (!projected.getAndSet(true)) {
      progress.warn(
          position
              + ": constituents are derived from the dependencies. A parser's own, given with "
              + Setting.SOURCE_TREES
              + ", translate better");
    }
    return new FlatConstituents(language).complete(sentence);
  }

  private AnalyzedSentence convert(AnalyzedSentence sentence) {
    return headRules == null ? sentence : headRules.complete(sentence);
  }

  private boolean canProject(AnalyzedSentence sentence) {
    return layers.contains(Layer.CONSTITUENTS)
        && sentence.has(Layer.TAGS)
        && sentence.has(Layer.DEPENDENCIES);
  }

  private static boolean hasTree(AnalyzedSentence sentence) {
    return sentence.dependencies() != null || sentence.constituents() != null;
  }

  private String lacks(AnalyzedSentence sentence) {
    return layers.stream()
        .filter(layer -> !sentence.has(layer))
        .sorted()
        .map(TreeStage::describe)
        .collect(Collectors.joining(" and ", "the model needs ", ", which this input lacks"));
  }

  private static String describe(Layer layer) {
    return switch (layer) {
      case TAGS -> "part-of-speech tags";
      case DEPENDENCIES -> "dependency trees (CoNLL-U)";
      case CONSTITUENTS -> "constituency trees (Penn brackets, see " + Setting.SOURCE_TREES + ")";
    };
  }
}
