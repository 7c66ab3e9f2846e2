package org.metataxis.files.corpus.format;

import java.nio.file.Path;
import java.util.regex.Pattern;
import org.metataxis.base.lines.XmlSource;
import org.metataxis.files.catalog.FileStart;

/** The kinds of file that hold both languages of a corpus. */
enum BitextFormat {
  MO,
  PO,
  /** TMX or XLIFF, or XML of no use. */
  XML,
  /** Anything else, for a table has no mark of its own. */
  TABLE;

  private static final Pattern PO_START =
      Pattern.compile("(#~\\s*)?(msgid|msgctxt|domain)\\s*\".*");
  private static final Pattern CORPUS_ROOT = Pattern.compile("<(\\w+:)?(tmx|xliff)[\\s>]");

  /** Recognises a file by its first bytes. */
  static BitextFormat of(byte[] start, XmlSource xml, Path file) {
    if (MoEntries.isMagic(start)) {
      return MO;
    }
    if (xml.isXml()) {
      return XML;
    }
    boolean catalog =
        FileStart.ascii(start)
            .lines()
            .map(String::strip)
            .filter(
                line ->
                    !line.isEmpty() && (!line.startsWith("#") || PO_START.matcher(line).matches()))
            .findFirst()
            .filter(line -> PO_START.matcher(line).matches())
            .isPresent();
    return catalog || endsIn(file, "po") ? PO : TABLE;
  }

  /** Tells whether a file that lies in a folder is meant as a corpus. */
  boolean isCorpus(byte[] start, Path file) {
    return endsIn(file, "tsv|csv|tmx|xlf|xliff|g?mo")
        || switch (this) {
          case MO -> true;
          case PO -> !endsIn(file, "pot|.*~|bak|orig");
          case XML -> CORPUS_ROOT.matcher(FileStart.ascii(start)).find();
          case TABLE -> false;
        };
  }

  static boolean endsIn(Path file, String extensions) {
    return String.valueOf(file.getFileName())
        .matches("(?is).*\\.(" + extensions + ")(\\.gz|\\.xz)?");
  }
}
