package org.metataxis.core.engine;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.Internal;
import org.metataxis.core.directory.Fingerprint;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.core.text.Limits;
import org.metataxis.core.work.Progress;
import org.metataxis.files.corpus.format.MemoryFiles;
import org.metataxis.files.corpus.format.TextPair;

/**
 * Translations of the user's own, from which a translator learns at once. They stay in the user's
 * files, so the model does not change. One memory can serve any number of threads and models.
 */
public final class ProjectMemory {
  private final List<Path> files;
  private final String sourceLanguage;
  private final String targetLanguage;

  /** It only grows. */
  private final List<TextPair> pairs;

  /** Keeps the pairs in the order of the file, without making a reader wait for the disk. */
  private final Object writing = new Object();

  private ProjectMemory(
      List<Path> files, String sourceLanguage, String targetLanguage, List<TextPair> pairs) {
    this.files = List.copyOf(files);
    this.sourceLanguage = sourceLanguage;
    this.targetLanguage = targetLanguage;
    this.pairs = Collections.synchronizedList(new ArrayList<>(pairs));
  }

  /**
   * Reads files in any format of a corpus, or folders of them. Of two translations of one text, the
   * later holds.
   *
   * @param files at least one. The last takes the pairs that are added, and need not exist yet
   */
  public static ProjectMemory open(List<Path> files, String sourceLanguage, String targetLanguage) {
    if (files.isEmpty()) {
      throw new BadInputException("A project memory needs at least one file");
    }
    List<Path> present =
        Files.exists(files.get(files.size() - 1)) ? files : files.subList(0, files.size() - 1);
    return new ProjectMemory(
        files,
        sourceLanguage,
        targetLanguage,
        MemoryFiles.read(present, sourceLanguage, targetLanguage, null, Progress.SILENT));
  }

  /**
   * The same for files that must all exist, in an encoding that need not be Unicode, and with
   * someone to hear of what is left out.
   */
  @Internal
  public static ProjectMemory read(
      List<Path> files,
      String sourceLanguage,
      String targetLanguage,
      @Nullable Charset encoding,
      Progress progress) {
    return new ProjectMemory(
        files,
        sourceLanguage,
        targetLanguage,
        MemoryFiles.read(files, sourceLanguage, targetLanguage, encoding, progress));
  }

  /**
   * Adds a text and its translation. When this returns, the pair is on disk, and counts for every
   * sentence that is begun.
   *
   * @throws BadInputException if a side is blank or too long, or the last file is of a kind that
   *     cannot be added to
   */
  public void add(String source, String target) {
    if (source.isBlank() || target.isBlank()) {
      throw new BadInputException("A pair for the memory needs both a text and its translation");
    }
    Limits.checkCharacters(source, () -> "The text for the memory");
    Limits.checkCharacters(target, () -> "The translation for the memory");
    TextPair pair = new TextPair(source.strip(), target.strip());
    synchronized (writing) {
      MemoryFiles.append(files.get(files.size() - 1), sourceLanguage, targetLanguage, pair);
      pairs.add(pair);
    }
  }

  /** Returns how many pairs were read and added. */
  public int size() {
    return pairs.size();
  }

  TextPair pair(int number) {
    return pairs.get(number);
  }

  List<Path> files() {
    return files;
  }

  /** Refuses a model of other languages. */
  void requireLanguagesOf(Manifest model) {
    if (!LanguageCode.same(sourceLanguage, model.sourceLanguage())
        || !LanguageCode.same(targetLanguage, model.targetLanguage())) {
      throw new BadInputException(
          files.get(0),
          "was opened as a memory from %s to %s, but the model translates %s to %s"
              .formatted(
                  sourceLanguage, targetLanguage, model.sourceLanguage(), model.targetLanguage()));
    }
  }

  /** Returns a text that changes whenever the pairs do. */
  String fingerprint() {
    Fingerprint digest = new Fingerprint();
    IntStream.range(0, size()).mapToObj(this::pair).forEach(pair -> digest.add(pair.toString()));
    return digest.finish();
  }
}
