package org.metataxis.server.service;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.directory.ModelLocation;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.ProjectMemory;
import org.metataxis.core.engine.ReplaceableModel;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.engine.TranslationOptions;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;

/** The model at one location, which is swapped when that is trained again. */
public final class ServedModel implements AutoCloseable {
  /** After a refusal, files that may still be arriving are tried again so much later. */
  private static final Duration RETRY = Duration.ofSeconds(30);

  private final ModelLocation location;
  private final ReplaceableModel current;
  private final LanguagePair pair;
  private final @Nullable ProjectMemory memory;
  private final TranslationOptions options;
  private volatile Translators translators;
  private @Nullable Refused refused;

  private record Refused(@Nullable String identity, Instant retry) {}

  /** What a look at the location came to. */
  public enum Swap {
    NONE,
    DONE,
    REFUSED
  }

  ServedModel(String location, TranslationOptions options, List<Path> memories) {
    this.location = new ModelLocation(location);
    this.current = ReplaceableModel.load(location);
    try (Model model = current.acquire()) {
      this.pair = LanguagePair.of(model.manifest());
      this.memory =
          memories.isEmpty() ? null : ProjectMemory.open(memories, pair.source(), pair.target());
      this.options = memory == null ? options : options.withProjectMemory(memory);
      this.translators = tried(model);
    }
  }

  /**
   * Translates once, so that a missing parser shows now, and no request waits for the parser to
   * load or the memory to be learned.
   */
  private Translators tried(Model model) {
    LanguagePair found = LanguagePair.of(model.manifest());
    if (!found.equals(pair)) {
      throw new BadInputException(location.text(), "now translates " + found + ", and not " + pair);
    }
    Translators fresh = new Translators(model, options);
    TextTranslator text = fresh.text();
    try {
      text.with(text.request().withMemory(false)).translate("Metataxis.");
    } catch (BadInputException e) {
      throw new BadInputException(location.text(), "cannot translate raw text: " + e.getMessage());
    }
    return fresh;
  }

  /** Returns its languages, which never change. */
  public LanguagePair pair() {
    return pair;
  }

  /** Returns the memory of its pair, which outlives every swap. */
  Optional<ProjectMemory> memory() {
    return Optional.ofNullable(memory);
  }

  Model acquire() {
    return current.acquire();
  }

  /** Does work that is wholly the old model's or wholly the new one's. */
  <T> T use(Function<Translators, T> work) {
    try (Model model = current.acquire()) {
      Translators ready = translators;
      // They differ only for a moment during a swap.
      return work.apply(
          ready.loaded().equals(model.loaded()) ? ready : new Translators(model, options));
    }
  }

  /** Swaps in a newer model, if there is one and it works. One thread at a time may call this. */
  Swap refresh(Progress log) {
    String identity = location.identity();
    Refused before = refused;
    boolean known = before != null && Objects.equals(identity, before.identity());
    if (before != null && known && Instant.now().isBefore(before.retry())) {
      return Swap.NONE;
    }
    try {
      refused = null;
      if (!current.refresh(model -> translators = tried(model))) {
        return Swap.NONE;
      }
      log.note("Now serving the new model in " + location.text());
      return Swap.DONE;
    } catch (RuntimeException | VirtualMachineError e) {
      refused = new Refused(identity, Instant.now().plus(RETRY));
      if (known) {
        return Swap.NONE;
      }
      log.warn(
          "The model of " + pair + " serves on, since the new one is refused: " + e.getMessage());
      return Swap.REFUSED;
    }
  }

  @Override
  public void close() {
    current.close();
  }
}
