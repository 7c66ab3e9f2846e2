package org.metataxis.core.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.Writer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.files.document.DocumentPart;
import org.metataxis.files.document.UnitDocument;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.pipeline.PipelineResult;
import org.metataxis.language.writing.spacing.DocumentSpacing;

/** Writes a document in the format that it came in, which shows before its first sentence. */
final class OriginalWriter implements FormatWriter {
  private final Writer out;
  private final OutputStream bytes;
  private final String name;
  private final FormatContext context;
  private final List<UnitTranslation> units = new ArrayList<>();
  private @Nullable UnitDocument document;
  private FormatWriter other;

  OriginalWriter(Writer out, OutputStream bytes, String name, FormatContext context)
      throws IOException {
    this.out = out;
    this.bytes = bytes;
    this.name = name;
    this.context = context;
    this.other = OutputFormat.TEXT.open(out, bytes, name, context);
  }

  @Override
  public void origin(DocumentPart.Origin origin) throws IOException {
    if (origin instanceof UnitDocument given) {
      document = given;
    } else if (origin instanceof DocumentPart.Other copied) {
      Files.copy(copied.file(), bytes);
    } else {
      OutputFormat own =
          origin instanceof DocumentPart.Trees ? OutputFormat.CONLLU : OutputFormat.XMI;
      other = own.open(out, bytes, name, context);
      other.origin(origin);
    }
  }

  @Override
  public void unit(MarkedText unit) {
    units.add(new UnitTranslation(unit, DocumentSpacing.forLanguage(context.targetLanguage())));
  }

  @Override
  public void space(String text) throws IOException {
    if (units.isEmpty()) {
      other.space(text);
    } else {
      units.get(units.size() - 1).space(text);
    }
  }

  @Override
  public void write(PipelineResult sentence) throws IOException {
    if (units.isEmpty()) {
      other.write(sentence);
    } else {
      units.get(units.size() - 1).sentence(sentence);
    }
  }

  @Override
  public void finish() throws IOException {
    if (document == null) {
      other.finish();
    } else {
      List<MarkedText> translations = units.stream().map(UnitTranslation::finish).toList();
      document.write(
          translations,
          units.stream().map(UnitTranslation::review).toList(),
          context.targetLanguage(),
          bytes);
      document.warnings().forEach(context::warn);
    }
  }
}
