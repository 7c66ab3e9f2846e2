package org.metataxis.formats.filter;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.FileKind;
import org.metataxis.base.setting.Setting;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.document.DocumentFormat;
import org.metataxis.files.document.DocumentPart;
import org.metataxis.files.document.ReadContext;
import org.metataxis.files.pairing.BlockReader;
import org.metataxis.files.pairing.TextBlock;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.file.StoredBytes;

/** Offers every {@link FileType} to the pipeline, and those of prose to the aligner. */
public final class Documents implements DocumentFormat, BlockReader {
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

  @Override
  public boolean isProse(String name) {
    return FileType.named(name).filter(FileType::isProse).isPresent();
  }

  @Override
  public List<TextBlock> blocks(
      InputStream in, String name, String language, @Nullable Charset encoding) throws IOException {
    return new FilteredDocument(
            FileType.named(name).orElseThrow(), SourceFile.read(in, name, encoding, language))
        .blocks();
  }
}
