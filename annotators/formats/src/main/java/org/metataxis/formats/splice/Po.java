package org.metataxis.formats.splice;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.formats.file.Edits;
import org.metataxis.formats.file.FormatFilter;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.formats.unit.Rewriting;

/** Catalogs and templates of gettext. What has no translation gets one, marked as fuzzy. */
public final class Po implements FormatFilter {
  private static final Pattern CHARSET =
      Pattern.compile("\"Content-Type:[^\"]*charset=(\\w[\\w.:-]*)");
  private static final Pattern FLAGS = Pattern.compile("(?m)^#,.*");
  private static final String NOTE = "# Metataxis: ";
  private static final Pattern FURTHER_COMMENT = Pattern.compile("(?m)^#[.:,|]");
  private static final Pattern PREVIOUS = Pattern.compile("(?m)^#\\|");

  /** A format that is not one of those in which a printf code can have a number. */
  private static final Pattern UNNUMBERED =
      Pattern.compile(
          "[,\\s](?!no-|(?:c|objc|java-printf|javascript|php|perl|awk|tcl|elisp|librep|ruby)-format)[\\w+-]+-format");

  @Override
  public byte[] rewrite(SourceFile file, Rewriting rewriting) {
    String text = file.text(CHARSET);
    String lineEnd = SourceFile.lineEnd(text);
    List<PoEntry> entries = PoEntry.parse(text, file);
    Optional<PoEntry> first = entries.stream().filter(PoEntry::isHeader).findFirst();
    List<PoEntry> messages =
        entries.stream().filter(entry -> !entry.get("msgid").isEmpty()).toList();
    String old = first.map(entry -> entry.get("msgstr")).orElse("");
    LanguageMark language = new LanguageMark(rewriting.language());
    boolean begun =
        messages.stream()
            .flatMap(entry -> entry.translations().stream())
            .anyMatch(one -> !one.isEmpty());
    if (begun) {
      language.requireNoOther(field(old, "Language"), file.name());
    }
    String header = header(old, language, begun);
    Edits edits = new Edits(text);
    String spelled = PoEntry.spell("msgstr", header, lineEnd);
    if (first.isEmpty()) {
      edits.replace(0, 0, "msgid \"\"" + lineEnd + spelled + lineEnd + lineEnd);
    } else if (!header.equals(old)) {
      edits.replace(first.get().translationStart(), first.get().end(), spelled);
    }
    PluralForms plurals = new PluralForms(field(header, "Plural-Forms"));
    for (PoEntry entry : messages) {
      if (entry.translations().contains("")) {
        edits.replace(
            entry.translationStart(), entry.end(), fill(entry, plurals, rewriting, lineEnd));
        String comments = fuzzy(entry.comments(), lineEnd);
        edits.replace(
            entry.start(),
            entry.start() + entry.comments().length(),
            rewriting.note().map(note -> noted(comments, note, lineEnd)).orElse(comments));
      }
    }
    return file.encode(edits.apply());
  }

  private static String header(String old, LanguageMark language, boolean begun) {
    boolean named = language.isNamedBy(field(old, "Language"));
    String header = named ? old : with(old, "Language", language.tag().replace('-', '_'));
    if (!field(header, "Content-Type").toUpperCase(Locale.ROOT).contains("CHARSET=UTF-8")) {
      header = with(header, "Content-Type", "text/plain; charset=UTF-8");
    }
    boolean own = (named || begun) && new PluralForms(field(old, "Plural-Forms")).count() > 0;
    return own ? header : with(header, "Plural-Forms", PluralForms.of(language).rule());
  }

  private static Matcher line(String header, String name) {
    return Pattern.compile("(?mi)^" + name + ":(.*)").matcher(header);
  }

  private static String field(String header, String name) {
    Matcher line = line(header, name);
    return line.find() ? line.group(1).strip() : "";
  }

  private static String with(String header, String name, String value) {
    Matcher line = line(header, name);
    return line.find()
        ? line.replaceFirst(Matcher.quoteReplacement(name + ": " + value))
        : header
            + (header.isEmpty() || header.endsWith("\n") ? "" : "\n")
            + name
            + ": "
            + value
            + "\n";
  }

  /** Returns the line of flags. One before an obsolete entry belongs to that. */
  private static Optional<MatchResult> flags(String comments) {
    int obsolete = comments.lastIndexOf("\n#~");
    return FLAGS
        .matcher(comments)
        .results()
        .filter(line -> line.start() > obsolete)
        .reduce((one, last) -> last);
  }

  private static String fuzzy(String comments, String lineEnd) {
    Optional<MatchResult> flags = flags(comments);
    if (flags.isPresent()) {
      boolean marked = flags.get().group().contains("fuzzy");
      return marked
          ? comments
          : new StringBuilder(comments).insert(flags.get().start() + 2, " fuzzy,").toString();
    }
    Matcher previous = PREVIOUS.matcher(comments);
    return new StringBuilder(comments)
        .insert(previous.find() ? previous.start() : comments.length(), "#, fuzzy" + lineEnd)
        .toString();
  }

  /**
   * Adds a translator's comment after the others, which come first. It replaces one of an earlier
   * run.
   */
  private static String noted(String comments, String note, String lineEnd) {
    String rest = comments.replaceAll("(?m)^" + NOTE + ".*\\R", "");
    Matcher further = FURTHER_COMMENT.matcher(rest);
    int at = further.find(rest.lastIndexOf("\n#~") + 1) ? further.start() : rest.length();
    return new StringBuilder(rest).insert(at, NOTE + note + lineEnd).toString();
  }

  private static String fill(
      PoEntry entry, PluralForms plurals, Rewriting rewriting, String lineEnd) {
    boolean pins =
        flags(entry.comments()).filter(line -> UNNUMBERED.matcher(line.group()).find()).isPresent();
    String singular = rewriting.translate(entry.get("msgid"), pins);
    if (!entry.fields().containsKey("msgid_plural")) {
      return PoEntry.spell("msgstr", singular, lineEnd);
    }
    String plural = rewriting.translate(entry.get("msgid_plural"), pins);
    boolean showsNumber =
        placeholders(entry.get("msgid")) >= placeholders(entry.get("msgid_plural"));
    List<String> forms = new ArrayList<>();
    for (int form = 0; form < plurals.count(); form++) {
      String keyword = "msgstr[" + form + "]";
      String made = plurals.isSingular(form, showsNumber) ? singular : plural;
      forms.add(
          PoEntry.spell(
              keyword, entry.get(keyword).isEmpty() ? made : entry.get(keyword), lineEnd));
    }
    return String.join(lineEnd, forms);
  }

  private static long placeholders(String message) {
    return message.chars().filter(c -> c == '%' || c == '{').count();
  }
}
