package org.metataxis.files.corpus.format;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.files.catalog.FileStart;
import org.metataxis.files.pairing.ProseFiles;

/** Tells the language of documents that the user has said nothing about. */
public final class DocumentLanguages {
  private static final int FILES_ASKED = 50;
  private static final Pattern DECLARED =
      Pattern.compile(
          "(?i)<(?:html|topic|concept|task|reference|map)\\s(?:[^<>]*?\\s)?(?:xml:)?lang\\s*=\\s*[\"']?([\\w-]+)");
  private static final Pattern NAMED =
      Pattern.compile("(?<![^/\\\\._-])[a-z]{2}(?:[-_](?:[A-Z]{2}|[A-Z][a-z]{3}))?(?![^/\\\\._-])");

  private DocumentLanguages() {}

  /**
   * Returns the language of a file or folder: the one that most of its files declare, unless the
   * other side's do so too, or else the last code in its path that the other side's path lacks.
   */
  public static Optional<String> of(Path side, Path other) {
    List<String> others = codesIn(other);
    return declared(side)
        .filter(code -> !declared(other).equals(Optional.of(code)))
        .or(
            () ->
                codesIn(side).stream()
                    .filter(code -> !others.contains(code))
                    .reduce((one, last) -> last));
  }

  private static List<String> codesIn(Path path) {
    String name = path.toAbsolutePath().normalize().toString();
    // The ending md is no language, nor is a word in the middle of a name such as how-to-print.
    String stem = name.replaceFirst("\\.md(\\.gz|\\.xz)?$", "");
    return NAMED
        .matcher(stem)
        .results()
        .filter(code -> code.end() == stem.length() || "-_".indexOf(stem.charAt(code.end())) < 0)
        .map(MatchResult::group)
        .filter(LanguageCode::isCode)
        .toList();
  }

  private static Optional<String> declared(Path side) {
    ProseFiles prose = new ProseFiles();
    return (Files.isDirectory(side) ? FolderListing.of(side) : List.of(side))
        .stream()
            .filter(prose::hasStructure)
            .limit(FILES_ASKED)
            .flatMap(file -> DECLARED.matcher(FileStart.of(file)).results().limit(1))
            .map(found -> found.group(1))
            .filter(LanguageCode::isCode)
            .collect(Collectors.groupingBy(code -> code, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey);
  }
}
