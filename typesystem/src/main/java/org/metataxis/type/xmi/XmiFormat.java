package org.metataxis.type.xmi;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.FileKind;
import org.metataxis.base.setting.Setting;
import org.metataxis.core.output.CasOutput;
import org.metataxis.core.output.FormatContext;
import org.metataxis.core.output.FormatWriter;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.document.DocumentFormat;
import org.metataxis.files.document.DocumentPart;
import org.metataxis.files.document.ReadContext;

/** Offers XMI to the pipeline, for reading and for writing. UIMA loads only once it is used. */
public final class XmiFormat implements DocumentFormat, CasOutput {
  private @Nullable CasSupply cases;
  private @Nullable XmiReader reader;

  @Override
  public boolean isNamed(String name) {
    return FileKind.named(name) == FileKind.XMI;
  }

  @Override
  public boolean isKind(FileKind kind) {
    return kind == FileKind.XMI;
  }

  @Override
  public void read(InputStream in, String name, ReadContext context, Consumer<DocumentPart> action)
      throws IOException {
    if (context.trees() != null) {
      throw new BadInputException(
          name, "is a CAS, which holds its own trees. Drop " + Setting.SOURCE_TREES);
    }
    if (reader == null) {
      reader = new XmiReader(cases(), context);
    }
    reader.read(in, name, action);
  }

  @Override
  public Optional<String> warning() {
    return reader == null ? Optional.empty() : reader.warning();
  }

  @Override
  public FormatWriter open(Writer out, String name, FormatContext context) {
    return new XmiWriter(out, name, context, cases());
  }

  @Override
  public void writeTypes(Path folder, List<Path> inputs) throws IOException {
    TypeSystemFile.write(folder, inputs);
  }

  private synchronized CasSupply cases() {
    if (cases == null) {
      cases = new CasSupply();
    }
    return cases;
  }
}
