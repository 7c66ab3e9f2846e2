package org.metataxis.files.catalog;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.metataxis.core.text.BadInputException;

/**
 * Xcode's string catalogs, which hold all languages. A string that lacks the target language gets a
 * copy of its source's structure, with translations that need review.
 */
final class XcodeCatalog implements Catalog {
  private static final String LOCALIZATIONS = "localizations";
  private static final String UNIT = "stringUnit";

  private final String text;
  private final JsonNode root;
  private final List<CatalogEntry> entries = new ArrayList<>();
  private final Map<String, Map<String, Forms>> translations = new TreeMap<>();

  /** The localizations that are being filled, by the key of their string. */
  private final Map<String, JsonNode> added = new LinkedHashMap<>();

  XcodeCatalog(String text, String name) {
    this.text = text;
    JsonTree.read(text, name);
    try {
      root = new ObjectMapper().readTree(text);
    } catch (JsonProcessingException e) {
      throw new BadInputException(
          name, e.getLocation().getLineNr(), "has a comment, which Xcode refuses");
    }
    if (!root.path("strings").isObject()) {
      throw new BadInputException(
          name, "has no \"strings\", so it is no string catalog of Xcode's");
    }
    for (Map.Entry<String, JsonNode> string : root.path("strings").properties()) {
      if (string.getValue().isObject()
          && string.getValue().path("shouldTranslate").asBoolean(true)) {
        read(string.getKey(), string.getValue().path(LOCALIZATIONS));
      }
    }
  }

  private void read(String key, JsonNode localizations) {
    JsonNode given = localizations.path(sourceLanguage());
    JsonNode source = given.isEmpty() ? unit(key, "new") : given;
    Predicate<String> lacks =
        language ->
            localizations.path(language).findValuesAsText("value").stream()
                .allMatch(String::isEmpty);
    messages(
        source,
        JsonPointer.empty(),
        (place, forms) ->
            entries.add(
                new CatalogEntry(
                    key + place,
                    forms,
                    lacks,
                    (language, translation) -> fill(key, source, place, translation))));
    for (Map.Entry<String, JsonNode> one : localizations.properties()) {
      if (one.getValue().findValuesAsText("state").stream().allMatch("translated"::equals)) {
        Map<String, Forms> own = translations.computeIfAbsent(one.getKey(), tag -> new HashMap<>());
        messages(
            one.getValue(), JsonPointer.empty(), (place, forms) -> own.put(key + place, forms));
      }
    }
  }

  /** Finds the messages among variations and substitutions. */
  private static void messages(
      JsonNode node, JsonPointer place, BiConsumer<JsonPointer, Forms> action) {
    for (Map.Entry<String, JsonNode> member : node.properties()) {
      JsonNode value = member.getValue();
      if (member.getKey().equals(UNIT)) {
        action.accept(place, Forms.of(value.path("value").asText()));
      } else if (member.getKey().equals("plural") && value.path(Forms.OTHER).has(UNIT)) {
        Map<String, String> forms = new LinkedHashMap<>();
        value
            .properties()
            .forEach(
                form ->
                    forms.put(form.getKey(), form.getValue().path(UNIT).path("value").asText()));
        action.accept(place.appendProperty("plural"), new Forms(forms));
      } else {
        messages(value, place.appendProperty(member.getKey()), action);
      }
    }
  }

  private static ObjectNode unit(String value, String state) {
    ObjectNode holder = JsonNodeFactory.instance.objectNode();
    holder.putObject(UNIT).put("state", state).put("value", value);
    return holder;
  }

  private void fill(String key, JsonNode source, JsonPointer place, Forms translation) {
    ObjectNode node =
        (ObjectNode) added.computeIfAbsent(key, unused -> untranslated(source)).at(place);
    if (translation.isPlural()) {
      node.removeAll();
      new TreeMap<>(translation.byCategory())
          .forEach((category, form) -> node.set(category, unit(form, "needs_review")));
    } else {
      node.setAll(unit(translation.text(), "needs_review"));
    }
  }

  private static JsonNode untranslated(JsonNode source) {
    JsonNode copy = source.deepCopy();
    copy.findParents("state").forEach(unit -> ((ObjectNode) unit).put("state", "new"));
    return copy;
  }

  @Override
  public List<CatalogEntry> entries() {
    return entries;
  }

  @Override
  public String sourceLanguage() {
    return root.path("sourceLanguage").asText("en");
  }

  @Override
  public Map<String, Map<String, Forms>> translations() {
    return translations;
  }

  /** Writes it as Xcode does, which sorts the languages. */
  @Override
  public String written(String language) {
    added.forEach(
        (key, localization) -> {
          ObjectNode all = root.path("strings").path(key).withObjectProperty(LOCALIZATIONS);
          Map<String, JsonNode> sorted = new TreeMap<>();
          all.properties().forEach(one -> sorted.put(one.getKey(), one.getValue()));
          sorted.put(language, localization);
          all.removeAll().setAll(sorted);
        });
    DefaultIndenter lines = new DefaultIndenter("  ", text.contains("\r\n") ? "\r\n" : "\n");
    try {
      return new ObjectMapper()
              .writer(new DefaultPrettyPrinter().withObjectIndenter(lines).withArrayIndenter(lines))
              .writeValueAsString(root)
          + text.substring(text.stripTrailing().length());
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }
}
