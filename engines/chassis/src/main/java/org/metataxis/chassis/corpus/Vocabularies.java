package org.metataxis.chassis.corpus;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.metataxis.base.storage.Vocabulary;

/**
 * The strings that a model knows. Words are lower-cased.
 *
 * @param source the source words
 * @param target the target words
 * @param labels tags, relations and constituent categories of both sides
 */
public record Vocabularies(Vocabulary source, Vocabulary target, Vocabulary labels) {
  private static final String SOURCE = "source.vocabulary";
  private static final String TARGET = "target.vocabulary";
  private static final String LABELS = "label.vocabulary";

  /** Returns three empty vocabularies. */
  public static Vocabularies empty() {
    return new Vocabularies(new Vocabulary(), new Vocabulary(), new Vocabulary());
  }

  /** Loads the vocabularies of a model directory. */
  public static Vocabularies read(Path directory) {
    return new Vocabularies(
        Vocabulary.read(directory.resolve(SOURCE)),
        Vocabulary.read(directory.resolve(TARGET)),
        Vocabulary.read(directory.resolve(LABELS)));
  }

  /** Returns the files that hold the vocabularies in a directory. */
  public static List<Path> files(Path directory) {
    return Stream.of(SOURCE, TARGET, LABELS).map(directory::resolve).toList();
  }

  /** Saves the vocabularies into a model directory. */
  public void write(Path directory) {
    source.write(directory.resolve(SOURCE));
    target.write(directory.resolve(TARGET));
    labels.write(directory.resolve(LABELS));
  }
}
