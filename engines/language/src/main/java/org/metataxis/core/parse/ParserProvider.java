package org.metataxis.core.parse;

import java.util.List;

/**
 * Offers parsers through {@link java.util.ServiceLoader}. Only {@link #parser} may rely on the
 * provider's artifacts being on its class path.
 */
public interface ParserProvider {

  /**
   * A jar that a parser needs.
   *
   * @param group its Maven group
   * @param name its Maven artifact
   * @param version its version
   * @param classifier its classifier, or the empty string
   * @param megabytes its size, to be told before it is downloaded
   */
  record Artifact(String group, String name, String version, String classifier, int megabytes) {}

  /** Returns the primary codes, such as {@code zh}, of the languages that are offered. */
  List<String> languages();

  /** Returns the libraries and models of an offered language. */
  List<Artifact> artifacts(String language);

  /** Returns the parser of an offered language. */
  Parser parser(String language);
}
