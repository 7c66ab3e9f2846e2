package org.metataxis.cli.parsers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.metataxis.core.parse.Parser;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.core.work.Progress;
import org.metataxis.language.trees.ClassPathParsers;
import org.metataxis.language.trees.ParserFinder;

/**
 * The parsers whose jars lie in {@code lib/parsers} beside the command line's own, or in the
 * directory that the system property {@code metataxis.parsers} names. They stay off the class path,
 * since they are optional and have licences of their own.
 */
public final class Parsers implements ParserFinder {
  private final List<Path> jars;
  private final MavenJars maven;

  private Parsers(List<Path> jars, MavenJars maven) {
    this.jars = jars;
    this.maven = maven;
  }

  /** Looks for parsers, and loads and fetches nothing. */
  public static Parsers installed(Progress progress) {
    MavenJars maven = MavenJars.ofUser(progress);
    Path directory = directory();
    if (!Files.isDirectory(directory)) {
      return new Parsers(List.of(), maven);
    }
    try (Stream<Path> files = Files.list(directory)) {
      return new Parsers(
          files.filter(file -> file.toString().endsWith(".jar")).sorted().toList(), maven);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public List<String> languages() {
    return in(jars).languages();
  }

  /** Returns the parser of a language, if there is one, after fetching what it lacks. */
  @Override
  public Optional<Parser> open(String code) {
    String language = LanguageCode.primary(code);
    return in(jars)
        .provider(language)
        .map(provider -> maven.resolve(provider.artifacts(language), "the parser for " + language))
        .flatMap(
            fetched -> in(Stream.concat(jars.stream(), fetched.stream()).toList()).open(language));
  }

  private static ClassPathParsers in(List<Path> classPath) {
    URL[] urls = classPath.stream().map(Parsers::url).toArray(URL[]::new);
    return new ClassPathParsers(new URLClassLoader(urls, Parsers.class.getClassLoader()));
  }

  private static Path directory() {
    String given = System.getProperty("metataxis.parsers");
    if (given != null) {
      return Path.of(given);
    }
    try {
      URL own = Parsers.class.getProtectionDomain().getCodeSource().getLocation();
      return Path.of(own.toURI()).resolveSibling("lib").resolve("parsers");
    } catch (URISyntaxException e) {
      throw new IllegalStateException(e);
    }
  }

  private static URL url(Path jar) {
    try {
      return jar.toUri().toURL();
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }
}
