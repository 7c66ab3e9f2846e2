package org.metataxis.files.corpus.format;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.text.LanguageCode;
import org.metataxis.files.catalog.FileStart;
import org.metataxis.files.gettext.PoEntry;
import org.metataxis.files.gettext.PoHeader;
import org.metataxis.files.gettext.PoReader;

/**
 * Gives the translations that two PO files have for the same messages as the entries of a corpus.
 * The source may also be a template, whose messages stand for themselves.
 */
final class JoinedPoEntries implements Entries {
  private final Deque<Entry> ready = new ArrayDeque<>();

  private record MessageKey(@Nullable String context, String id) {
    MessageKey(PoEntry entry) {
      this(entry.context(), entry.id());
    }
  }

  JoinedPoEntries(BitextFile source, Path targetFile, @Nullable Charset encoding) {
    BitextFile target =
        new BitextFile(
            targetFile, source.sourceLanguage(), source.targetLanguage(), List.of(), false);
    List<PoEntry> sources = read(source, encoding);
    List<PoEntry> targets = read(target, encoding);
    String language = new PoHeader(header(sources)).field("Language");
    CatalogHeader own = CatalogHeader.of(header(targets), target);
    CatalogHeader header =
        new CatalogHeader(new Languages(language, own.languages().target(), false), own.plurals());
    boolean showsOriginals =
        LanguageCode.same(language, "en")
            || sources.stream().noneMatch(entry -> !entry.isHeader() && isFinished(entry));
    Map<MessageKey, List<String>> originals = new HashMap<>();
    for (PoEntry entry : sources) {
      if (isFinished(entry)) {
        originals.put(new MessageKey(entry), ends(entry.translations()));
      } else if (showsOriginals) {
        originals.put(
            new MessageKey(entry),
            entry.plural() == null ? List.of(entry.id()) : List.of(entry.id(), entry.plural()));
      }
    }
    for (PoEntry entry : targets) {
      if (!entry.isHeader() && !PoEntry.isCredits(entry.id())) {
        ready.addAll(
            header.entries(
                entry.key(),
                originals.getOrDefault(new MessageKey(entry), List.of("")),
                entry.translations(),
                entry.flags().contains("fuzzy") ? SkipReason.FUZZY : null,
                targetFile + ", line " + entry.extent().line()));
      }
    }
  }

  private static boolean isFinished(PoEntry entry) {
    return !entry.flags().contains("fuzzy") && !entry.translations().contains("");
  }

  /** The first and the last form of a plural serve as its singular and its plural. */
  private static List<String> ends(List<String> forms) {
    return forms.size() == 1 ? forms : List.of(forms.get(0), forms.get(forms.size() - 1));
  }

  private static String header(List<PoEntry> entries) {
    return entries.stream()
        .filter(PoEntry::isHeader)
        .map(entry -> entry.translations().get(0))
        .findFirst()
        .orElse("");
  }

  private static List<PoEntry> read(BitextFile catalog, @Nullable Charset encoding) {
    Charset charset = CatalogHeader.charset(FileStart.of(catalog.file()), catalog, encoding);
    try (LineReader lines = LineReader.open(catalog.file(), charset)) {
      PoReader reader = PoReader.of(lines, charset);
      return Stream.generate(reader::next).takeWhile(Objects::nonNull).toList();
    }
  }

  @Override
  public @Nullable Entry next() {
    return ready.poll();
  }

  @Override
  public void close() {}
}
