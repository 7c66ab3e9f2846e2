package org.metataxis.formats.splice;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.metataxis.files.gettext.PoEntry;
import org.metataxis.files.gettext.PoHeader;
import org.metataxis.files.gettext.PoReader;
import org.metataxis.files.gettext.PoWriter;
import org.metataxis.files.xml.Edits;
import org.metataxis.formats.file.FormatFilter;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.language.unit.Rewriting;

/** Catalogs and templates of gettext. What has no translation gets one, marked as fuzzy. */
public final class Po implements FormatFilter {
  /** A format that is not one of those in which a printf code can have a number. */
  private static final Pattern UNNUMBERED =
      Pattern.compile(
          "(?!no-|(?:c|objc|java-printf|javascript|php|perl|awk|tcl|elisp|librep|ruby)-format)[\\w+-]+-format");

  @Override
  public byte[] rewrite(SourceFile file, Rewriting rewriting) {
    String text = file.text(PoHeader.CHARSET);
    PoWriter writer = new PoWriter(SourceFile.lineEnd(text));
    List<PoEntry> entries = PoReader.entries(text, file.name(), charsetOfEscapes(file));
    Optional<PoEntry> first = entries.stream().filter(PoEntry::isHeader).findFirst();
    List<PoEntry> messages = entries.stream().filter(entry -> !entry.id().isEmpty()).toList();
    PoHeader old = new PoHeader(first.map(entry -> entry.translations().get(0)).orElse(""));
    LanguageMark language = new LanguageMark(rewriting.language());
    boolean begun =
        messages.stream()
            .flatMap(entry -> entry.translations().stream())
            .anyMatch(one -> !one.isEmpty());
    if (begun) {
      language.requireNoOther(old.field("Language"), file.name());
    }
    PoHeader header = header(old, language, begun);
    Edits edits = new Edits(text);
    String spelled = writer.field("msgstr", header.text());
    if (first.isEmpty()) {
      edits.replace(0, 0, "msgid \"\"" + writer.lineEnd() + spelled + writer.lineEnd().repeat(2));
    } else if (!header.equals(old)) {
      replaceTranslations(edits, first.get(), spelled);
    }
    PluralForms plurals = new PluralForms(header.field("Plural-Forms"));
    for (PoEntry entry : messages) {
      if (entry.translations().contains("")) {
        replaceTranslations(edits, entry, fill(entry, plurals, rewriting, writer));
        String comments = writer.fuzzyComments(entry);
        int start = (int) entry.extent().start();
        edits.replace(
            start,
            start + entry.comments().length(),
            rewriting.note().map(note -> writer.noted(comments, note)).orElse(comments));
      }
    }
    return file.encode(edits.apply());
  }

  private static Charset charsetOfEscapes(SourceFile file) {
    return PoHeader.charsetName(new String(file.bytes(), StandardCharsets.ISO_8859_1))
        .filter(name -> !name.matches("(?i)utf.*|(us-)?ascii") && Charset.isSupported(name))
        .map(Charset::forName)
        .orElse(StandardCharsets.UTF_8);
  }

  private static void replaceTranslations(Edits edits, PoEntry entry, String spelled) {
    edits.replace((int) entry.extent().translationStart(), (int) entry.extent().end(), spelled);
  }

  private static PoHeader header(PoHeader old, LanguageMark language, boolean begun) {
    boolean named = language.isNamedBy(old.field("Language"));
    PoHeader header = named ? old : old.with("Language", language.tag().replace('-', '_'));
    if (!header.field("Content-Type").toUpperCase(Locale.ROOT).contains("CHARSET=UTF-8")) {
      header = header.with("Content-Type", "text/plain; charset=UTF-8");
    }
    boolean own = (named || begun) && new PluralForms(old.field("Plural-Forms")).count() > 0;
    return own ? header : header.with("Plural-Forms", PluralForms.of(language).rule());
  }

  private static String fill(
      PoEntry entry, PluralForms plurals, Rewriting rewriting, PoWriter writer) {
    boolean pins = entry.flags().stream().anyMatch(UNNUMBERED.asMatchPredicate());
    String singular = rewriting.translate(entry.id(), pins);
    if (entry.plural() == null) {
      return writer.field("msgstr", singular);
    }
    String plural = rewriting.translate(entry.plural(), pins);
    boolean showsNumber = placeholders(entry.id()) >= placeholders(entry.plural());
    List<String> forms = new ArrayList<>();
    for (int form = 0; form < plurals.count(); form++) {
      String given = form < entry.translations().size() ? entry.translations().get(form) : "";
      String made = plurals.isSingular(form, showsNumber) ? singular : plural;
      forms.add(given.isEmpty() ? made : given);
    }
    return writer.pluralForms(forms);
  }

  private static long placeholders(String message) {
    return message.chars().filter(c -> c == '%' || c == '{').count();
  }
}
