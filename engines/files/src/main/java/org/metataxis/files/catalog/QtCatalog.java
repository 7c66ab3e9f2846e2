package org.metataxis.files.catalog;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.metataxis.files.xml.Attributes;
import org.metataxis.files.xml.Edits;
import org.metataxis.files.xml.XmlElement;
import org.metataxis.language.message.MessageSyntax;
import org.metataxis.language.message.PluralCategories;

/** Qt Linguist's files. A message without a translation gets one, which stays unfinished. */
final class QtCatalog implements Catalog {
  private static final String FORM = "numerusform";

  private final String xml;
  private final XmlElement root;
  private final Edits edits;
  private final List<CatalogEntry> entries = new ArrayList<>();
  private final Map<String, Forms> finished = new HashMap<>();
  private boolean begun;

  QtCatalog(String xml, String name) {
    this.xml = xml;
    edits = new Edits(xml);
    root = XmlCatalogs.root(xml, name, "TS", "a file of Qt Linguist");
    List<String> categories = PluralCategories.of(root.get("language")).ofCounts();
    for (XmlElement context : root.children("context")) {
      for (XmlElement message : context.children("message")) {
        read(message, textOf(context, "name"), categories);
      }
    }
  }

  private static String textOf(XmlElement parent, String child) {
    return parent.child(child).map(XmlElement::text).orElse("");
  }

  private void read(XmlElement message, String context, List<String> categories) {
    String source = textOf(message, "source");
    String state = message.child("translation").map(one -> one.get("type")).orElse("unfinished");
    if (source.isEmpty() || state.matches("vanished|obsolete")) {
      return;
    }
    String key = String.join("/", context, message.get("id"), source, textOf(message, "comment"));
    // Qt has one source for all numbers, which is mostly written as "file(s)".
    Forms forms =
        message.get("numerus").equals("yes")
            ? new Forms(
                Map.of(
                    "one",
                    source.replaceAll("(?<=\\p{L})\\(e?s\\)", ""),
                    Forms.OTHER,
                    source.replaceAll("(?<=\\p{L})\\((e?s)\\)", "$1")))
            : Forms.of(source);
    boolean open = textOf(message, "translation").isBlank();
    begun |= !open;
    entries.add(
        new CatalogEntry(key, forms, language -> open, (language, made) -> fill(message, made)));
    if (!open && state.isEmpty()) {
      finished.put(key, formsOf(message.child("translation").orElseThrow(), categories));
    }
  }

  private static Forms formsOf(XmlElement translation, List<String> categories) {
    List<XmlElement> given = translation.children(FORM);
    if (given.isEmpty()) {
      return Forms.of(translation.child("lengthvariant").orElse(translation).text());
    }
    Map<String, String> forms = new LinkedHashMap<>();
    for (int i = 0; given.size() == categories.size() && i < given.size(); i++) {
      forms.put(categories.get(i), given.get(i).text());
    }
    forms.putIfAbsent(Forms.OTHER, given.get(given.size() - 1).text());
    return new Forms(forms);
  }

  private void fill(XmlElement message, Forms made) {
    XmlElement source = message.child("source").orElseThrow();
    String indentation = message.textBefore(0).isBlank() ? message.textBefore(0) : "";
    if (xml.startsWith("\r\n", message.contentStart())) {
      indentation = indentation.replace("\n", "\r\n");
    }
    StringBuilder written = new StringBuilder("<translation type=\"unfinished\">");
    for (String text : made.byCategory().values()) {
      String content = XmlCatalogs.escape(text, source.content(xml));
      written.append(
          made.isPlural() ? "%s    <%s>%s</%2$s>".formatted(indentation, FORM, content) : content);
    }
    written.append(made.isPlural() ? indentation : "").append("</translation>");
    XmlElement old = message.child("translation").orElse(null);
    if (old != null) {
      edits.replace(old.start(), old.end(), written.toString());
    } else {
      int end = message.children().get(message.children().size() - 1).end();
      edits.replace(end, end, indentation + written);
    }
  }

  @Override
  public List<CatalogEntry> entries() {
    return entries;
  }

  @Override
  public MessageSyntax syntax() {
    return MessageSyntax.UNKNOWN.with(MessageSyntax.Percent.QT, false);
  }

  @Override
  public List<String> pluralForms(PluralCategories categories) {
    List<String> forms = new ArrayList<>(categories.ofCounts());
    // Latvian has its form for zero last, and Arabic first.
    if (forms.equals(List.of("zero", "one", Forms.OTHER))) {
      Collections.rotate(forms, -1);
    }
    return forms;
  }

  @Override
  public String sourceLanguage() {
    return root.get("sourcelanguage");
  }

  @Override
  public String targetLanguage() {
    return begun ? root.get("language") : "";
  }

  @Override
  public Map<String, Map<String, Forms>> translations() {
    return Map.of(root.get("language"), finished);
  }

  @Override
  public String written(String language) {
    if (!(root.get("language") + "_").startsWith(language.replace('-', '_') + "_")) {
      edits.replace(
          root.start(),
          root.contentStart(),
          Attributes.set(root.startTag(xml), "language", language.replace('-', '_')));
    }
    return edits.apply();
  }
}
