package org.metataxis.files.catalog;

import java.util.List;
import java.util.Map;
import org.metataxis.language.message.MessageSyntax;
import org.metataxis.language.message.PluralCategories;

/** A file of an application's messages. An instance is filled and written once. */
public interface Catalog {
  /** Returns its messages, in order. */
  List<CatalogEntry> entries();

  /** Returns the file, with the translations that its entries were given. */
  String written(String language);

  /** Returns what the type of the file says about the syntax of its messages. */
  default MessageSyntax syntax() {
    return MessageSyntax.UNKNOWN;
  }

  /** Returns the syntax of one message, given that of the catalog. */
  default MessageSyntax syntaxOf(String message, MessageSyntax common) {
    return common;
  }

  /** Returns the categories in which a plural is written. */
  default List<String> pluralForms(PluralCategories categories) {
    return categories.names();
  }

  /** Returns the language of its messages, if it names one; otherwise nothing. */
  default String sourceLanguage() {
    return "";
  }

  /** Returns the one language of which it has translations beside its messages, or nothing. */
  default String targetLanguage() {
    return "";
  }

  /** Returns the finished translations that it has beside its messages, by language and key. */
  default Map<String, Map<String, Forms>> translations() {
    return Map.of();
  }
}
