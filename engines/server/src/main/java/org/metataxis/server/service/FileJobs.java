package org.metataxis.server.service;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.time.Instant;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import org.eclipse.jetty.http.MultiPart;
import org.metataxis.core.engine.Glossary;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.engine.TranslationRequest;
import org.metataxis.core.text.BadInputException;
import org.metataxis.server.http.FaultLog;
import org.metataxis.server.http.Refusal;

/** Translates uploaded files in the background, and keeps their translations for a while. */
public final class FileJobs {
  private static final int MOST_KEPT = 200;

  private final Path folder;
  private final ServedModels models;
  private final Lane lane;
  private final LongAdder characters;
  private final FaultLog faults;
  private final SecureRandom random = new SecureRandom();
  private final Map<String, FileJob> jobs = new LinkedHashMap<>();

  /** Prepares to keep files in a folder of the server's own, and to count their characters. */
  public FileJobs(
      Path folder, ServedModels models, Lanes lanes, LongAdder characters, FaultLog faults) {
    this.folder = folder;
    this.models = models;
    this.lane = lanes.forFiles();
    this.characters = characters;
    this.faults = faults;
  }

  /** Stores a file that goes by a name, and has it translated. */
  public FileJob submit(
      MultiPart.Part upload, String name, AskedLanguages direction, Glossary glossary)
      throws IOException {
    models.serving(direction);
    String id = secret(16);
    Path stored = folder.resolve(id + ".source");
    try {
      upload.writeTo(stored);
      FileJob job = new FileJob(id, secret(32), new UploadedFile(name, stored), folder.resolve(id));
      Lane.Ticket ticket = enter(job);
      Thread worker = new Thread(() -> run(job, ticket, direction, glossary), "metataxis-file");
      worker.setDaemon(true);
      worker.start();
      return job;
    } catch (IOException | RuntimeException e) {
      delete(stored);
      throw e;
    }
  }

  private String secret(int bytes) {
    byte[] drawn = new byte[bytes];
    random.nextBytes(drawn);
    return HexFormat.of().withUpperCase().formatHex(drawn);
  }

  private synchronized Lane.Ticket enter(FileJob job) {
    if (jobs.size() >= MOST_KEPT) {
      remove(
          jobs.values().stream()
              .filter(FileJob::isSettled)
              .findFirst()
              .orElseThrow(
                  () -> Refusal.tooMany(MOST_KEPT + " files have not been downloaded yet")));
    }
    Lane.Ticket ticket = lane.admit();
    jobs.put(job.id(), job);
    return ticket;
  }

  private void run(FileJob job, Lane.Ticket ticket, AskedLanguages direction, Glossary glossary) {
    long translated = 0;
    Refusal failure = null;
    try {
      translated = ticket.run(deadline -> translate(job, direction, glossary, deadline));
    } catch (RuntimeException | Error e) {
      failure = faults.refusalFor("The translation of a file", e);
      delete(job.result());
    }
    delete(job.source().stored());
    characters.add(translated);
    job.end(translated, failure);
  }

  private long translate(
      FileJob job, AskedLanguages direction, Glossary glossary, Instant deadline) {
    job.start();
    ServedModel model = models.choose(direction, job.source()::sample).model();
    if (model == null) {
      throw new BadInputException(
          job.source().name(),
          "seems to be in " + direction.target() + " already. If it is not, name its language");
    }
    return model.use(
        translators -> {
          TextTranslator shared = translators.text();
          TranslationRequest request =
              shared.request().withGlossary(glossary).withDeadline(deadline);
          try (OutputStream out = Files.newOutputStream(job.result())) {
            return job.source().translate(shared.with(request), out);
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }

  /** Returns a job to whoever knows its key. */
  public synchronized FileJob find(String id, String key) {
    FileJob job = jobs.get(id);
    if (job == null
        || !MessageDigest.isEqual(
            key.getBytes(StandardCharsets.UTF_8), job.key().getBytes(StandardCharsets.UTF_8))) {
      throw unknown();
    }
    return job;
  }

  static Refusal unknown() {
    return Refusal.notFound("There is no such file, or it has expired");
  }

  /** Deletes the jobs that ended before a moment. */
  public synchronized void expire(Instant moment) {
    jobs.values().stream().filter(job -> job.endedBefore(moment)).toList().forEach(this::remove);
  }

  /** Tells whether a client may still come for a job that had not ended at a moment. */
  public synchronized boolean isAwaitedSince(Instant moment) {
    return jobs.values().stream().anyMatch(job -> !job.endedBefore(moment) && !job.isSettled());
  }

  private void remove(FileJob job) {
    jobs.remove(job.id());
    delete(job.result());
  }

  private void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      faults.log().warn("Cannot delete " + file + ": " + e.getMessage());
    }
  }
}
