package org.metataxis.language.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.markup.MarkupTransfer;
import org.metataxis.language.message.MessageSyntax;
import org.metataxis.language.message.MessageTranslator;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.Rewriting;
import org.metataxis.language.unit.TargetHabits;
import org.metataxis.language.unit.Unit;

/**
 * A line that is a message with tags, branches or an access key. Its sentences are translated as
 * those of a catalog are, and make one result, which has the words and the derivation of the last.
 */
final class MessageLine implements Rewriting {
  private final Segment line;
  private final TargetHabits habits;
  private final Function<Segment, PipelineResult> translator;
  private final List<PipelineResult> sentences = new ArrayList<>();

  /** Which of its translations each sentence gives, and how many sentences have been asked. */
  private int rank;

  private int asked;

  MessageLine(Segment line, TargetHabits habits, Function<Segment, PipelineResult> translator) {
    this.line = line;
    this.habits = habits;
    this.translator = translator;
  }

  /** Returns the translations that keep the message's syntax, or nothing if it has no words. */
  Optional<PipelineResult> translations() {
    Map<String, TranslatedSentence> written = new LinkedHashMap<>();
    for (rank = 0; rank == 0 || rank < longestList(); rank++) {
      asked = 0;
      Optional<String> text =
          new MessageTranslator(this).translate(line.text(), MessageSyntax.UNKNOWN);
      if (sentences.isEmpty()) {
        return Optional.empty();
      }
      if (failure().isEmpty()) {
        text.ifPresent(one -> written.putIfAbsent(one, asWritten(translationOf(last()), one)));
      }
    }
    Segment whole = line.with(last().source(), places(last().source().words(), line.text()));
    String failure = failure().orElse("no translation keeps the message's arguments and tags");
    return Optional.of(
        new PipelineResult(
            whole, List.copyOf(written.values()), written.isEmpty() ? failure : null));
  }

  private int longestList() {
    return sentences.stream().mapToInt(one -> one.translations().size()).max().orElse(0);
  }

  private Optional<String> failure() {
    return sentences.stream().flatMap(one -> Stream.ofNullable(one.failure())).findFirst();
  }

  private PipelineResult last() {
    return sentences.get(sentences.size() - 1);
  }

  private TranslatedSentence translationOf(PipelineResult sentence) {
    return sentence.translations().get(Math.min(rank, sentence.translations().size() - 1));
  }

  @Override
  public Optional<List<Piece>> translate(List<Piece> pieces) {
    Unit unit = new Unit(pieces);
    if (!unit.hasWords()) {
      return Optional.empty();
    }
    MarkedText source = unit.marked();
    if (asked == sentences.size()) {
      sentences.add(
          translator.apply(
              Segment.of(source.text(), line.position())
                  .withContext(line.context())
                  .withProtections(source.protections())
                  .withEnclosed(source.enclosed())));
    }
    PipelineResult sentence = sentences.get(asked++);
    if (sentence.failure() != null) {
      return Optional.empty();
    }
    TranslatedSentence translation = translationOf(sentence);
    MarkupTransfer marks = new MarkupTransfer(source);
    int length = source.text().length();
    int written = translation.text().length();
    marks.copied(new Span(0, 0), new Span(0, 0));
    marks.translated(new Span(0, length), sentence.segment()::located, 0, translation);
    marks.copied(new Span(length, length), new Span(written, written));
    return Optional.of(unit.write(new MarkedText(translation.text(), marks.placed(), List.of())));
  }

  private static TranslatedSentence asWritten(TranslatedSentence sentence, String text) {
    AnalyzedSentence target = sentence.target();
    List<Span> places = places(target.words(), text);
    return new TranslatedSentence(
        text,
        new AnalyzedSentence(
            places.stream().map(place -> text.substring(place.start(), place.end())).toList(),
            target.tags(),
            target.dependencies(),
            target.constituents()),
        places.stream().map(Span::start).toList(),
        sentence.score(),
        sentence.features(),
        sentence.alignment(),
        sentence.derivation(),
        sentence.assessment());
  }

  /**
   * Finds words in a message. One may hold a key's marker; one that is respelled gets a character.
   */
  private static List<Span> places(List<String> words, String message) {
    List<Span> places = new ArrayList<>();
    int reached = 0;
    for (String word : words) {
      Matcher found =
          Pattern.compile(
                  word.codePoints()
                      .mapToObj(c -> Pattern.quote(Character.toString(c)))
                      .collect(Collectors.joining("[_&~']?")))
              .matcher(message);
      int next = Math.min(reached, message.length() - 1);
      boolean there = found.find(reached);
      places.add(there ? new Span(found.start(), found.end()) : new Span(next, next + 1));
      reached = there ? found.end() : reached;
    }
    return places;
  }

  @Override
  public String language() {
    return habits.language();
  }

  @Override
  public TargetHabits habits() {
    return habits;
  }

  @Override
  public Optional<String> note() {
    return Optional.empty();
  }
}
