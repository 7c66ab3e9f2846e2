package org.metataxis.server.protocol;

import org.metataxis.core.engine.Glossary;
import org.metataxis.server.http.CallParameters;
import org.metataxis.server.service.AskedLanguages;
import org.metataxis.server.service.GlossaryStore;

/** The languages and the glossary that a call of DeepL names. */
record DeepLOptions(AskedLanguages direction, Glossary glossary) {
  static DeepLOptions of(CallParameters given, GlossaryStore store) {
    AskedLanguages asked =
        new AskedLanguages(given.find("source_lang").orElse(null), given.get("target_lang"));
    return given
        .find("glossary_id")
        .map(store::get)
        .map(stored -> new DeepLOptions(stored.narrow(asked), stored.terms()))
        .orElse(new DeepLOptions(asked, Glossary.EMPTY));
  }
}
