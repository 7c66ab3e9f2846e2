package org.metataxis.core.engine;

import java.util.List;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.files.corpus.HeldOutText;
import org.metataxis.language.pipeline.Segment;

/**
 * The held-out text that a model is tuned on.
 *
 * @param sources the sentences
 * @param references for each of them, the tokens of each of its translations
 */
public record DevelopmentSet(List<AnalyzedSentence> sources, List<List<List<String>>> references) {
  /** Checks that there are sentences, and that each has a translation. */
  public DevelopmentSet {
    sources = List.copyOf(sources);
    references = List.copyOf(references);
    long translated = references.stream().filter(all -> !all.isEmpty()).count();
    if (sources.isEmpty() || sources.size() != references.size() || translated < sources.size()) {
      throw new BadInputException(
          "Tuning needs references for each sentence, but has "
              + sources.size()
              + " sentences and references for "
              + translated);
    }
  }

  HeldOutText segments() {
    return new HeldOutText(
        sources.stream().map(sentence -> Segment.of(sentence, "the development set")).toList(),
        references.stream()
            .map(
                all ->
                    all.stream()
                        .map(words -> Segment.of(AnalyzedSentence.of(words), "a reference"))
                        .toList())
            .toList());
  }
}
