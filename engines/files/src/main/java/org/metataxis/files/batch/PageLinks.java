package org.metataxis.files.batch;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.text.BadInputException;

/**
 * The places in Markdown pages that a site's pages link to. Each generator has its own way from a
 * file to an address, but all keep the page's name. So a link counts for every page of that name.
 */
final class PageLinks {
  private static final Pattern PAGE = Pattern.compile("(?i)\\.(mdx?|markdown)$");
  private static final Pattern LINKING = Pattern.compile("(?i)\\.(mdx?|markdown|html?)$");

  /** An address with a fragment. A template may have written the first part. */
  private static final Pattern LINK =
      Pattern.compile(
          "(?<![^\\s\"'()<>])([^\\s\"'()<>#]{1,300}+)(?:[\"']?\\h*+(?:\\|[^#{}]{0,40}+|[%>-]*+)}++)?#([^\\s\"'()<>#]{1,200}+)");

  /** The ending of a file, and the number by which a generator orders it. */
  private static final Pattern DECORATION =
      Pattern.compile("^\\d[\\d.-]*[-_]|\\.(mdx?|markdown|html?)$");

  private static final String FOLDER_PAGE = "index";

  private final Map<String, Set<String>> fragments = new HashMap<>();

  /** Reads the links in the pages among some files, if any is Markdown. */
  PageLinks(List<Path> files, @Nullable Charset encoding) {
    if (files.stream().anyMatch(file -> is(PAGE, file))) {
      files.stream()
          .filter(file -> is(LINKING, file) && Files.isRegularFile(file))
          .forEach(file -> read(file, encoding));
    }
  }

  private static boolean is(Pattern ending, Path file) {
    return ending.matcher(file.toString()).find();
  }

  private void read(Path page, @Nullable Charset encoding) {
    try (LineReader lines = LineReader.open(page, encoding)) {
      for (String line = lines.next(); line != null; line = lines.next()) {
        if (line.indexOf('#') >= 0) {
          LINK.matcher(line)
              .results()
              .filter(link -> !link.group(1).contains("//"))
              .forEach(
                  link ->
                      fragments
                          .computeIfAbsent(pageOf(link.group(1)), name -> new HashSet<>())
                          .add(link.group(2)));
        }
      }
    } catch (BadInputException expected) {
      // Translating the page will word the fault.
    }
  }

  private static String pageOf(String address) {
    String path = address.replaceFirst("/?(\\?.*)?$", "");
    return name(path.substring(path.lastIndexOf('/') + 1).replace("%20", " "));
  }

  private static String name(String file) {
    String name = DECORATION.matcher(file.toLowerCase(Locale.ROOT)).replaceAll("");
    return name.matches("\\.*|_index|readme") ? FOLDER_PAGE : name;
  }

  /** Returns the fragments of the links to a file, as they are written, in order. */
  List<String> to(Path file) {
    Path path = file.toAbsolutePath().normalize();
    String name = name(String.valueOf(path.getFileName()));
    Stream<String> names =
        name.equals(FOLDER_PAGE) && path.getNameCount() > 1
            ? Stream.of(name, name(path.getName(path.getNameCount() - 2).toString()))
            : Stream.of(name);
    return is(PAGE, file)
        ? names
            .flatMap(one -> fragments.getOrDefault(one, Set.of()).stream())
            .sorted()
            .distinct()
            .toList()
        : List.of();
  }
}
