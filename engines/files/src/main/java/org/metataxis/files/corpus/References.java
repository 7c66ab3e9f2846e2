package org.metataxis.files.corpus;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.metataxis.core.text.BadInputException;

/** Lines up files that must hold one entry for each sentence of another. */
public final class References {
  private References() {}

  /** Reads files of {@code count} entries each, and returns the entries sentence by sentence. */
  public static <T> List<List<T>> read(
      List<Path> files, Function<Path, List<T>> reader, Predicate<T> isBlank, Path of, int count) {
    List<List<T>> columns = new ArrayList<>();
    for (Path file : files) {
      List<T> column = reader.apply(file);
      // Editors leave blank lines at the end; they shift nothing.
      if (column.size() < count || !column.stream().skip(count).allMatch(isBlank)) {
        throw new BadInputException(
            file,
            "has "
                + column.size()
                + " sentences, but "
                + of
                + " has "
                + count
                + ". Give one for each");
      }
      columns.add(column);
    }
    return IntStream.range(0, count)
        .mapToObj(i -> columns.stream().map(column -> column.get(i)).toList())
        .toList();
  }
}
