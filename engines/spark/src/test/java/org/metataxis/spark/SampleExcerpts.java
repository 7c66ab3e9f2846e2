package org.metataxis.spark;

import static org.metataxis.base.SampleText.SAMPLE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The first sentences of the sample's files, written to a directory. */
record SampleExcerpts(Path directory) {
  static final int TRAIN = 200;
  static final int DEV = 20;

  static List<String> lines(String file, int count) throws IOException {
    return Files.readAllLines(SAMPLE.resolve(file)).subList(0, count);
  }

  Path of(String file, int count) throws IOException {
    return Files.write(directory.resolve(file), lines(file, count));
  }

  Path treebank(String language) throws IOException {
    String name = "train." + language + ".conllu";
    return Files.writeString(
        directory.resolve(name),
        Stream.of(Files.readString(SAMPLE.resolve(name)).split("\n\n"))
            .limit(TRAIN)
            .collect(Collectors.joining("\n\n", "", "\n\n")));
  }
}
