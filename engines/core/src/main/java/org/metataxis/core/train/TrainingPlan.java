package org.metataxis.core.train;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.threads.Workers;
import org.metataxis.core.configuration.ModelConfiguration;
import org.metataxis.core.configuration.TextOptions;
import org.metataxis.language.pipeline.TextRules;

/**
 * What to train, and from which files besides the corpus.
 *
 * @param model the name of the model
 * @param strict whether its options start from the paper's
 * @param configuration the model with all its options
 * @param sourceParser the directory of the parser to store in the model
 */
public record TrainingPlan(
    String model,
    boolean strict,
    ModelConfiguration configuration,
    String sourceLanguage,
    String targetLanguage,
    LanguageModelSources languageModels,
    @Nullable Path sourceParser,
    Workers workers) {
  /** Returns how the source side is read. */
  public TextRules sourceRules() {
    return TextRules.of(sourceLanguage, TextOptions.spans(configuration.options()));
  }

  /** Returns how the target side is read. */
  public TextRules targetRules() {
    return TextRules.of(targetLanguage, TextOptions.spans(configuration.options()));
  }
}
