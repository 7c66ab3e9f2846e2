package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.uima.jcas.JCas;
import org.metataxis.core.result.Span;
import org.metataxis.language.markup.MessageContext;
import org.metataxis.type.CatalogMessage;

/** Reads and writes the {@link CatalogMessage}s of a view. An older type system has none. */
final class MessageLayer {
  private final NavigableMap<Integer, CatalogMessage> byBegin = new TreeMap<>();

  MessageLayer(JCas view) {
    MarkupLayer.all(view, CatalogMessage.class)
        .forEach(message -> byBegin.put(message.getBegin(), message));
  }

  static void add(JCas view, Span place, MessageContext context) {
    if (!context.equals(MessageContext.NONE) && MarkupLayer.has(view, CatalogMessage.class)) {
      CatalogMessage message = new CatalogMessage(view, place.start(), place.end());
      set(context.key(), message::setKey);
      set(context.previousSource(), message::setPreviousSource);
      set(context.previousTranslation(), message::setPreviousTranslation);
      message.addToIndexes();
    }
  }

  private static void set(String value, Consumer<String> feature) {
    if (!value.isEmpty()) {
      feature.accept(XmlText.legal(value));
    }
  }

  /** Returns the context of the message in which a sentence starts. */
  MessageContext contextOf(Sentence sentence) {
    return Optional.ofNullable(byBegin.floorEntry(sentence.getBegin()))
        .map(Map.Entry::getValue)
        .filter(message -> sentence.getBegin() < message.getEnd())
        .map(
            message ->
                new MessageContext(
                    Objects.requireNonNullElse(message.getKey(), ""),
                    Objects.requireNonNullElse(message.getPreviousSource(), ""),
                    Objects.requireNonNullElse(message.getPreviousTranslation(), "")))
        .orElse(MessageContext.NONE);
  }
}
