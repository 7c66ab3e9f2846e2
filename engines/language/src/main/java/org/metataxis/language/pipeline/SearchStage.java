package org.metataxis.language.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.metataxis.base.storage.ChangedFileException;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.language.markup.MarkupCohesion;

/** The last stage: it asks the memory, and decodes. Safe to share among threads. */
final class SearchStage {
  private final Request request;
  private final int listLength;
  private final Predicate<TranslatedSentence> isSound;

  /** Takes the test of whether a translation keeps the arguments of its sentence. */
  SearchStage(Request request, Predicate<String> keepsArguments) {
    this.isSound = translation -> keepsArguments.test(translation.text());
    this.request = request;
    this.listLength = request.listLength();
  }

  /** Returns the translations, or a failure if the decoder throws. */
  PipelineResult apply(Segment segment) {
    Optional<TranslatedSentence> remembered = request.memory().of(segment).filter(isSound);
    if (remembered.isEmpty()) {
      return decode(segment);
    }
    TranslatedSentence seen = remembered.get();
    Stream<TranslatedSentence> others =
        listLength == 1
            ? Stream.empty()
            : decode(segment).translations().stream()
                .filter(other -> !other.tokens().equals(seen.tokens()));
    return new PipelineResult(
        segment, Stream.concat(Stream.of(seen), others).limit(listLength).toList(), null);
  }

  private PipelineResult decode(Segment segment) {
    boolean marked = !segment.enclosed().isEmpty();
    // Markup wants a longer list, to choose a translation that keeps its words together.
    int length = marked ? Math.max(listLength, MarkupCohesion.LIST_LENGTH) : listLength;
    try {
      List<TranslatedSentence> found = sound(segment, length);
      return new PipelineResult(
          segment,
          (marked ? keepingMarkup(segment, found) : found).stream().limit(listLength).toList(),
          null);
    } catch (CancellationException | ChangedFileException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      return new PipelineResult(segment, List.of(), e.toString().replaceAll("\\R", " "));
    }
  }

  /** If the best has other arguments than its sentence, a longer list may hold one that has not. */
  private List<TranslatedSentence> sound(Segment segment, int length) {
    List<TranslatedSentence> found = request.search().translate(segment, length);
    if (found.isEmpty() || isSound.test(found.get(0))) {
      return found;
    }
    List<TranslatedSentence> longer =
        length >= MarkupCohesion.LIST_LENGTH
            ? found
            : request.search().translate(segment, MarkupCohesion.LIST_LENGTH);
    List<TranslatedSentence> sound = longer.stream().filter(isSound).toList();
    return sound.isEmpty() ? found : sound;
  }

  private static List<TranslatedSentence> keepingMarkup(
      Segment segment, List<TranslatedSentence> found) {
    return MarkupCohesion.preferred(found, segment.located(), segment.enclosed());
  }
}
