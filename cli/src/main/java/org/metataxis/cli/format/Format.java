package org.metataxis.cli.format;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.Locale;
import org.metataxis.core.engine.Manifest;

/**
 * The output formats. A writer's classes load only once it is opened, which keeps UIMA out of a
 * plain run.
 */
public enum Format {
  TEXT,
  TOKENS,
  NBEST,
  JSONL,
  XMI;

  /** Starts a document of translations by a model. */
  public FormatWriter open(Writer out, Manifest model) throws IOException {
    return switch (this) {
      case TEXT -> new TextWriter(out);
      case TOKENS -> new TokensWriter(out);
      case NBEST -> new NbestWriter(out);
      case JSONL -> new JsonLinesWriter(out);
      case XMI -> new XmiWriter(out, model);
    };
  }

  /** Tells whether the format can hold several translations of a sentence. */
  public boolean listsAlternatives() {
    return this != TEXT && this != TOKENS;
  }

  /** Writes what a reader of the format needs beside a finished file. */
  public void accompany(Path document) throws IOException {
    if (this == XMI) {
      XmiWriter.writeTypeSystem(document.resolveSibling("TypeSystem.xml"));
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
