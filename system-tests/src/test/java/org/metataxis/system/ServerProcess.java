package org.metataxis.system;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.metataxis.cli.Main;
import org.metataxis.server.HttpCaller;

/** A command that serves on loopback, in a JVM of its own. */
record ServerProcess(Process process, URI address, HttpCaller http, Path log)
    implements AutoCloseable {
  /** Starts it on a free port, with its log and its temporary files in a folder. */
  static ServerProcess start(Path folder, Object... arguments) throws IOException {
    Path log = folder.resolve("server.log");
    Stream<Object> java =
        Stream.of(
            Path.of(System.getProperty("java.home"), "bin", "java"),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("temporary")),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName());
    ProcessBuilder command =
        new ProcessBuilder(
                Stream.of(java, Stream.of(arguments), Stream.of("--port", 0))
                    .flatMap(words -> words.map(String::valueOf))
                    .toList())
            .redirectError(log.toFile());
    command.environment().remove("METATAXIS_API_KEY");
    command.environment().put("XDG_DATA_HOME", folder.toString());
    Process process = command.start();
    String greeting = process.inputReader(StandardCharsets.UTF_8).readLine();
    assertThat(greeting).as(Files.readString(log)).startsWith("Serving");
    URI address = URI.create(greeting.substring(greeting.indexOf("http")));
    return new ServerProcess(process, address, new HttpCaller(address), log);
  }

  /** Kills it. */
  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
