package org.metataxis.uima;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.engine.ProjectMemory;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.core.work.Progress;

/**
 * A project memory as all {@link Translator}s in this JVM see it that name the same files. Through
 * it, any thread can teach them a pair while they translate.
 */
public final class SharedMemory {
  /** Codes that are this close imply the same region, as en and en-US do. */
  private static final int SAME_REGION = 3;

  private final List<Path> files;
  private final String sourceLanguage;
  private final String targetLanguage;
  private final AtomicReference<@Nullable ProjectMemory> memory = new AtomicReference<>();

  /** The sizes and times that each of the files had when the memory agreed with it. */
  private final List<String> stamps = new ArrayList<>();

  SharedMemory(List<Path> files, String sourceLanguage, String targetLanguage) {
    this.files = files;
    this.sourceLanguage = sourceLanguage;
    this.targetLanguage = targetLanguage;
  }

  /**
   * Returns the memory in some files. If another program has changed them, they are read again,
   * also for the translators that are running.
   *
   * @param files those of {@link Translator#PARAM_MEMORY_LOCATIONS}, in the same order
   * @param sourceLanguage that of the translators' model, as is the target language
   * @throws BadInputException if a file is damaged, or if one before the last is missing
   */
  public static SharedMemory of(List<Path> files, String sourceLanguage, String targetLanguage) {
    return of(files, sourceLanguage, targetLanguage, Progress.SILENT);
  }

  static SharedMemory of(
      List<Path> files, String sourceLanguage, String targetLanguage, Progress progress) {
    SharedMemory shared =
        LoadedModels.share(
            new SharedMemory(
                files.stream().map(SharedMemory::real).toList(), sourceLanguage, targetLanguage));
    shared.refresh(progress);
    return shared;
  }

  /** Resolves the links in a folder's name only, since a file may not exist yet. */
  private static Path real(Path file) {
    Path absolute = file.toAbsolutePath();
    Path folder = absolute.getParent();
    try {
      return folder == null
          ? absolute
          : folder.toRealPath().resolve(absolute.getFileName()).normalize();
    } catch (IOException e) {
      return absolute.normalize();
    }
  }

  boolean servesAs(SharedMemory other) {
    return files.equals(other.files)
        && LanguageCode.closeness(sourceLanguage, other.sourceLanguage) >= SAME_REGION
        && LanguageCode.closeness(targetLanguage, other.targetLanguage) >= SAME_REGION;
  }

  private synchronized void refresh(Progress progress) {
    List<String> now = files.stream().map(SharedMemory::stamp).toList();
    if (memory.get() == null || !now.equals(stamps)) {
      boolean whole = !files.isEmpty() && files.stream().allMatch(Files::exists);
      memory.set(
          whole
              ? ProjectMemory.read(files, sourceLanguage, targetLanguage, null, progress)
              : ProjectMemory.open(files, sourceLanguage, targetLanguage));
      stamps.clear();
      stamps.addAll(now);
    }
  }

  /**
   * Adds a text and its translation to the last file. When this returns, the pair is on disk, and
   * counts for every sentence that a translator begins.
   *
   * @throws BadInputException if a side is blank or too long, or the file cannot take the pair
   */
  public synchronized void add(String source, String target) {
    int last = files.size() - 1;
    boolean agreed = stamps.get(last).equals(stamp(files.get(last)));
    current().add(source, target);
    if (agreed) {
      stamps.set(last, stamp(files.get(last)));
    }
  }

  /** Returns the pairs, without waiting for one that is being added. */
  ProjectMemory current() {
    return Objects.requireNonNull(memory.get());
  }

  /** A file that is missing or cannot be read has the empty stamp. */
  private static String stamp(Path location) {
    try (Stream<Path> below = Files.walk(location, FileVisitOption.FOLLOW_LINKS)) {
      return below
          .map(Path::toFile)
          .filter(File::isFile)
          .map(file -> file + " " + file.length() + " " + file.lastModified())
          .sorted()
          .collect(Collectors.joining("\n"));
    } catch (IOException | UncheckedIOException e) {
      return "";
    }
  }
}
