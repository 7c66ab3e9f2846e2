package org.metataxis.core.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.metataxis.base.Internal;
import org.metataxis.base.lines.FileKind;
import org.metataxis.language.pipeline.PipelineResult;
import org.metataxis.language.writing.spacing.DocumentSpacing;

/** The formats that translations can be written in. {@code docs/cli.md} describes them. */
public enum OutputFormat {
  TEXT("txt"),
  TOKENS("tok"),
  NBEST("nbest"),
  JSONL("jsonl"),
  CONLLU("conllu"),
  XMI("xmi"),
  TMX("tmx"),
  HTML("html"),
  /** The format that each document came in. Its files keep their names. */
  ORIGINAL("");

  private final String extension;

  OutputFormat(String extension) {
    this.extension = extension;
  }

  /**
   * Starts a document, which a format may identify by {@code name}.
   *
   * @param out writes to {@code bytes}; a document goes to only one of the two
   */
  @Internal
  public FormatWriter open(Writer out, OutputStream bytes, String name, FormatContext context)
      throws IOException {

    return switch (this) {
      case TEXT ->
          context.sentencePerLine()
              ? new LineWriter(out, PipelineResult::line)
              : new TextWriter(out, DocumentSpacing.forLanguage(context.targetLanguage()));
      case TOKENS -> new LineWriter(out, PipelineResult::tokens);
      case NBEST -> new NbestWriter(out);
      case JSONL -> new JsonLinesWriter(out);
      case CONLLU -> new ConlluFormatWriter(out);
      case XMI -> context.cases().open(out, name, context);
      case TMX -> new TmxFormatWriter(out, context);
      case HTML -> new HtmlWriter(out, name, context);
      case ORIGINAL -> new OriginalWriter(out, bytes, name, context);
    };
  }

  /** Returns how the names of files in this format end, without the dot; empty if they vary. */
  public String extension() {
    return extension;
  }

  /** Tells whether the format can hold several translations of a sentence. */
  @Internal
  public boolean listsAlternatives() {
    return this == NBEST || this == JSONL || this == XMI || this == HTML;
  }

  /** Returns how many translations of a sentence the format shows unless told otherwise. */
  @Internal
  public int defaultListLength() {
    return switch (this) {
      case NBEST -> 10;
      case HTML -> 5;
      default -> 1;
    };
  }

  /** Writes what a reader of the format needs into the folder that holds the inputs' outputs. */
  @Internal
  public void accompany(Path folder, List<Path> inputs, FormatContext context) throws IOException {
    if (this == XMI || (this == ORIGINAL && inputs.stream().anyMatch(OutputFormat::hasCases))) {
      context.cases().writeTypes(folder, inputs);
    }
  }

  private static boolean hasCases(Path input) {
    return Files.isDirectory(input)
        ? Files.exists(input.resolve("TypeSystem.xml"))
        : FileKind.named(input.toString()) == FileKind.XMI;
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
