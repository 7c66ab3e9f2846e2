package org.metataxis.files.corpus.format;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.gettext.PoEntry;
import org.metataxis.files.gettext.PoHeader;
import org.metataxis.files.gettext.PoReader;
import org.metataxis.files.gettext.PoWriter;

/**
 * Adds a message to a PO file. Since {@code msgfmt} refuses duplicates, even obsolete ones, an
 * entry with the same context and text gets the translation instead, and is then no longer fuzzy.
 */
final class PoAppender implements PairAppender {
  private static final Pattern OBSOLETE = Pattern.compile("(?m)^#~(\\|)?");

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
    List<PoEntry> entries =
        PoReader.entries(revived(file.text()), memory.file().toString(), file.charset());
    CatalogHeader header =
        CatalogHeader.of(
            entries.stream()
                .filter(PoEntry::isHeader)
                .reduce((one, later) -> later)
                .map(entry -> entry.translations().get(0))
                .orElse(""),
            memory);
    if (header.languages().useFor(memory) == Languages.Use.TURNED) {
      throw PairAppender.refusal(memory.file(), "is a catalog for the other direction");
    }
    PoWriter writer = new PoWriter(file.lineEnd());
    String translation = withEdgesOf(pair.source(), pair.target());
    PoEntry old =
        entries.stream()
            .filter(entry -> isFor(entry, pair))
            .reduce((one, later) -> later)
            .orElse(null);
    if (old == null) {
      return file.withLines(writer.lineEnd() + entry(pair, translation, writer) + writer.lineEnd());
    }
    int start = (int) old.extent().start();
    String message =
        file.text()
            .substring(start + old.comments().length(), (int) old.extent().translationStart());
    String comments = writer.reviewedComments(old);
    boolean obsolete = message.contains("\n#~") || message.contains("\r#~");
    String spelled =
        obsolete
            ? entry(pair, translation, writer)
            : message + translations(old, translation, header, writer, memory);
    return file.with(
        start,
        (int) old.extent().end(),
        (obsolete ? comments.replaceFirst(" +\\z", "") : comments) + spelled);
  }

  /** Returns a text of the same length, in which the obsolete entries are entries. */
  private static String revived(String text) {
    return text.contains("#~")
        ? OBSOLETE.matcher(text).replaceAll(mark -> mark.group(1) == null ? "  " : "#| ")
        : text;
  }

  private static boolean isFor(PoEntry entry, TextPair pair) {
    TextPair normalized = new TextPair(entry.id(), "", entry.key());
    return normalized.source().equals(pair.source()) && normalized.context().equals(pair.context());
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
    forms.set(Math.min(header.one(), forms.size() - 1), translation);
    if (forms.size() > 1 && (forms.contains("") || old.isFuzzy())) {
      throw new BadInputException(
          memory.file(),
          old.extent().line(),
          "the message has plural forms that are not finished, so the pair cannot be added. Finish them in an editor");
    }
    return writer.pluralForms(forms);
  }
}
