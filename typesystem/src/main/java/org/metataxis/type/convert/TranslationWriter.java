package org.metataxis.type.convert;

import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Sentence;
import de.tudarmstadt.ukp.dkpro.core.api.segmentation.type.Token;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.uima.jcas.JCas;
import org.apache.uima.jcas.cas.FSArray;
import org.apache.uima.jcas.cas.IntegerArray;
import org.apache.uima.jcas.cas.StringArray;
import org.apache.uima.jcas.tcas.Annotation;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.Internal;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.language.terms.SentenceText;
import org.metataxis.type.DerivationStep;
import org.metataxis.type.Doubt;
import org.metataxis.type.Match;
import org.metataxis.type.Translation;
import org.metataxis.type.WordAlignment;

/**
 * Writes one translator's results for one document: {@code Translation}, {@code DerivationStep} and
 * {@code WordAlignment} in the source view, and the best translations as a target view. Add the
 * sentences in order, then call {@link #finish()}.
 */
public final class TranslationWriter {
  private static final Comparator<Annotation> INDEX_ORDER =
      Comparator.comparingInt(Annotation::getBegin).thenComparingInt(a -> -a.getEnd());

  private final JCas source;
  private final @Nullable TargetView target;
  private final String model;
  private final String language;
  private @Nullable String sourceLanguage;
  private Detail detail = Detail.EVERYTHING;
  private final List<Translation> translations = new ArrayList<>();
  private final List<DerivationStep> steps = new ArrayList<>();
  private final List<WordAlignment> alignments = new ArrayList<>();
  private final List<Doubt> doubts = new ArrayList<>();
  private final List<Match> matches = new ArrayList<>();

  /**
   * Starts a document.
   *
   * @param target a view without text, or null to annotate the source only
   * @param model the name that tells these translations from other translators'
   * @param language the target language
   */
  public TranslationWriter(JCas source, @Nullable JCas target, String model, String language) {
    this.source = source;
    this.target = target == null ? null : new TargetView(source, target, language);
    this.model = XmlText.legal(model);
    this.language = language;
  }

  /** Names the language that the model translates from, and returns this writer. */
  public TranslationWriter from(String code) {
    sourceLanguage = code;
    return this;
  }

  /** Writes less than everything, and returns this writer. */
  @Internal
  public TranslationWriter limitedTo(Detail most) {
    detail = most;
    if (target != null) {
      target.limitTo(most);
    }
    return this;
  }

  /** Adds the translations of the next sentence, best first. */
  public void add(AnnotatedSentence sentence, List<TranslatedSentence> bestFirst) {
    add(sentence, () -> TermLayer.located(sentence), bestFirst, UnaryOperator.identity());
  }

  /** The same for translations of words that need not be the sentence's tokens. */
  @Internal
  public void add(
      AnnotatedSentence sentence, Segment analyzed, List<TranslatedSentence> bestFirst) {
    TokenMapping.between(analyzed, sentence)
        .ifPresentOrElse(
            mapping -> add(sentence, analyzed::located, bestFirst, mapping::translation),
            () -> add(sentence, bestFirst));
  }

  /** Markup is placed by the words that were translated, which may be finer than the tokens. */
  private void add(
      AnnotatedSentence sentence,
      Supplier<SentenceText> words,
      List<TranslatedSentence> bestFirst,
      UnaryOperator<TranslatedSentence> ontoTokens) {
    for (int rank = 0; rank < bestFirst.size(); rank++) {
      TranslatedSentence own = bestFirst.get(rank);
      TranslatedSentence result = ontoTokens.apply(own);
      Translation translation =
          addTranslation(
              sentence,
              rank,
              result.text(),
              result.target(),
              result.alignment(),
              view -> view.append(sentence.sentence(), words, own));
      translation.setScore(result.score());
      if (hasLaterTypes(source)) {
        translation.setConfidence(result.confidence());
      }
      if (MarkupLayer.has(source, Match.class)) {
        result.match().ifPresent(match -> matches.add(MatchLayer.annotate(translation, match)));
      }
      if (detail.holds(Detail.LINKS) && hasLaterTypes(source)) {
        addDoubts(sentence, translation, result);
      }
      if (detail.holds(Detail.STEPS)) {
        steps.addAll(
            new DerivationLayer(sentence, translation, detail).annotate(result.derivation()));
      }
      if (detail.holds(Detail.EVERYTHING)) {
        translation.setFeatureNames(strings(result.features().names()));
        translation.setFeatureValues(
            strings(Arrays.stream(result.features().values()).mapToObj(Double::toString).toList()));
      }
    }
  }

