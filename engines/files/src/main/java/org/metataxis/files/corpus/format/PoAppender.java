package org.metataxis.files.corpus.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.gettext.PoEntry;
import org.metataxis.files.gettext.PoHeader;
import org.metataxis.files.gettext.PoWriter;
import org.metataxis.files.xml.Edits;

/**
 * Adds a message to a PO file. Since {@code msgfmt} refuses duplicates, even obsolete ones, an
 * entry with the same context and text gets the translation instead, and is then no longer fuzzy.
 */
final class PoAppender implements PairAppender {
  /** They end a string and a context in a compiled catalog. */
  private static final Pattern RESERVED = Pattern.compile("[\\x00\\x04]");

  @Override
  public String empty(BitextFile memory) {
    PoHeader header =
        new PoHeader("")
            .with("Language", memory.targetLanguage().replace('-', '_'))
            .with("MIME-Version", "1.0")
            .with("Content-Type", "text/plain; charset=UTF-8")
            .with("Content-Transfer-Encoding", "8bit")
            .with("X-Source-Language", memory.sourceLanguage().replace('-', '_'));
    return "msgid \"\"\n" + new PoWriter("\n").field("msgstr", header.text()) + "\n";
  }

  @Override
  public byte[] add(EncodedText file, BitextFile memory, TextPair pair) {
    if (PoEntry.isCredits(pair.source())
        || RESERVED.matcher(pair.context() + pair.source() + pair.target()).find()) {
      throw PairAppender.refusal(
          memory.file(), "is a PO file, in which gettext reserves this text");
    }
    PoSearch search = new PoSearch(file, memory.file());
    CatalogHeader header = CatalogHeader.of(search.header(), memory);
    if (header.languages().useFor(memory) == Languages.Use.TURNED) {
      throw PairAppender.refusal(memory.file(), "is a catalog for the other direction");
    }
    PoWriter writer = new PoWriter(file.lineEnd());
    String translation = withEdgesOf(pair.source(), pair.target());
    PoSearch.Excerpt found = search.find(pair).orElse(null);
    if (found == null) {
      return file.withLines(writer.lineEnd() + entry(pair, translation, writer) + writer.lineEnd());
    }
    PoEntry old = found.entry();
    int start = (int) old.extent().start();
    String comments = writer.reviewedComments(old);
    String message =
        found
            .text()
            .substring(start + old.comments().length(), (int) old.extent().translationStart());
    boolean obsolete = message.contains("\n#~") || message.contains("\r#~");
    Edits edits = new Edits(found.text());
    edits.replace(
        start,
        (int) old.extent().end(),
        obsolete
            ? comments.replaceFirst(" +\\z", "") + entry(pair, translation, writer)
            : comments + message + translations(old, translation, header, writer, memory));
    return file.with(found.place().start(), found.place().end(), edits.apply());
  }

  /** For {@code msgfmt}, both sides or neither must start with a line break, and end with one. */
  private static String withEdgesOf(String source, String target) {
    String started =
        source.startsWith("\n")
            ? target.replaceFirst("^(?!\n)", "\n")
            : target.replaceFirst("^\n+", "");
    return source.endsWith("\n")
        ? started.replaceFirst("(?<!\n)\\z", "\n")
        : started.replaceFirst("\n+\\z", "");
  }

  private static String entry(TextPair pair, String translation, PoWriter writer) {
    return (pair.context().isEmpty()
            ? ""
            : writer.field("msgctxt", pair.context()) + writer.lineEnd())
        + writer.field("msgid", pair.source())
        + writer.lineEnd()
        + writer.field("msgstr", translation);
  }

  /** Of a plural the pair corrects the singular, which is no review of the other forms. */
  private static String translations(
      PoEntry old, String translation, CatalogHeader header, PoWriter writer, BitextFile memory) {
    if (old.plural() == null) {
      return writer.field("msgstr", translation);
    }
    List<String> forms = new ArrayList<>(old.translations());
    forms.set(Math.min(header.plurals().one(), forms.size() - 1), translation);
    if (forms.size() > 1 && (forms.contains("") || old.isFuzzy())) {
      throw new BadInputException(
          memory.file(),
          "\""
              + TextPair.oneLine(old.id())
              + "\" has plural forms that are not finished, so the pair cannot be added. Finish them in an editor");
    }
    return writer.pluralForms(forms);
  }
}
