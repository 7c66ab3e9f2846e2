package org.metataxis.cli.parsers;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.xml.stream.XMLOutputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.metataxis.core.parse.ParserProvider.Artifact;
import org.metataxis.core.work.Progress;

/**
 * Gets jars through the user's own Maven, so that its mirrors, proxies and local repository apply.
 *
 * @param command how Maven is started
 * @param repository where the jars are looked for before Maven is started at all
 * @param progress hears of a download before it begins
 */
record MavenJars(String command, Path repository, Progress progress) {
  private static final String GOAL =
      "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:build-classpath";

  static MavenJars ofUser(Progress progress) {
    return new MavenJars(
        File.separatorChar == '/' ? "mvn" : "mvn.cmd",
        Path.of(System.getProperty("user.home"), ".m2", "repository"),
        progress);
  }

  /**
   * Returns the files of some artifacts, without their dependencies.
   *
   * @param purpose what they are, for messages
   */
  List<Path> resolve(List<Artifact> artifacts, String purpose) {
    List<Artifact> missing =
        artifacts.stream().filter(jar -> !Downloads.isSound(usualPlace(jar))).toList();
    if (missing.isEmpty()) {
      return artifacts.stream().map(this::usualPlace).toList();
    }
    try {
      Path project = Files.createTempDirectory("metataxis-fetch");
      try {
        Files.writeString(project.resolve("pom.xml"), pom(artifacts));
        // Maven's settings may put the local repository elsewhere.
        if (!run(project, "--offline") || !areSound(project)) {
          int megabytes = missing.stream().mapToInt(Artifact::megabytes).sum();
          progress.note("Fetching " + purpose + " through Maven: " + megabytes + " MB, this once");
          if (!run(project, "--update-snapshots")) {
            throw new IOException(firstError(project));
          }
        }
        return classPath(project);
      } finally {
        for (String name : List.of("pom.xml", "classpath", "log", "")) {
          Files.deleteIfExists(project.resolve(name));
        }
      }
    } catch (IOException e) {
      String message =
          "cannot fetch "
              + purpose
              + ": "
              + e.getMessage()
              + "\nThis needs Maven (mvn) and its repository. Parsed input (CoNLL-U) needs neither";
      throw new UncheckedIOException(new IOException(message));
    }
  }

  private static List<Path> classPath(Path project) throws IOException {
    String classPath = Files.readString(project.resolve("classpath")).strip();
    return Arrays.stream(classPath.split(File.pathSeparator, -1)).map(Path::of).toList();
  }

  /** Checks them all, so that each damaged one is gone before the next download. */
  private static boolean areSound(Path project) throws IOException {
    return classPath(project).stream()
            .filter(jar -> Files.exists(jar) && !Downloads.isSound(jar))
            .count()
        == 0;
  }

  private Path usualPlace(Artifact jar) {
    String suffix = jar.classifier().isEmpty() ? "" : "-" + jar.classifier();
    return repository
        .resolve(jar.group().replace('.', '/'))
        .resolve(jar.name())
        .resolve(jar.version())
        .resolve(jar.name() + "-" + jar.version() + suffix + ".jar");
  }

  private boolean run(Path project, String mode) throws IOException {
    Process maven =
        new ProcessBuilder(
                command,
                "-B",
                "-q",
                "--strict-checksums",
                mode,
                GOAL,
                "-Dmdep.outputFile=classpath",
                "-DoutputEncoding=UTF-8")
            .directory(project.toFile())
            .redirectErrorStream(true)
            .redirectOutput(project.resolve("log").toFile())
            .start();
    maven.getOutputStream().close();
    return maven.onExit().join().exitValue() == 0;
  }

  private static String firstError(Path project) throws IOException {
    String log = new String(Files.readAllBytes(project.resolve("log")), StandardCharsets.UTF_8);
    return log.lines()
        .filter(line -> line.contains("[ERROR] "))
        .map(line -> line.substring(line.indexOf("] ") + 2).replace(" -> [Help 1]", ""))
        .findFirst()
        .orElse("Maven failed");
  }

  private static String pom(List<Artifact> artifacts) throws IOException {
    StringWriter pom = new StringWriter();
    try {
      XMLStreamWriter xml = XMLOutputFactory.newDefaultFactory().createXMLStreamWriter(pom);
      xml.writeStartElement("project");
      element(xml, "modelVersion", "4.0.0");
      element(xml, "groupId", "org.metataxis");
      element(xml, "artifactId", "parser");
      element(xml, "version", "1");
      xml.writeStartElement("dependencies");
      for (Artifact jar : artifacts) {
        dependency(xml, jar);
      }
      xml.writeEndDocument();
      xml.close();
    } catch (XMLStreamException e) {
      throw new IOException(e);
    }
    return pom.toString();
  }

  private static void dependency(XMLStreamWriter xml, Artifact jar) throws XMLStreamException {
    xml.writeStartElement("dependency");
    element(xml, "groupId", jar.group());
    element(xml, "artifactId", jar.name());
    element(xml, "version", jar.version());
    element(xml, "classifier", jar.classifier());
    xml.writeStartElement("exclusions");
    xml.writeStartElement("exclusion");
    element(xml, "groupId", "*");
    element(xml, "artifactId", "*");
    xml.writeEndElement();
    xml.writeEndElement();
    xml.writeEndElement();
  }

  private static void element(XMLStreamWriter xml, String name, String text)
      throws XMLStreamException {
    xml.writeStartElement(name);
    xml.writeCharacters(text);
    xml.writeEndElement();
  }
}
