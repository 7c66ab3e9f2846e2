package org.metataxis.server.service;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;
import org.metataxis.server.http.Refusal;
import org.metataxis.server.http.Reply;

/** The translation of one file, from its upload until it expires. */
public final class FileJob {
  private final String id;
  private final String key;
  private final UploadedFile source;
  private final Path result;
  private final CompletableFuture<Outcome> outcome = new CompletableFuture<>();
  private volatile boolean started;
  private volatile boolean fetched;

  /**
   * How a job ended.
   *
   * @param characters how many were translated
   * @param failure why there is no translation, if there is none
   */
  public record Outcome(Instant time, long characters, @Nullable Refusal failure) {}

  FileJob(String id, String key, UploadedFile source, Path result) {
    this.id = id;
    this.key = key;
    this.source = source;
    this.result = result;
  }

  /** Returns its name on the server. */
  public String id() {
    return id;
  }

  /** Returns the secret that only its owner is told. */
  public String key() {
    return key;
  }

  /** Returns the file that was sent. */
  public UploadedFile source() {
    return source;
  }

  /** Tells whether its turn has come. */
  public boolean hasStarted() {
    return started;
  }

  /** Returns how it ended, if it has. */
  public Optional<Outcome> outcome() {
    return outcome.isDone() ? Optional.of(outcome.join()) : Optional.empty();
  }

  /** Waits for its end, and throws its failure if it has one. */
  public void await() {
    Refusal failure = outcome.join().failure();
    if (failure != null) {
      throw failure;
    }
  }

  /** Returns the translated file. */
  public Reply fetch() throws IOException {
    Refusal failure =
        outcome()
            .orElseThrow(() -> Refusal.unavailable("The file is not translated yet"))
            .failure();
    if (failure != null) {
      throw Refusal.badRequest(failure.words());
    }
    try {
      byte[] content = Files.readAllBytes(result);
      fetched = true;
      return Reply.attachment(source.name(), source.mediaType(), content);
    } catch (NoSuchFileException e) {
      throw FileJobs.unknown();
    }
  }

  Path result() {
    return result;
  }

  void start() {
    started = true;
  }

  void end(long characters, @Nullable Refusal failure) {
    outcome.complete(new Outcome(Instant.now(), characters, failure));
  }

  /** Tells whether it has failed, or its translation has been downloaded. */
  boolean isSettled() {
    return fetched || outcome().map(Outcome::failure).isPresent();
  }

  boolean endedBefore(Instant moment) {
    return outcome().filter(ended -> ended.time().isBefore(moment)).isPresent();
  }
}
