package org.metataxis.system;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.metataxis.cli.Run;

/** A model that a test trains on a few pairs, in a folder that also holds the test's files. */
record SmallModel(Path folder) {
  /** English and German, with a rare second translation of "table" and some plurals. */
  private static final String PAIRS =
      """
      the table\tder Tisch
      the table\tder Tisch
      the table\tder Tisch
      a table\teine Tabelle
      the file\tdie Feile
      two hounds\tzwei Hunde
      one hound\tein Hund
      horse horses\tPferd Pferde
      sheep sheeps\tSchaf Schafe
      stone stones\tStein Steine
      """;

  /** Returns a model of the usual pairs. */
  static SmallModel trainedIn(Path folder, Object... flags) throws IOException {
    SmallModel model = new SmallModel(folder);
    model.trainOnThePairs(flags).lines();
    return model;
  }

  Path directory() {
    return folder.resolve("model");
  }

  Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  Run trainOnThePairs(Object... flags) throws IOException {
    return train("en", "de", joined(List.of("--corpus", file("pairs.tsv", PAIRS)), flags));
  }

  Run train(String from, String to, Object... flags) {
    List<Object> command =
        List.of(
            "train",
            "--source-language",
            from,
            "--target-language",
            to,
            "--no-tune",
            "--out",
            directory());
    return Run.of(joined(command, flags));
  }

  /** Translates by search, even what the training text has word for word. */
  String translate(String text, Object... flags) {
    Object[] command = joined(List.of("translate", directory(), "--no-memory"), flags);
    return String.join("\n", Run.withInput(text, command).lines());
  }

  private static Object[] joined(List<Object> first, Object... rest) {
    return Stream.concat(first.stream(), Stream.of(rest)).toArray();
  }
}
