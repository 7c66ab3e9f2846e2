package org.metataxis.files.catalog;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.xml.Edits;
import org.metataxis.files.xml.XmlCursor;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Parse;
import org.snakeyaml.engine.v2.events.CollectionEndEvent;
import org.snakeyaml.engine.v2.events.CollectionStartEvent;
import org.snakeyaml.engine.v2.events.Event;
import org.snakeyaml.engine.v2.events.MappingStartEvent;
import org.snakeyaml.engine.v2.events.NodeEvent;
import org.snakeyaml.engine.v2.events.ScalarEvent;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;

/**
 * YAML, in which every string is a message unless it is a key. A lone top key may name the
 * language.
 */
final class YamlCatalog implements Catalog {
  private static final Pattern ANCHOR_AND_TAG = Pattern.compile("(?:[&!]\\S*+\\s++)*+");

  private final String text;
  private final String name;
  private final Edits edits;
  private final List<CatalogEntry> entries = new ArrayList<>();
  private final List<Span> languageKeys = new ArrayList<>();
  private final List<Span> topKeys = new ArrayList<>();
  private String language = "";

  /** The parser counts code points. This is the last place that was asked for, in both measures. */
  private int point;

  private int offset;

  YamlCatalog(String text, String name) {
    this.text = text;
    this.name = name;
    edits = new Edits(text);
    LoadSettings settings =
        LoadSettings.builder()
            .setCodePointLimit(Integer.MAX_VALUE)
            .setBufferSize(text.length() + 1)
            .build();
    try {
      for (Iterator<Event> events =
              new Parse(settings).parseString(YamlScalars.parsable(text)).iterator();
          events.hasNext(); ) {
        if (events.next() instanceof NodeEvent top) {
          addDocument(value(top, events, "", 0, 0));
        }
      }
    } catch (MarkedYamlEngineException e) {
      int line = e.getProblemMark().map(Mark::getLine).orElse(0) + 1;
      throw new BadInputException(name, line, "is not valid YAML (" + e.getProblem() + ")");
    } catch (YamlEngineException e) {
      throw new BadInputException(name, "is not valid YAML (" + e.getMessage() + ")");
    }
  }

  private void addDocument(KeyedValue top) {
    KeyedValue messages = top;
    if (topKeys.size() == 1
        && top.children().get(0).slot() == null
        && CatalogFormat.namesLanguage(top.children().get(0).key())) {
      messages = top.children().get(0);
      language = messages.key();
      languageKeys.addAll(topKeys);
    }
    topKeys.clear();
    messages.addEntries("", text, edits, entries);
  }

  private KeyedValue value(
      Event first, Iterator<Event> events, String key, int keyStart, int depth) {
    if (first instanceof ScalarEvent scalar && YamlScalars.isText(scalar)) {
      Span place = placeOf(scalar);
      String written = text.substring(place.start(), place.end());
      Slot slot =
          new Slot(
              YamlScalars.valueOf(scalar),
              new Span(keyStart, place.end()),
              place,
              value -> YamlScalars.spell(value, written));
      return new KeyedValue(key, slot, List.of(), "");
    }
    if (!(first instanceof CollectionStartEvent collection)) {
      return new KeyedValue(key, null, List.of(), "");
    }
    if (depth >= XmlCursor.DEEPEST) {
      int line = first.getStartMark().orElseThrow().getLine() + 1;
      throw new BadInputException(
          name, line, "nests values more than " + XmlCursor.DEEPEST + " deep");
    }
    List<KeyedValue> children = new ArrayList<>();
    for (Event next = events.next(); !(next instanceof CollectionEndEvent); next = events.next()) {
      int start = offsetOf(next.getStartMark());
      String own = next instanceof ScalarEvent scalar ? YamlScalars.valueOf(scalar) : "";
      if (collection instanceof MappingStartEvent) {
        if (depth == 0) {
          topKeys.add(new Span(start, offsetOf(next.getEndMark())));
        }
        value(next, events, "", start, depth + 1);
        children.add(value(events.next(), events, own, start, depth + 1));
      } else {
        children.add(value(next, events, String.valueOf(children.size()), start, depth + 1));
      }
    }
    return new KeyedValue(key, null, children, collection.isFlow() ? "," : "");
  }

  private Span placeOf(ScalarEvent scalar) {
    int start = offsetOf(scalar.getStartMark());
    String written = text.substring(start, offsetOf(scalar.getEndMark())).stripTrailing();
    Matcher properties = ANCHOR_AND_TAG.matcher(written);
    return new Span(
        start + (properties.lookingAt() ? properties.end() : 0), start + written.length());
  }

  private int offsetOf(Optional<Mark> mark) {
    int wanted = mark.orElseThrow().getIndex();
    offset = text.offsetByCodePoints(offset, wanted - point);
    point = wanted;
    return offset;
  }

  @Override
  public List<CatalogEntry> entries() {
    return entries;
  }

  @Override
  public String sourceLanguage() {
    return language;
  }

  @Override
  public String written(String target) {
    languageKeys.forEach(
        key -> edits.replace(key.start(), key.end(), YamlScalars.spell(target, "")));
    return edits.apply();
  }
}
