package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.uima.jcas.JCas;
import org.metataxis.base.Internal;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.BadInputException;
import org.metataxis.language.markup.projection.SpanProjector;
import org.metataxis.type.Translation;

/** Maps stretches of a source text to stretches of one model's target view. */
@Internal
public final class TargetPlaces {
  private final TreeMap<Integer, Linked> sentencesByEnd = new TreeMap<>();

  /** A sentence with its translation's tokens. */
  private record Linked(AnnotatedSentence sentence, SpanProjector projector, List<Token> target) {

    /** A token counts if the stretch covers any part of it. */
    Optional<Span> place(Span stretch) {
      List<Token> tokens = sentence.tokens();
      int start = (int) tokens.stream().filter(token -> token.getEnd() <= stretch.start()).count();
      int end = (int) tokens.stream().filter(token -> token.getBegin() < stretch.end()).count();
      return projector
          .project(new Span(start, Math.max(start, end)))
          .map(
              span ->
                  new Span(
                      target.get(span.start()).getBegin(), target.get(span.end() - 1).getEnd()));
    }
  }

  /** Reads the word links of a model's translations. */
  public TargetPlaces(JCas source, String model, JCas target) {
    List<Token> targetTokens = List.copyOf(target.getAnnotationIndex(Token.class));
    TranslationReader stored = new TranslationReader(source);
    for (AnnotatedSentence sentence : new LayerReader().read(source, Set.of())) {
      for (Translation translation : stored.of(sentence, model)) {
        if (translation.getTargetView() != null && !sentence.tokens().isEmpty()) {
          SpanProjector projector =
              new SpanProjector(
                  sentence.analysis().words(),
                  List.of(translation.getTokens().toArray()),
                  stored.alignment(sentence.tokens(), translation));
          sentencesByEnd.put(
              translation.getEnd(),
              new Linked(sentence, projector, own(translation, targetTokens)));
        }
      }
    }
  }

  private static List<Token> own(Translation translation, List<Token> all) {
    int start = translation.getTargetTokenOffset();
    int end = start + translation.getTokens().size();
    if (end > all.size()
        || (IntStream.range(start, end)
                .anyMatch(i -> !all.get(i).getText().equals(translation.getTokens(i - start)))
            && !translation.getFailed())) {
      throw new BadInputException(
          LayerReader.nameOf(translation.getJCas()),
          "the tokens of the view \""
              + translation.getTargetView()
              + "\" have changed. Project before segmenting it anew.");
    }
    return all.subList(start, end);
  }

  /** Returns character offsets. Over several sentences, they run from first part to last. */
  public Optional<Span> of(Span stretch) {
    return sentencesByEnd.tailMap(stretch.start(), false).values().stream()
        .takeWhile(linked -> linked.sentence().sentence().getBegin() < stretch.end())
        .flatMap(linked -> linked.place(stretch).stream())
        .reduce((first, last) -> new Span(first.start(), last.end()));
  }
}
