package org.metataxis.server.service;

import java.util.List;
import org.metataxis.server.http.Refusal;

/** Takes users' corrections into the memory. */
public record CorrectionService(ServedModels models, Lanes lanes, ServerLimits limits) {
  /** Adds a text and its translation. When this returns, they are on disk and count. */
  public void add(String text, String translation, AskedLanguages languages) {
    if (!models.learn()) {
      throw Refusal.forbidden(
          "The server was started without a memory, and so takes no corrections");
    }
    limits.measure(List.of(text, translation));
    ServedModel model = models.choose(languages, () -> text).model();
    if (model == null) {
      throw Refusal.badRequest(
          "The text seems to be in the target language. If it is not, name its language");
    }
    lanes
        .forCorrections()
        .admit()
        .run(
            deadline -> {
              model.memory().orElseThrow().add(text, translation);
              return true;
            });
  }
}
