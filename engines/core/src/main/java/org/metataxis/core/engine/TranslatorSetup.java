package org.metataxis.core.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.threads.Cancellation;
import org.metataxis.core.decode.LoadedModel;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.Layer;
import org.metataxis.language.pipeline.Analysis;
import org.metataxis.language.pipeline.InputCheck;
import org.metataxis.language.pipeline.Pipeline;
import org.metataxis.language.pipeline.Request;
import org.metataxis.language.pipeline.SentenceStage;
import org.metataxis.language.pipeline.TextRules;
import org.metataxis.language.terms.Inflections;
import org.metataxis.language.terms.TermMatcher;
import org.metataxis.language.terms.file.GlossaryFile;
import org.metataxis.language.trees.LazyParser;
import org.metataxis.language.unit.TargetHabits;

/** What the translators of all requests share: the models, and the stages before search. */
final class TranslatorSetup {
  final List<Model> models;
  final String name;
  final TranslationOptions options;
  private final Searcher searcher;
  private final LoadedModel first;
  private final Analysis analysis;
  private final SentenceStage sentences;
  private final InputCheck check;
  private final @Nullable Inflections sourceForms;
  private final @Nullable Inflections targetForms;
  private final Map<ProjectMemory, MemoryFollower> followers =
      Collections.synchronizedMap(new WeakHashMap<>());

  TranslatorSetup(List<Model> models, String name, Searcher searcher, TranslationOptions options) {
    this.models = models;
    this.name = name;
    this.searcher = searcher;
    this.options = options;
    first = models.get(0).loaded();
    Set<Layer> layers = EnumSet.noneOf(Layer.class);
    models.forEach(model -> layers.addAll(model.manifest().layers()));
    TextRules own = first.text().source();
    TextRules rules = own.with(own.spans().changed(options.protectedPatterns, options.unprotected));
    LazyParser parser =
        new LazyParser(rules.language(), options.parsersFor(models), options.progress, null);
    analysis = new Analysis(rules, layers, parser, options.progress);
    sentences = new SentenceStage(rules);
    check = first.inputCheck(options.progress::warn);
    sourceForms = options.inflectedTerms ? new Inflections(first.vocabularies().source()) : null;
    targetForms = options.inflectedTerms ? new Inflections(first.vocabularies().target()) : null;
  }

  /** Returns the request that the options make, after reading their glossary. */
  TranslationRequest ownRequest() {
    Glossary glossary =
        options.glossary == null
            ? Glossary.EMPTY
            : Glossary.read(
                new GlossaryFile(
                    options.glossary.toString(),
                    first.manifest().sourceLanguage(),
                    first.manifest().targetLanguage(),
                    options.encoding),
                options.progress);
    return new TranslationRequest(
        glossary, options.search, options.memory, options.projectMemory, Cancellation.NEVER);
  }

  Pipeline pipeline(TranslationRequest request) {
    TermMatcher terms = request.glossary.terms;
    KnownSentences known = known(request);
    Searcher.Search best = searcher.with(request.search.withNbest(1), request.cancellation);
    boolean buildsTrees = !first.configuration().model().targetLayers().isEmpty();
    return new Pipeline(
        analysis,
        check,
        new Request(
            sourceForms == null ? terms : terms.inflected(sourceForms),
            targetForms,
            sentence ->
                known
                    .recall(sentence)
                    .map(
                        seen ->
                            buildsTrees
                                ? BorrowedTree.onto(
                                    seen, best.of(sentence, model -> List.of()).get(0))
                                : seen),
            request.search.nbest(),
            (sentence, length) ->
                searcher
                    .with(request.search.withNbest(length), request.cancellation)
                    .of(sentence, model -> known.examples(sentence, model))),
        options.lines ? habits() : null);
  }

  private KnownSentences known(TranslationRequest request) {
    ProjectMemory project = request.projectMemory;
    if (project == null) {
      return new KnownSentences(first, analysis, request.memory, null);
    }
    project.requireLanguagesOf(models.get(0).manifest());
    MemoryFollower follower =
        followers.computeIfAbsent(project, any -> new MemoryFollower(first, analysis, options));
    return new KnownSentences(first, analysis, request.memory, () -> follower.follow(project));
  }

  TargetHabits habits() {
    return first.text().habits();
  }

  List<Span> split(String text, TranslationRequest request) {
    return sentences.split(text, known(request)::has);
  }

  /** Keeps all models open, so that one that is closed meanwhile does not end a call halfway. */
  LoadedModel.Lease lease() {
    List<LoadedModel.Lease> leases = new ArrayList<>();
    LoadedModel.Lease all = () -> leases.forEach(LoadedModel.Lease::close);
    try {
      models.forEach(model -> leases.add(model.loaded().lease()));
      return all;
    } catch (IllegalStateException e) {
      all.close();
      throw e;
    }
  }
}
