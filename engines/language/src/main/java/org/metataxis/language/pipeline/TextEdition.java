package org.metataxis.language.pipeline;

import java.util.List;
import java.util.function.Function;
import org.metataxis.core.result.Span;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.language.spans.Protection;
import org.metataxis.language.spans.SpanFinder;
import org.metataxis.language.terms.SentenceText;

/**
 * One edition of the rules by which text becomes a model's words. A model keeps the edition that it
 * was trained with, which is chosen once, when it is loaded. Safe to share among threads.
 */
public sealed interface TextEdition permits FirstEdition, SecondEdition {
  /** Returns the form under which the model knows a word. */
  String key(String word);

  /** Tells whether the model was trained on messages without their tags, keys and branches. */
  default boolean readsMessages() {
    return false;
  }

  /** Returns the protected spans of a sentence in order, those that the input marks included. */
  default List<Protection> protections(Segment sentence, SpanFinder finder) {
    return finder.find(sentence.text(), sentence.protections());
  }

  /** Returns where the first word of a sentence may start. */
  int bodyStart(String sentence);

  /** Tells whether a paragraph must not be cut into sentences. */
  boolean staysWhole(String paragraph);

  /** Returns the edition's own way to cut text into words. */
  Function<String, List<Tokenizer.Token>> tokenizer(String language);

  /** Cuts a sentence of raw text into words, with that tokenizer or a parser's. */
  Cut cut(Segment sentence, Function<String, List<Tokenizer.Token>> tokenizer);

  /** Returns the protected spans that the model sees as the token of their kind. */
  List<Protection> typedSpans(Segment sentence, SentenceText words);

  /** Returns the stretches that are copied past the model, beside those that the input marks. */
  List<Span> copiedSpans(Segment sentence, SentenceText words);

  /** Returns the words of several tokens that are copied because the model lacks a part of them. */
  List<Span> unknownCompounds(Segment sentence);

  /** Returns a word as the decoder is given it. */
  String masked(String word);

  /** Tells whether some text is a word in another spelling. */
  boolean isSpellingOf(String word, String text);

  /**
   * The words of a sentence.
   *
   * @param places their characters; empty to have them found
   */
  record Cut(List<String> words, List<Span> places) {}
}