  /**
   * Adds the next sentence as one that could not be translated. Its text stands in for the
   * translation, with each token aligned to its copy, and there is no derivation.
   */
  public void addFailure(AnnotatedSentence sentence, String cause) {
    String text = sentence.sentence().getCoveredText();
    int origin = sentence.sentence().getBegin();
    List<String> words = new ArrayList<>();
    List<Integer> offsets = new ArrayList<>();
    Alignment.Builder links = new Alignment.Builder();
    for (Token token : sentence.tokens()) {
      int begin = Math.max(0, token.getBegin() - origin);
      links.link(words.size(), words.size());
      words.add(text.substring(begin, Math.min(text.length(), token.getEnd() - origin)));
      offsets.add(begin);
    }
    AnalyzedSentence copy = AnalyzedSentence.of(words);
    Translation translation =
        addTranslation(
            sentence,
            0,
            text,
            copy,
            links.build(),
            view -> view.appendCopy(sentence.sentence(), copy, offsets));
    translation.setFeatureNames(strings(List.of()));
    translation.setFeatureValues(strings(List.of()));
    translation.setFailed(true);
    translation.setFailure(XmlText.legal(cause));
  }

  /** Indexes what was added, and completes the target view. */
  public void finish() {
    index(Translation.class, translations);
    index(DerivationStep.class, steps);
    index(WordAlignment.class, alignments);
    if (!doubts.isEmpty()) {
      index(Doubt.class, doubts);
    }
    if (!matches.isEmpty()) {
      index(Match.class, matches);
    }
    if (target != null) {
      target.finish();
    }
  }

  private Translation addTranslation(
      AnnotatedSentence sentence,
      int rank,
      String text,
      AnalyzedSentence words,
      Alignment links,
      Function<TargetView, List<Token>> append) {
    Sentence original = sentence.sentence();
    Translation translation = new Translation(source, original.getBegin(), original.getEnd());
    translation.setText(XmlText.legal(text));
    translation.setTokens(strings(words.words()));
    translation.setLanguage(language);
    translation.setModel(model);
    translation.setRank(rank);
    if (sourceLanguage != null && hasLaterTypes(source)) {
      translation.setSourceLanguage(sourceLanguage);
    }
    translations.add(translation);
    List<Token> targetTokens = null;
    if (rank == 0 && target != null) {
      translation.setTargetView(target.name());
      translation.setTargetTokenOffset(target.tokenCount());
      targetTokens = append.apply(target);
    }
    if (detail.holds(Detail.LINKS)) {
      addAlignments(sentence, translation, links, targetTokens);
    }
    return translation;
  }

  private void addAlignments(
      AnnotatedSentence sentence,
      Translation translation,
      Alignment links,
      @Nullable List<Token> targetTokens) {
    for (int link = 0; link < links.size(); ) {
      int word = links.source(link);
      IntArrayList positions = new IntArrayList();
      while (link < links.size() && links.source(link) == word) {
        positions.add(links.target(link++));
      }
      Token token = sentence.tokens().get(word);
      WordAlignment alignment = new WordAlignment(source, token.getBegin(), token.getEnd());
      alignment.setTranslation(translation);
      alignment.setTargetPositions(IntegerArray.create(source, positions.toIntArray()));
      if (targetTokens != null) {
        FSArray<Token> linked = new FSArray<>(source, positions.size());
        for (int i = 0; i < positions.size(); i++) {
          linked.set(i, targetTokens.get(positions.getInt(i)));
        }
        alignment.setTargetTokens(linked);
      }
      alignments.add(alignment);
    }
  }

  /** A pipeline may still declare the types of 0.1.0, which lack doubts and two features. */
  static boolean hasLaterTypes(JCas source) {
    return source.getTypeSystem().getType(Doubt.class.getName()) != null;
  }

  private void addDoubts(
      AnnotatedSentence sentence, Translation translation, TranslatedSentence result) {

    List<Token> tokens = sentence.tokens();
    for (var found : result.doubts()) {
      Doubt doubt =
          new Doubt(
              source,
              tokens.get(found.source().start()).getBegin(),
              tokens.get(found.source().end() - 1).getEnd());
      doubt.setKind(found.kind().label());
      doubt.setTranslation(translation);
      doubts.add(doubt);
    }
  }

  private StringArray strings(List<String> values) {
    StringArray array = new StringArray(source, values.size());
    for (int i = 0; i < values.size(); i++) {
      array.set(i, XmlText.legal(values.get(i)));
    }
    return array;
  }

  /**
   * UIMA's index is a sorted array, so inserting among an earlier translator's annotations would
   * take quadratic time. Theirs are taken out, and all go in in order.
   */
  private <T extends Annotation> void index(Class<T> type, List<T> added) {
    List<T> all = new ArrayList<>(source.getAnnotationIndex(type));
    source.getIndexRepository().removeAllIncludingSubtypes(source.getCasType(type));
    all.addAll(added);
    all.sort(INDEX_ORDER);
    all.forEach(Annotation::addToIndexes);
  }
}
