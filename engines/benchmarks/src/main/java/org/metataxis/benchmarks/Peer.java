package org.metataxis.benchmarks;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.export.MosesEscapes;
import org.metataxis.core.text.AnalyzedSentence;

/** Another decoder, which reads a sentence a line and answers each with a line. */
record Peer(List<String> command, Path directory, Function<String, Decoded.Output> parser) {
  /** Times the sentences after the warm-up, so that loading is left out. */
  Decoded decode(List<AnalyzedSentence> warmUp, List<AnalyzedSentence> sentences)
      throws IOException {
    Path input =
        Files.write(
            directory.resolve("input.txt"),
            Stream.concat(warmUp.stream(), sentences.stream()).map(Peer::line).toList());
    Path log = directory.resolve("peer.log");
    Process process =
        new ProcessBuilder(command)
            .directory(directory.toFile())
            .redirectInput(input.toFile())
            .redirectError(log.toFile())
            .start();
    try (BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
      List<Decoded.Output> outputs = new ArrayList<>();
      Clock clock = Clock.start();
      for (int i = 0; i < warmUp.size() + sentences.size(); i++) {
        String line = out.readLine();
        if (line == null) {
          throw new IOException(command.get(0) + " ended early; see " + log);
        }
        if (i < warmUp.size()) {
          clock = Clock.start();
        } else {
          outputs.add(parser.apply(line));
        }
      }
      return new Decoded(outputs, clock.seconds());
    } finally {
      process.destroy();
    }
  }

  private static String line(AnalyzedSentence sentence) {
    return sentence.words().stream()
        .map(Vocabulary::fold)
        .map(MosesEscapes::of)
        .collect(Collectors.joining(" "));
  }

  /** Returns a peer's tokens as ours are scored. */
  static String plain(String tokens) {
    return Pattern.compile("&#(\\d+);")
        .matcher(tokens.strip().replaceAll(" +", " "))
        .replaceAll(match -> Character.toString(Integer.parseInt(match.group(1))))
        .replace("&lt;", "<")
        .replace("&gt;", ">")
        .replace("&amp;", "&");
  }
}
