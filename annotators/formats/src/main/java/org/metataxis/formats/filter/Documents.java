package org.metataxis.formats.filter;

import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;
import org.metataxis.base.lines.FileKind;
import org.metataxis.base.setting.Setting;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.document.DocumentFormat;
import org.metataxis.files.document.DocumentPart;
import org.metataxis.files.document.ReadContext;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.file.StoredBytes;

/** Offers every {@link FileType} to the pipeline. */
public final class Documents implements DocumentFormat {
  @Override
  public boolean isNamed(String name) {
    return FileType.named(name).isPresent();
  }

  @Override
  public boolean isKind(FileKind kind) {
    return false;
  }

  @Override
  public boolean hasUnits() {
    return true;
  }

  @Override
  public boolean yieldsToLines(String name) {
    return FileType.named(name).filter(FileType::isText).isPresent();
  }

  @Override
  public void checkSize(long size, String name) {
    StoredBytes.checkSize(size, name);
  }

  @Override
  public void read(InputStream in, String name, ReadContext context, Consumer<DocumentPart> action)
      throws IOException {
    if (context.trees() != null) {
      throw new BadInputException(
          name, "is a document, which no trees fit. Drop " + Setting.SOURCE_TREES);
    }
    SourceFile file =
        SourceFile.read(in, name, context.options().encoding(), context.options().language());
    new FilteredDocument(FileType.named(name).orElseThrow(), file, context.target())
        .stream(name, context, action);
  }
}
