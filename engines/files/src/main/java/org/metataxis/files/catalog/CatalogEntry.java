package org.metataxis.files.catalog;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;

/**
 * A message of a catalog.
 *
 * @param key what the program asks for
 * @param lacks tells the languages of which the file has no translation yet
 * @param filling takes a language and the translation into it
 */
public record CatalogEntry(
    String key, Forms source, Predicate<String> lacks, BiConsumer<String, Forms> filling) {
  /** Returns its key as people write it: a path has no slash at its start. */
  public String name() {
    return key.startsWith("/") ? key.substring(1) : key;
  }

  /** Returns an entry whose translation takes its place. One that is the same changes nothing. */
  static CatalogEntry replaced(String key, Forms source, Consumer<Forms> replacement) {
    return new CatalogEntry(
        key,
        source,
        language -> true,
        (language, translation) -> {
          if (!translation.equals(source)) {
            replacement.accept(translation);
          }
        });
  }
}
