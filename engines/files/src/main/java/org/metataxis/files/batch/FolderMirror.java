package org.metataxis.files.batch;

import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.metataxis.base.lines.FileKind;
import org.metataxis.base.setting.Setting;
import org.metataxis.base.storage.InputFiles;
import org.metataxis.core.text.BadInputException;

/** Finds the documents in the inputs, and gives each a place of its own in the output folder. */
final class FolderMirror {
  private static final Pattern COMPRESSION = Pattern.compile("(?i)(?<=.)\\.(gz|xz)$");
  private static final Pattern KIND =
      Pattern.compile("(?i)(?<=.)\\.(txt|tok|conll[ux]?|penn|mrg|ptb|xmi|xcas|bcas)$");

  private FolderMirror() {}

  /**
   * A document and its place.
   *
   * @param input the file to read
   * @param output the file to write, relative to the output folder
   * @param copied whether it has nothing to translate, and arrives as it is
   */
  record Entry(Path input, Path output, boolean copied) {
    Entry(Path input, Path output) {
      this(input, output, false);
    }
  }

  /**
   * Lists the documents in a fixed order. A lone folder is mirrored to {@code out} itself, and each
   * of several inputs to its own name there.
   *
   * @param extension how the outputs' names end
   * @throws BadInputException if an output would replace an input or another output
   */
  static List<Entry> plan(List<Path> inputs, Path out, String extension) throws IOException {
    List<Entry> entries = rename(find(inputs, out), "." + extension);
    requireOwnPlaces(entries, out);
    return entries;
  }

  /**
   * The same for files that keep their format and name. A folder's files of unknown kinds are
   * copied. Translations are not packed, and those of Penn trees are CoNLL-U.
   *
   * @param copies tells a file to copy, given whether it was found in a folder
   */
  static List<Entry> planOriginals(List<Path> inputs, Path out, BiPredicate<Path, Boolean> copies)
      throws IOException {
    List<Entry> entries = new ArrayList<>();
    for (Entry entry : find(inputs, out)) {
      String name = COMPRESSION.matcher(entry.output().toString()).replaceFirst("");
      if (KIND.matcher(name).find()
          || !copies.test(entry.input(), !inputs.contains(entry.input()))) {
        String ending =
            FileKind.named(name) == FileKind.PENN
                ? ".conllu"
                : name.matches("(?i).*\\.[xb]cas") ? ".xmi" : "";
        entries.add(new Entry(entry.input(), Path.of(name + ending)));
      } else {
        entries.add(new Entry(entry.input(), entry.output(), true));
      }
    }
    requireOwnPlaces(entries, out);
    return entries;
  }

  private static List<Entry> find(List<Path> inputs, Path out) throws IOException {
    if (Files.exists(out) && !Files.isDirectory(out)) {
      throw new BadInputException(out, "is a file, but a folder's translation needs a folder");
    }
    List<Entry> found = new ArrayList<>();
    for (Path input : inputs) {
      if (!Files.exists(input)) {
        throw new NoSuchFileException(input.toString());
      }
      if (isSame(input, out)) {
        throw new BadInputException(
            out, "is also the input. Give " + Setting.OUTPUT + " another folder");
      }
      Path name =
          Objects.requireNonNullElse(input.toAbsolutePath().normalize().getFileName(), Path.of(""));
      if (Files.isDirectory(input)) {
        Path base = inputs.size() == 1 ? Path.of("") : name;
        for (Path file : documentsIn(input, out)) {
          found.add(new Entry(file, base.resolve(input.relativize(file))));
        }
      } else {
        found.add(new Entry(input, name));
      }
    }
    return found;
  }

  /** Files that differ in their endings alone, such as a.txt and a.conllu, keep those endings. */
  private static List<Entry> rename(List<Entry> found, String ending) {
    Function<Entry, String> usual =
        entry ->
            KIND.matcher(COMPRESSION.matcher(entry.output().toString()).replaceFirst(""))
                    .replaceFirst("")
                + ending;
    // Some file systems ignore case.
    Function<Entry, String> key = usual.andThen(name -> name.toLowerCase(Locale.ROOT));
    Map<String, Long> claims =
        found.stream().collect(Collectors.groupingBy(key, Collectors.counting()));
    List<Entry> entries = new ArrayList<>(found.size());
    for (Entry entry : found) {
      String own = entry.output().toString();
      String name = usual.apply(entry);
      boolean contested = claims.getOrDefault(key.apply(entry), 0L) > 1 && !name.equals(own);
      entries.add(new Entry(entry.input(), Path.of(contested ? own + ending : name)));
    }
    return entries;
  }

  private static void requireOwnPlaces(List<Entry> entries, Path out) throws IOException {
    InputFiles inputs =
        InputFiles.of(entries.stream().map(Entry::input).filter(Files::isRegularFile).toList());
    Map<Path, Path> taken = new HashMap<>();
    for (Entry entry : entries) {
      Path output = out.resolve(entry.output());
      inputs.requireOther(output);
      Path rival = taken.put(real(output), entry.input());
      if (rival != null) {
        throw new BadInputException(
            output,
            "would be the output of both "
                + rival
                + " and "
                + entry.input()
                + ". Rename one, or translate them apart");
      }
    }
  }

  private static Path real(Path file) throws IOException {
    return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath().normalize();
  }

  private static boolean isSame(Path folder, Path out) throws IOException {
    return Files.exists(out) && Files.isSameFile(folder, out);
  }

  /** Leaves out what is hidden, type systems, and the output of this or an earlier run. */
  private static List<Path> documentsIn(Path root, Path out) throws IOException {
    List<Path> files = new ArrayList<>();
    Files.walkFileTree(
        root,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
              throws IOException {
            boolean skip = isHidden(folder) || isSame(folder, out) || Journal.isIn(folder);
            return skip && !folder.equals(root)
                ? FileVisitResult.SKIP_SUBTREE
                : FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!attributes.isOther()
                && !isHidden(file)
                && !name(file).equalsIgnoreCase("TypeSystem.xml")) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            if (file.equals(root)) {
              throw e;
            }
            // What cannot be entered is listed, so that it is reported like any bad document.
            if (!(e instanceof FileSystemLoopException) && !isHidden(file)) {
              files.add(file);
            }
            return FileVisitResult.CONTINUE;
          }
        });
    files.sort(Comparator.naturalOrder());
    return files;
  }

  private static boolean isHidden(Path file) {
    return name(file).startsWith(".");
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
