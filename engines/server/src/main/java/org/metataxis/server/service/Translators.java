package org.metataxis.server.service;

import org.metataxis.core.decode.LoadedModel;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.engine.TranslationOptions;

/**
 * The translators of one loaded model.
 *
 * @param text for running text, markup and files
 * @param lines for text whose lines are not to be split
 */
record Translators(LoadedModel loaded, TextTranslator text, TextTranslator lines) {
  static Translators of(Model model, TranslationOptions options) {
    return new Translators(
        model.loaded(), model.translator(options), model.translator(options.withLines(true)));
  }
}
