package org.metataxis.cli.format;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.metataxis.core.engine.Manifest;
import org.metataxis.core.surface.Spacing;

/**
 * The output formats. A writer's classes load only once it is opened, which keeps UIMA out of a
 * plain run.
 */
public enum Format {
  TEXT("txt"),
  TOKENS("tok"),
  NBEST("nbest"),
  JSONL("jsonl"),
  CONLLU("conllu"),
  XMI("xmi"),
  TMX("tmx"),
  HTML("html");

  private final String extension;

  Format(String extension) {
    this.extension = extension;
  }

  /** Starts a document, which a format may identify by {@code name}. */
  public FormatWriter open(Writer out, String name, FormatContext context) throws IOException {
    Manifest model = context.model();
    return switch (this) {
      case TEXT ->
          context.sentencePerLine()
              ? new LineWriter(out, Translated::text)
              : new TextWriter(out, Spacing.forLanguage(model.targetLanguage()));
      case TOKENS -> new LineWriter(out, Translated::tokens);
      case NBEST -> new NbestWriter(out);
      case JSONL -> new JsonLinesWriter(out);
      case CONLLU -> new ConlluWriter(out);
      case XMI -> new XmiWriter(out, name, context);
      case TMX -> new MemoryWriter(out, model);
      case HTML -> new HtmlWriter(out, name, model);
    };
  }

  /** Returns how the names of files in this format end, without the dot. */
  public String extension() {
    return extension;
  }

  /** Tells whether the format can hold several translations of a sentence. */
  public boolean listsAlternatives() {
    return this == NBEST || this == JSONL || this == XMI || this == HTML;
  }

  /** Returns how many translations of a sentence the format shows unless told otherwise. */
  public int defaultListLength() {
    return switch (this) {
      case NBEST -> 10;
      case HTML -> 5;
      default -> 1;
    };
  }

  /** Writes what a reader of the format needs into the folder that holds the inputs' outputs. */
  public void accompany(Path folder, List<Path> inputs) throws IOException {
    if (this == XMI) {
      TypeSystemFile.write(folder, inputs);
    }
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
