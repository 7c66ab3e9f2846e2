package org.metataxis.spark;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** A real standalone cluster on loopback: a master and two workers, each a process of its own. */
final class Standalone implements AutoCloseable {
  private static final String HOST = "127.0.0.1";
  private static final String QUICK_JVM = "-XX:TieredStopAtLevel=1 -XX:+UseSerialGC";

  private final Path home;
  private final String master;
  private final List<Process> daemons = new ArrayList<>();
  private final List<String> project = new ArrayList<>();

  /** What the driver printed, and how it ended. */
  record Result(int exitCode, String log) {}

  /** Lays out a Spark installation from the libraries on the class path, and starts it. */
  Standalone(Path home) throws IOException {
    this.home = home;
    Path jars = Files.createDirectories(home.resolve("jars"));
    Files.createFile(home.resolve("RELEASE"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path path = Path.of(entry);
      if (path.endsWith("metataxis.jar")) {
        // The command's manifest would bring its libraries, and their logger hides Spark's log.
        continue;
      }
      if (Files.isRegularFile(path)) {
        Files.createSymbolicLink(jars.resolve(entry.hashCode() + "-" + path.getFileName()), path);
      } else {
        project.add(entry);
      }
    }
    int port;
    try (ServerSocket free = new ServerSocket(0, 1, InetAddress.getByName(HOST))) {
      port = free.getLocalPort();
    }
    master = "spark://" + HOST + ":" + port;
    daemon(
        "master",
        "org.apache.spark.deploy.master.Master",
        "--host",
        HOST,
        "--port",
        port,
        "--webui-port",
        0);
    await("master", "I have been elected leader");
    for (String worker : List.of("one", "two")) {
      daemon(
          worker,
          "org.apache.spark.deploy.worker.Worker",
          "--host",
          HOST,
          "--webui-port",
          0,
          "--cores",
          1,
          "--memory",
          "1g",
          "--work-dir",
          home.resolve(worker),
          master);
    }
    await("one", "Successfully registered");
    await("two", "Successfully registered");
  }

  private ProcessBuilder java(Stream<Object> arguments) {
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                String.join(File.pathSeparator, project)
                    + File.pathSeparator
                    + home.resolve("jars")
                    + "/*"));
    command.addAll(
        List.of((QUICK_JVM + " " + JavaModuleOptions.defaultModuleOptions()).split(" ")));
    arguments.map(String::valueOf).forEach(command::add);
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(home.toFile()).redirectErrorStream(true);
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                HOST,
                "SPARK_LOCAL_HOSTNAME",
                HOST,
                "LC_ALL",
                "C.UTF-8"));
    return builder;
  }

  private void daemon(String name, Object... arguments) throws IOException {
    daemons.add(
        java(Stream.of(arguments)).redirectOutput(home.resolve(name + ".log").toFile()).start());
  }

  private void await(String daemon, String message) throws IOException {
    Path log = home.resolve(daemon + ".log");
    for (int tries = 0; !Files.readString(log).contains(message); tries++) {
      if (tries > 1200 || !daemons.stream().allMatch(Process::isAlive)) {
        close();
        throw new IllegalStateException("The cluster did not start:\n" + Files.readString(log));
      }
      LockSupport.parkNanos(100_000_000);
    }
  }

  /**
   * Runs a command through spark-submit. Once a line of the log matches, the executor that it names
   * is killed.
   */
  Result submit(Pattern killAt, Object... arguments) throws IOException, InterruptedException {
    Path application = home.resolve("empty.jar");
    new JarOutputStream(Files.newOutputStream(application), new Manifest()).close();
    Stream<Object> submit =
        Stream.of(
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            master,
            "--class",
            Main.class.getName(),
            "--conf",
            "spark.ui.enabled=false",
            "--conf",
            "spark.cores.max=2",
            "--conf",
            "spark.scheduler.minRegisteredResourcesRatio=1",
            "--conf",
            "spark.shuffle.io.maxRetries=0",
            "--conf",
            "spark.executor.extraJavaOptions=" + QUICK_JVM,
            "--conf",
            "spark.executor.extraClassPath=" + String.join(File.pathSeparator, project),
            application);
    Process driver = java(Stream.concat(submit, Stream.of(arguments))).start();
    daemons.add(driver);
    StringBuilder log = new StringBuilder();
    try (BufferedReader lines = driver.inputReader(StandardCharsets.UTF_8)) {
      boolean killed = false;
      for (String line = lines.readLine(); line != null; line = lines.readLine()) {
        log.append(line).append('\n');
        Matcher match = killAt == null ? null : killAt.matcher(line);
        if (!killed && match != null && match.find()) {
          killed = true;
          kill(match.group(1));
        }
      }
    }
    return new Result(driver.waitFor(), log.toString());
  }

  private void kill(String executor) {
    daemons.stream()
        .flatMap(Process::children)
        .filter(child -> commandOf(child).contains("--executor-id " + executor + " "))
        .forEach(ProcessHandle::destroyForcibly);
  }

  private static String commandOf(ProcessHandle process) {
    return process.info().commandLine().orElse("");
  }

  @Override
  public void close() throws IOException {
    daemons.forEach(daemon -> daemon.descendants().forEach(ProcessHandle::destroyForcibly));
    daemons.forEach(daemon -> daemon.destroyForcibly().onExit().join());
    try (Stream<Path> links = Files.list(home.resolve("jars"))) {
      for (Path link : links.toList()) {
        Files.delete(link);
      }
    }
  }
}
