package org.metataxis.server.service;

import org.metataxis.core.engine.Manifest;
import org.metataxis.core.text.LanguageCode;

/** The codes of the languages that something translates from and into. */
public record LanguagePair(String source, String target) {
  /** Returns the pair of a model. */
  public static LanguagePair of(Manifest manifest) {
    return new LanguagePair(manifest.sourceLanguage(), manifest.targetLanguage());
  }

  /** Tells how well an offered code serves for a wanted one; 0 if not at all. */
  static int closeness(String wanted, String offered) {
    return wanted.equalsIgnoreCase(offered) ? 4 : LanguageCode.closeness(wanted, offered);
  }

  @Override
  public String toString() {
    return source + " to " + target;
  }
}
