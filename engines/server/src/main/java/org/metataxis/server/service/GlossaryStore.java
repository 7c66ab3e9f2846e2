package org.metataxis.server.service;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import org.metataxis.core.output.OutputFile;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.work.Progress;
import org.metataxis.server.http.Refusal;

/** The glossaries that clients have created, each a file in one folder. */
public final class GlossaryStore {
  private static final int MOST = 1000;
  private static final String ENDING = ".json";

  /** DeepL's status for a quota that is used up, which its clients do not try again. */
  private static final int QUOTA_EXCEEDED = 456;

  private final Path folder;
  private final Map<String, StoredGlossary> glossaries = new ConcurrentHashMap<>();

  /** Reads the folder, if it exists. A damaged file is reported, and left as it is. */
  public GlossaryStore(Path folder, Progress log) throws IOException {
    this.folder = folder;
    if (!Files.exists(folder)) {
      return;
    }
    if (!Files.isDirectory(folder)) {
      throw new BadInputException(folder, "is a file; name a folder for the clients' glossaries");
    }
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, "[!.]*" + ENDING)) {
      for (Path file : files) {
        String name = String.valueOf(file.getFileName());
        String id = name.substring(0, name.length() - ENDING.length());
        try {
          glossaries.put(id, StoredGlossary.read(id, file));
        } catch (IOException | RuntimeException e) {
          log.warn(file + " cannot be read as a client's glossary, and is left out");
        }
      }
    }
  }

  /** Adds a glossary, which is on disk when this returns. */
  public synchronized StoredGlossary create(
      String name, LanguagePair pair, Map<String, String> entries) throws IOException {
    if (glossaries.size() >= MOST) {
      throw new Refusal(
          QUOTA_EXCEEDED, "There are " + MOST + " glossaries already. Delete one first");
    }
    Instant now = Instant.now().truncatedTo(ChronoUnit.MILLIS);
    StoredGlossary glossary =
        new StoredGlossary(UUID.randomUUID().toString(), name, pair, now, entries);
    try {
      OutputFile.write(fileOf(glossary), out -> out.write(glossary.bytes()));
    } catch (BadInputException e) {
      // The folder is the server's choice, and so no fault of the client.
      throw new IOException(e.getMessage(), e);
    }
    glossaries.put(glossary.id(), glossary);
    return glossary;
  }

  /** Returns all, the oldest first. */
  public List<StoredGlossary> all() {
    return glossaries.values().stream()
        .sorted(Comparator.comparing(StoredGlossary::created))
        .toList();
  }

  /** Returns one, which must exist. */
  public StoredGlossary get(String id) {
    StoredGlossary glossary = glossaries.get(id);
    if (glossary == null) {
      throw Refusal.notFound("There is no such glossary");
    }
    return glossary;
  }

  /** Deletes one, which must exist. */
  public synchronized void delete(String id) throws IOException {
    Files.deleteIfExists(fileOf(get(id)));
    glossaries.remove(id);
  }

  private Path fileOf(StoredGlossary glossary) {
    return folder.resolve(glossary.id() + ENDING);
  }
}
