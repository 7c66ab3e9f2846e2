package org.metataxis.cli.parsers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.List;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.parse.ParserProvider.Artifact;
import org.metataxis.core.work.Progress;
import org.xml.sax.InputSource;

/** A shell script stands in for Maven. */
@DisabledOnOs(OS.WINDOWS)
class MavenJarsTest {
  private static final List<Artifact> JARS =
      List.of(
          new Artifact("a.b", "lib", "1", "", 9), new Artifact("a.b", "lib", "1", "models", 200));

  @TempDir private Path folder;
  private final List<String> notes = new ArrayList<>();

  private List<Path> resolve(String script) throws IOException {
    Path command = Files.writeString(folder.resolve("mvn"), "#!/bin/sh\n" + script + "\n");
    Files.setPosixFilePermissions(command, PosixFilePermissions.fromString("rwx------"));
    Progress progress =
        new Progress() {
          @Override
          public void note(String message) {
            notes.add(message);
          }
        };
    return new MavenJars(command.toString(), folder, progress).resolve(JARS, "the parser");
  }

  private Path install(String name) throws IOException {
    return Files.createFile(Files.createDirectories(folder.resolve("a/b/lib/1")).resolve(name));
  }

  @Test
  void jarsThatAreThereNeedNoMaven() throws IOException {
    List<Path> jars = List.of(install("lib-1.jar"), install("lib-1-models.jar"));
    assertThat(resolve("exit 1")).isEqualTo(jars);
    assertThat(notes).isEmpty();
  }

  @Test
  void aJarThatFailsItsChecksumIsFetchedAgain() throws IOException {
    String ofNothing = "da39a3ee5e6b4b0d3255bfef95601890afd80709";
    Path sound = install("lib-1.jar");
    Path damaged = Files.writeString(install("lib-1-models.jar"), "cut");
    Files.writeString(install("lib-1.jar.sha1"), ofNothing);
    Files.writeString(install("lib-1-models.jar.sha1"), ofNothing + "  lib-1-models.jar\n");

    resolve(
        "case \"$*\" in *--offline*) exit 1;; *--strict-checksums*) echo /x.jar >classpath;; esac");

    assertThat(sound).exists();
    assertThat(damaged).doesNotExist();
    assertThat(notes).singleElement().asString().contains("200 MB");
  }

  @Test
  void tellsTheSizeOfWhatIsMissing() throws IOException {
    install("lib-1.jar");
    assertThat(resolve("case \"$*\" in *--offline*) exit 1;; esac; echo /x.jar:/y.jar >classpath"))
        .containsExactly(Path.of("/x.jar"), Path.of("/y.jar"));
    assertThat(notes).singleElement().asString().contains("200 MB");
  }

  @Test
  void aRepositoryElsewhereIsNoDownload() throws IOException {
    assertThat(resolve("echo /x.jar:/y.jar >classpath")).hasSize(2);
    assertThat(notes).isEmpty();
  }

  @Test
  void asksForEachJarWithoutItsDependencies() throws Exception {
    Path pom = folder.resolve("pom.xml");
    resolve("cp pom.xml '" + pom + "'; echo /x.jar:/y.jar >classpath");
    String bare =
        "/project/dependencies/dependency[exclusions/exclusion[groupId='*'][artifactId='*']]";
    String classifiers =
        "concat(count(%1$s), ':', %1$s[1]/classifier, ':', %1$s[2]/classifier)"
            .formatted(bare + "[groupId='a.b'][artifactId='lib'][version='1']");
    assertThat(
            XPathFactory.newDefaultInstance()
                .newXPath()
                .evaluate(classifiers, new InputSource(pom.toUri().toString())))
        .isEqualTo("2::models");
  }

  @Test
  void passesOnWhyMavenFailed() {
    assertThatThrownBy(() -> resolve("echo '[ERROR] No route'; exit 1"))
        .hasMessageContainingAll("cannot fetch the parser", "No route", "CoNLL-U");
  }
}
