package org.metataxis.files.corpus.format;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.metataxis.core.text.LanguageCode;

/**
 * The files of two folders that translate each other. Their paths are the same but for the codes of
 * their languages, as in {@code guide.md} and {@code guide.de.md}. One folder may lie in the other.
 *
 * @param pairs each source with its translation, in the order of their paths
 * @param unmatched the files that are in no pair
 */
record MatchingFiles(Map<Path, Path> pairs, List<Path> unmatched) {
  /** Matches at the start of every name, and takes nothing from it. */
  private static final Pattern NO_CODE = Pattern.compile("^");

  static MatchingFiles of(Path source, Path target, String sourceLanguage, String targetLanguage) {
    List<Path> sources = below(source, target);
    List<Path> targets = below(target, source);
    Map<Path, Path> pairs = new TreeMap<>(Comparator.comparing(Path::toString));
    Set<Path> taken = new HashSet<>();
    // Names with codes go first, since a folder may hold guide.md beside guide.de.md.
    for (Pattern sourceCode : List.of(code(sourceLanguage), NO_CODE)) {
      for (Pattern targetCode : List.of(code(targetLanguage), NO_CODE)) {
        Map<String, Path> translations = byName(targets, target, targetCode);
        byName(sources, source, sourceCode)
            .forEach(
                (name, file) -> {
                  Path other = translations.get(name);
                  if (other != null
                      && !place(file).equals(place(other))
                      && !taken.contains(place(file))
                      && taken.add(place(other))) {
                    taken.add(place(file));
                    pairs.put(file, other);
                  }
                });
      }
    }
    return new MatchingFiles(
        pairs,
        Stream.concat(sources.stream(), targets.stream())
            .filter(file -> taken.add(place(file)))
            .toList());
  }

  /**
   * Finds the code in {@code a.de.md}, {@code a_de_DE.docx}, {@code de/a.md} and {@code de.json}.
   */
  private static Pattern code(String language) {
    String code =
        "(?i:"
            + Pattern.quote(LanguageCode.primary(language))
            + ")(?:[-_](?:r?[A-Z]{2}|[A-Z][a-z]{3}|[a-z]{2}))?";
    return Pattern.compile(
        "[._-]" + code + "(?=[./])|(?<![^/])" + code + "(?:/|\\.lproj/|(?=[._-]))");
  }

  /** Returns the files in whose names a code is found, by those names without it. */
  private static Map<String, Path> byName(List<Path> files, Path folder, Pattern code) {
    Map<String, Path> named = new LinkedHashMap<>();
    for (Path file : files) {
      Matcher found = code.matcher(folder.relativize(file).toString().replace('\\', '/'));
      if (found.find()) {
        named.putIfAbsent(Normalizer.normalize(found.replaceAll(""), Normalizer.Form.NFC), file);
      }
    }
    return named;
  }

  private static List<Path> below(Path folder, Path other) {
    boolean holdsOther =
        place(other).startsWith(place(folder)) && !place(other).equals(place(folder));
    return FolderListing.of(folder).stream()
        .filter(file -> !(holdsOther && place(file).startsWith(place(other))))
        .toList();
  }

  private static Path place(Path path) {
    return path.toAbsolutePath().normalize();
  }
}
