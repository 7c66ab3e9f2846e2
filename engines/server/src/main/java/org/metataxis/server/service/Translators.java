package org.metataxis.server.service;

import org.jspecify.annotations.Nullable;
import org.metataxis.core.decode.LoadedModel;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.RuleOrigins;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.core.explain.Grounds;

/** The translators of one loaded model, and what explains their work. */
final class Translators {
  private final Model model;
  private final TextTranslator text;
  private final TextTranslator lines;
  private @Nullable Grounds grounds;

  Translators(Model model, TranslationOptions options) {
    this.model = model;
    text = model.translator(options);
    lines = model.translator(options.withLines(true));
  }

  LoadedModel loaded() {
    return model.loaded();
  }

  /** Returns the one for running text, markup and files. */
  TextTranslator text() {
    return text;
  }

  /** Returns the one for text whose lines are not to be split. */
  TextTranslator lines() {
    return lines;
  }

  /** The first call indexes the model's training text, which most servers are never asked for. */
  synchronized Grounds grounds() {
    if (grounds == null) {
      grounds = new RuleOrigins(model).grounds();
    }
    return grounds;
  }
}
