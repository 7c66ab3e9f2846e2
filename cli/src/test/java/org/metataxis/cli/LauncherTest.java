package org.metataxis.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs a copy of the launcher with stand-ins for Maven and Java that record how they are called.
 */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path directory;
  private Path root;
  private Path source;

  @BeforeEach
  void checkOut() throws IOException {
    root = Files.createDirectories(directory.resolve("my checkout"));
    Files.copy(
        Path.of("../metataxis"), root.resolve("metataxis"), StandardCopyOption.COPY_ATTRIBUTES);
    source = Files.createDirectories(root.resolve("cli/src/main/java")).resolve("A.java");
    Files.createFile(source);
    Files.createDirectories(directory.resolve("bin"));
    Files.createSymbolicLink(directory.resolve("bin/link"), Path.of("../my checkout/metataxis"));
    standIn("mvn", "echo build >> builds; touch cli/target/metataxis.jar");
    standIn("java", "printf '%s\\n' \"$@\"");
  }

  private void standIn(String name, String script) throws IOException {
    Path file = Files.writeString(directory.resolve("bin/" + name), "#!/bin/sh\n" + script + "\n");
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private List<String> launch(String javaOptions, String... arguments) throws Exception {
    ProcessBuilder builder = new ProcessBuilder(directory.resolve("bin/link").toString());
    builder.command().addAll(List.of(arguments));
    builder.environment().clear();
    builder.environment().put("PATH", directory.resolve("bin") + ":" + System.getenv("PATH"));
    builder.environment().put("JAVA_OPTS", javaOptions);
    Process process = builder.directory(directory.toFile()).redirectErrorStream(true).start();
    List<String> lines = new ArrayList<>(process.inputReader().lines().toList());
    lines.add("exit " + process.waitFor());
    return lines;
  }

  @Test
  void itBuildsOnceAndAgainAfterAnEdit() throws Exception {
    String jar = root.toRealPath().resolve("cli/target/metataxis.jar").toString();
    assertThat(launch("", "score", "a b", "")).endsWith("-jar", jar, "score", "a b", "", "exit 0");
    launch("");
    assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(1);
    Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(5)));
    launch("");
    assertThat(Files.readAllLines(root.resolve("builds"))).hasSize(2);
  }

  @Test
  void anUnpackedDistributionIsNeverBuilt() throws Exception {
    Path jar = Files.createDirectories(root.toRealPath().resolve("app")).resolve("metataxis.jar");
    assertThat(launch("")).anyMatch(line -> line.contains("Unpack")).endsWith("exit 1");
    Files.createFile(jar);
    assertThat(launch("", "demo")).endsWith("-jar", jar.toString(), "demo", "exit 0");
    assertThat(root.resolve("builds")).doesNotExist();
  }

  @Test
  void aCollectorInJavaOptsReplacesTheDefault() throws Exception {
    assertThat(launch("-Xmx1g -Dx=*")).contains("-XX:+UseParallelGC", "-Xmx1g", "-Dx=*");
    assertThat(launch("-XX:+UseG1GC -Xmx1g"))
        .contains("-XX:+UseG1GC")
        .doesNotContain("-XX:+UseParallelGC");
  }

  @Test
  void aFailedBuildIsShownAndNothingRuns() throws Exception {
    standIn("mvn", "echo cannot compile; exit 1");
    assertThat(launch("")).contains("cannot compile").doesNotContain("-jar").endsWith("exit 1");
  }
}
