package org.metataxis.files.catalog;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.metataxis.language.markup.MessageContext;
import org.metataxis.language.message.MessageSyntax;
import org.metataxis.language.message.MessageTranslator;
import org.metataxis.language.message.PluralCategories;
import org.metataxis.language.unit.Rewriting;

/** Fills a catalog. It offers the same units whatever comes back. */
public record CatalogTranslation(Catalog catalog, Rewriting rewriting) {
  private static final String ZERO = "zero";

  /** Returns the translated file. */
  public String written() {
    List<String> messages =
        catalog.entries().stream()
            .flatMap(entry -> entry.source().byCategory().values().stream())
            .toList();
    MessageSyntax common = catalog.syntax().recognisedIn(messages);
    MessageTranslator translator = new MessageTranslator(rewriting);
    String language = rewriting.language().replace('_', '-');
    for (CatalogEntry entry : catalog.entries()) {
      if (entry.lacks().test(rewriting.habits().language())) {
        rewriting.enterMessage(MessageContext.of(entry.name()));
        Forms source = entry.source();
        MessageSyntax syntax = catalog.syntaxOf(source.text(), common);
        Optional<Forms> translation =
            source.isPlural()
                ? plural(source, syntax, translator)
                : translator.translate(source.text(), syntax).map(Forms::of);
        translation
            .filter(made -> entry.lacks().test(language))
            .ifPresent(made -> entry.filling().accept(language, made));
      }
    }
    return catalog.written(language);
  }

  /** Most libraries show "zero" for 0 in any language, so a source that has it keeps it. */
  private Optional<Forms> plural(Forms source, MessageSyntax syntax, MessageTranslator translator) {
    PluralCategories categories = translator.categories();
    Map<String, String> forms = new LinkedHashMap<>();
    Optional.ofNullable(source.byCategory().get(ZERO))
        .flatMap(zero -> translator.translate(zero, syntax))
        .filter(zero -> categories.numbers(ZERO).size() <= 1)
        .ifPresent(zero -> forms.put(ZERO, zero));
    List<String> names = catalog.pluralForms(categories);
    return translator
        .translate(
            source.singular(),
            source.text(),
            names.stream().map(categories::numbers).toList(),
            syntax)
        .map(
            texts -> {
              IntStream.range(0, names.size())
                  .forEach(i -> forms.putIfAbsent(names.get(i), texts.get(i)));
              return new Forms(forms);
            });
  }
}
