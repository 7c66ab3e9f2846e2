package org.metataxis.server.service;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Map;
import java.util.Objects;
import org.metataxis.core.engine.Glossary;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.server.http.Json;
import org.metataxis.server.http.Refusal;

/**
 * A glossary that a client has created.
 *
 * @param entries its terms and their translations, in the client's order
 * @param terms the same, ready for translating
 */
public record StoredGlossary(
    String id,
    String name,
    LanguagePair pair,
    Instant created,
    Map<String, String> entries,
    Glossary terms) {
  StoredGlossary(
      String id, String name, LanguagePair pair, Instant created, Map<String, String> entries) {
    this(id, name, pair, created, entries, Glossary.of(entries));
  }

  static StoredGlossary read(String id, Path file) throws IOException {
    ObjectNode json = Json.parse(Files.readString(file), file);
    return new StoredGlossary(
        id,
        json.required("name").asText(),
        new LanguagePair(json.required("source").asText(), json.required("target").asText()),
        Instant.parse(json.required("created").asText()),
        GlossaryEntries.parse(json.required("entries").asText(), false));
  }

  byte[] bytes() {
    return Json.bytes(
        Json.object()
            .put("name", name)
            .put("source", pair.source())
            .put("target", pair.target())
            .put("created", created.toString())
            .put("entries", GlossaryEntries.format(entries)));
  }

  /** Returns a direction that must agree with the glossary's, with the source filled in. */
  public AskedLanguages narrow(AskedLanguages asked) {
    String source = Objects.requireNonNullElse(asked.source(), pair.source());
    if (!LanguageCode.same(source, pair.source())
        || !LanguageCode.same(asked.target(), pair.target())) {
      throw Refusal.badRequest("The glossary is for " + pair + ", and not for these languages");
    }
    return new AskedLanguages(source, asked.target());
  }
}
