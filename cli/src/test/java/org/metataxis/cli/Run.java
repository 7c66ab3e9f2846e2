package org.metataxis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.metataxis.cli.console.Console;

/** What a command line printed and how it exited, when run in this JVM. */
public record Run(int exitCode, String out, String err) {

  public static Run of(Object... arguments) {
    return withInput("", arguments);
  }

  /** Trains an English-German model. */
  public static Run training(Path model, Object... input) {
    Stream<Object> command =
        Stream.of("train", "--source-language", "en", "--target-language", "de", "--out", model);
    return of(Stream.concat(command, Stream.of(input)).toArray());
  }

  /** The same on a corpus in one file. */
  public static Run trainingOn(Path corpus, Path model) {
    return training(model, "--corpus", corpus);
  }

  public static Run withInput(String input, Object... arguments) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    String[] words = Stream.of(arguments).map(Object::toString).toArray(String[]::new);
    int exitCode = new Metataxis(new Console(in, out, err, 0)).run(words);
    return new Run(
        exitCode, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Asserts success, and returns the lines of standard output. */
  public List<String> lines() {
    assertThat(exitCode).as(err).isZero();
    return out.lines().toList();
  }

  /** Asserts exit code 2 with a short message and no stack trace. */
  public void assertRefused(String... phrases) {
    assertThat(exitCode).as(err).isEqualTo(2);
    assertThat(err).contains("metataxis: ").doesNotContain("\tat ");
    String message = err.substring(err.indexOf("metataxis: "));
    assertThat(message).contains(phrases);
    assertThat(message.lines()).hasSizeLessThanOrEqualTo(2);
  }
}
