package org.metataxis.files.corpus.format;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.WholeText;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.catalog.Catalog;
import org.metataxis.files.catalog.CatalogEntry;
import org.metataxis.files.catalog.CatalogFormat;
import org.metataxis.files.catalog.Forms;
import org.metataxis.language.message.FormPairs;
import org.metataxis.language.message.PluralCategories;

/**
 * Gives the messages of catalogs as the entries of a corpus, joined with their translations by key.
 */
final class CatalogEntries implements Entries {
  private static final int LARGEST = 256 << 20;

  private final Deque<Entry> ready = new ArrayDeque<>();
  private final BitextFile corpus;

  private CatalogEntries(BitextFile corpus) {
    this.corpus = corpus;
  }

  /** Reads a catalog that has its translations beside its messages. */
  static CatalogEntries of(BitextFile corpus, Catalog catalog) {
    CatalogEntries entries = new CatalogEntries(corpus);
    catalog
        .translations()
        .forEach(
            (language, translations) -> {
              if (!language.equals(catalog.sourceLanguage()) || language.isEmpty()) {
                entries.join(
                    catalog, translations, new Languages(catalog.sourceLanguage(), language, true));
              }
            });
    return entries;
  }

  /** Reads a catalog and another that translates it. */
  static CatalogEntries of(BitextFile corpus, Catalog source, Catalog target) {
    Map<String, Forms> translations = new HashMap<>();
    target.entries().forEach(entry -> translations.put(entry.key(), entry.source()));
    CatalogEntries entries = new CatalogEntries(corpus);
    entries.join(
        source,
        translations,
        new Languages(source.sourceLanguage(), target.sourceLanguage(), false));
    return entries;
  }

  /** Reads a whole file in a format. */
  static Catalog read(CatalogFormat format, InputStream in, Path file, @Nullable Charset encoding)
      throws IOException {
    byte[] bytes;
    try (in) {
      bytes = in.readNBytes(LARGEST + 1);
    }
    if (bytes.length > LARGEST) {
      throw new BadInputException(file, "is larger than " + (LARGEST >> 20) + " MiB. Split it");
    }
    String name = file.toString();
    Charset charset = encoding != null ? encoding : format.encodingOf(bytes);
    return format.read(WholeText.decode(bytes, name, charset), name, false);
  }

  private void join(Catalog catalog, Map<String, Forms> translations, Languages languages) {
    PluralCategories categories =
        PluralCategories.of(
            languages.target().isEmpty() ? corpus.targetLanguage() : languages.target());
    for (CatalogEntry entry : catalog.entries()) {
      String place = corpus.file() + ", key " + TextPair.oneLine(entry.name());
      for (FormPairs.FormPair pair :
          pairs(
              entry.source(),
              translations.getOrDefault(entry.key(), new Forms(Map.of())),
              categories)) {
        ready.add(new Entry(pair.source(), pair.target(), entry.name(), languages, null, place));
      }
    }
  }

  private static List<FormPairs.FormPair> pairs(
      Forms source, Forms target, PluralCategories categories) {
    Map<String, String> forms = target.byCategory();
    List<FormPairs.FormPair> pairs = new ArrayList<>();
    if (source.isPlural() && forms.containsKey("one")) {
      pairs.add(new FormPairs.FormPair(source.singular(), target.singular()));
    }
    pairs.add(
        new FormPairs.FormPair(
            source.text(), forms.getOrDefault(categories.usual(), target.text())));
    if (source.isPlural()) {
      for (String category : categories.ofCounts()) {
        FormPairs.numbered(
                source.singular(),
                source.text(),
                forms.getOrDefault(category, ""),
                categories.numbers(category),
                categories.ofCounts().size())
            .ifPresent(pairs::add);
      }
    }
    return pairs;
  }

  @Override
  public @Nullable Entry next() {
    return ready.poll();
  }

  @Override
  public void close() {}
}
