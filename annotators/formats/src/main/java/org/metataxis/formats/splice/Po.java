package org.metataxis.formats.splice;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.files.gettext.FormatFlags;
import org.metataxis.files.gettext.PluralForms;
import org.metataxis.files.gettext.PluralPairing;
import org.metataxis.files.gettext.PoEntry;
import org.metataxis.files.gettext.PoHeader;
import org.metataxis.files.gettext.PoReader;
import org.metataxis.files.gettext.PoWriter;
import org.metataxis.files.xml.Edits;
import org.metataxis.formats.file.FormatFilter;
import org.metataxis.formats.file.LanguageMark;
import org.metataxis.formats.file.SourceFile;
import org.metataxis.language.message.MessageHistory;
import org.metataxis.language.message.MessageSyntax;
import org.metataxis.language.message.MessageTranslator;
import org.metataxis.language.unit.Rewriting;

/** Catalogs and templates of gettext. What has no translation gets one, marked as fuzzy. */
public final class Po implements FormatFilter {
  /** Weblate's flag for the most characters that a translation may have. */
  private static final Pattern LIMIT = Pattern.compile("max-length:(\\d{1,9})");

  @Override
  public byte[] rewrite(SourceFile file, Rewriting rewriting) {
    String text = file.text(PoHeader.CHARSET);
    PoWriter writer = new PoWriter(SourceFile.lineEnd(text));
    Charset escaped = charsetOfEscapes(file);
    List<PoEntry> entries = PoReader.entries(text, file.name(), escaped);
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
    List<List<Integer>> forms = new PluralForms(header.field("Plural-Forms")).numbers();
    MessageSyntax common =
        MessageSyntax.UNKNOWN.recognisedIn(messages.stream().map(PoEntry::id).toList());
    MessageTranslator translator =
        new MessageTranslator(
            rewriting, messages.stream().flatMap(entry -> entry.translations().stream()).toList());
    PluralPairing oldForms = PluralPairing.of(old);
    for (PoEntry entry : messages) {
      Optional<FuzzyRepair> repair =
          rewriting.habits().repairsFuzzy() ? FuzzyRepair.of(entry, escaped) : Optional.empty();
      if ((repair.isPresent() || entry.translations().contains(""))
          && !PoEntry.isCredits(entry.id())) {
        translator.enter(
            repair.map(one -> one.history(oldForms)).orElse(MessageHistory.of(entry.key())));
        Optional<List<String>> made =
            translate(entry, FormatFlags.syntax(entry, common), forms, translator);
        made.ifPresent(texts -> checkLength(entry, texts, rewriting));
        repair.map(FuzzyRepair::note).ifPresent(rewriting::doubt);
        Optional<String> note = rewriting.note();
        made.map(texts -> repair.isPresent() ? texts : withGiven(texts, entry))
            .ifPresent(texts -> fill(entry, texts, note, writer, edits));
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
    boolean own =
        (named || begun) && !new PluralForms(old.field("Plural-Forms")).numbers().isEmpty();
    return own ? header : header.with("Plural-Forms", PluralForms.of(language.tag()).rule());
  }

  private static Optional<List<String>> translate(
      PoEntry entry,
      MessageSyntax syntax,
      List<List<Integer>> forms,
      MessageTranslator translator) {
    return entry.plural() == null
        ? translator.translate(entry.id(), syntax).map(List::of)
        : translator.translate(entry.id(), entry.plural(), forms, syntax);
  }

  private static void checkLength(PoEntry entry, List<String> made, Rewriting rewriting) {
    for (String flag : entry.flags()) {
      Matcher limit = LIMIT.matcher(flag);
      if (limit.matches()) {
        made.forEach(text -> rewriting.checkLength(text, Integer.parseInt(limit.group(1))));
      }
    }
  }

  /** The forms that the entry has already stay. */
  private static List<String> withGiven(List<String> made, PoEntry entry) {
    List<String> forms = new ArrayList<>(made);
    for (int form = 0; form < Math.min(forms.size(), entry.translations().size()); form++) {
      String given = entry.translations().get(form);
      forms.set(form, given.isEmpty() ? made.get(form) : given);
    }
    return forms;
  }

  private static void fill(
      PoEntry entry, List<String> forms, Optional<String> note, PoWriter writer, Edits edits) {
    replaceTranslations(
        edits,
        entry,
        entry.plural() == null ? writer.field("msgstr", forms.get(0)) : writer.pluralForms(forms));
    String comments = writer.fuzzyComments(entry);
    int start = (int) entry.extent().start();
    edits.replace(
        start,
        start + entry.comments().length(),
        note.map(text -> writer.noted(comments, text)).orElse(comments));
  }
}
