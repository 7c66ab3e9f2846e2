package org.metataxis.language.pipeline;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.metataxis.language.terms.Glossary;
import org.metataxis.language.terms.Inflections;

/** The one way from a sentence to its translations. Safe to share among threads. */
public final class Pipeline {
  private final Analysis analysis;
  private final InputCheck check;
  private final List<Stage> stages;
  private final Function<Segment, PipelineResult> search;

  /**
   * Lines the stages up.
   *
   * @param targetForms if given, the glossary's translations may be inflected
   * @param listLength how many translations a sentence gets at most
   * @param newDecoder makes a decoder that lists so many translations
   */
  public Pipeline(
      Glossary glossary,
      @Nullable Inflections targetForms,
      Analysis analysis,
      InputCheck check,
      MemoryLookup memory,
      int listLength,
      IntFunction<SentenceDecoding> newDecoder) {
    this.analysis = analysis;
    this.check = check;
    this.stages =
        List.of(
            new TermStage(glossary), analysis, new UnknownCompounds(analysis.rules()), this::watch);
    SearchStage exact = new SearchStage(memory, listLength, newDecoder);
    this.search =
        targetForms == null ? exact::apply : new TermForms(targetForms, exact::apply)::translate;
  }

  /**
   * Translates a sentence. A failure of the decoder is part of the result.
   *
   * @throws BadInputException if the sentence is beyond the limits, or cannot get its trees
   */
  public PipelineResult translate(Segment sentence) {
    Segment segment = sentence;
    for (Stage stage : stages) {
      segment = stage.apply(segment);
    }
    return search.apply(segment);
  }

  private Segment watch(Segment segment) {
    check.add(segment.sentence());
    return segment;
  }

  /** Returns the stages that make words and trees. */
  public Analysis analysis() {
    return analysis;
  }

  /** Returns what watches for input that the model was not trained for. */
  public InputCheck check() {
    return check;
  }
}
