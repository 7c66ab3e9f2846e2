package org.metataxis.core.engine;

import java.time.Instant;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.threads.Cancellation;

/**
 * What may differ from one call of a {@link TextTranslator} to the next, at no cost for setting up.
 * Each {@code with} method returns a changed copy.
 */
public final class TranslationRequest {
  final Glossary glossary;
  final SearchOptions search;
  final boolean memory;
  final @Nullable ProjectMemory projectMemory;
  final Cancellation cancellation;

  TranslationRequest(
      Glossary glossary,
      SearchOptions search,
      boolean memory,
      @Nullable ProjectMemory projectMemory,
      Cancellation cancellation) {
    this.projectMemory = projectMemory;
    this.glossary = glossary;
    this.search = search;
    this.memory = memory;
    this.cancellation = cancellation;
  }

  /** Sets the terms to obey. */
  public TranslationRequest withGlossary(Glossary terms) {
    return new TranslationRequest(terms, search, memory, projectMemory, cancellation);
  }

  /** Sets the beam, and the number of translations for each sentence. */
  public TranslationRequest withSearch(SearchOptions how) {
    return new TranslationRequest(glossary, how, memory, projectMemory, cancellation);
  }

  /** Sets the user's own translations to learn from. */
  public TranslationRequest withProjectMemory(ProjectMemory known) {
    return new TranslationRequest(glossary, search, memory, known, cancellation);
  }

  /** Sets whether a unit that training saw, or nearly so, gets the translation that it had. */
  public TranslationRequest withMemory(boolean recalled) {
    return new TranslationRequest(glossary, search, recalled, projectMemory, cancellation);
  }

  /** Has search stop with a {@link CancellationException} once a moment has passed. */
  public TranslationRequest withDeadline(Instant deadline) {
    return withCancellation(() -> Instant.now().isAfter(deadline));
  }

  /**
   * Has search stop in the same way once a condition holds. It is asked often, by the translating
   * threads.
   */
  public TranslationRequest withCancellation(BooleanSupplier cancelled) {
    return new TranslationRequest(
        glossary,
        search,
        memory,
        projectMemory,
        () -> cancellation.isRequested() || cancelled.getAsBoolean());
  }
}
