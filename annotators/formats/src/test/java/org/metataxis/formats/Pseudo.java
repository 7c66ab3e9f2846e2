package org.metataxis.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.file.StoredBytes;
import org.metataxis.formats.filter.FileType;
import org.metataxis.formats.filter.FilteredDocument;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.spans.Protection;

/** Translations without a model, whose right result can be seen from the source. */
final class Pseudo {
  private Pseudo() {}

  static FilteredDocument read(String name, byte[] bytes) {
    return new FilteredDocument(
        FileType.named(name).orElseThrow(),
        new SourceFile(name, StoredBytes.of(bytes), null, "en"));
  }

  static List<String> units(String name, String file) {
    return read(name, file.getBytes(UTF_8)).units().stream().map(MarkedText::text).toList();
  }

  /** Returns the file as German, with capitals for all text that is not protected. */
  static String capitals(String name, String file) {
    return new String(capitals(name, file.getBytes(UTF_8), "de"), UTF_8);
  }

  static byte[] capitals(String name, byte[] file, String language) {
    FilteredDocument document = read(name, file);
    return document.rebuild(document.units().stream().map(Pseudo::capitals).toList(), language);
  }

  private static MarkedText capitals(MarkedText unit) {
    StringBuilder text = new StringBuilder(unit.text().toUpperCase(Locale.ROOT));
    for (Protection kept : unit.protections()) {
      text.replace(kept.start(), kept.end(), unit.text().substring(kept.start(), kept.end()));
    }
    return new MarkedText(text.toString(), unit.marks(), List.of());
  }

  /** Returns a file of one unit without tags, with another text in it. */
  static byte[] replaced(String name, byte[] file, String text) {
    return read(name, file).rebuild(List.of(new MarkedText(text, List.of(), List.of())), "de");
  }
}
