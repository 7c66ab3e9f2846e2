package org.metataxis.corenlp;

import edu.stanford.nlp.ling.CoreLabel;
import edu.stanford.nlp.ling.TaggedWord;
import edu.stanford.nlp.parser.common.ParserGrammar;
import edu.stanford.nlp.parser.common.ParserQuery;
import edu.stanford.nlp.parser.nndep.DependencyParser;
import edu.stanford.nlp.tagger.maxent.MaxentTagger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.parse.Parser;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.Layer;

/** Runs only the steps that the wanted layers need, and loads only their models. */
final class CoreNlpParser implements Parser {
  /** A longer sentence is rarely one, and the time to convert its tree grows steeply. */
  static final int DEFAULT_MAX_WORDS = 300;

  private final LanguageSetup language;
  private final int maxWords;
  private final SharedModel<WordSegmenter> segmenter;
  private final SharedModel<MaxentTagger> tagger;
  private final SharedModel<ParserGrammar> grammar;
  private final @Nullable SharedModel<DependencyParser> dependencyParser;

  CoreNlpParser(LanguageSetup language, ModelLocations models, int maxWords) {
    this.language = language;
    this.maxWords = maxWords;
    String words = Objects.requireNonNullElse(models.segmenter(), language.code());
    segmenter =
        SharedModel.of(WordSegmenter.class, words, model -> new WordSegmenter(language, model));
    tagger = SharedModel.of(MaxentTagger.class, models.tagger(), MaxentTagger::new);
    grammar = SharedModel.of(ParserGrammar.class, models.constituents(), ParserGrammar::loadModel);
    String arcs = models.dependencies();
    dependencyParser =
        arcs == null
            ? null
            : SharedModel.of(DependencyParser.class, arcs, DependencyParser::loadFromModelFile);
  }

  @Override
  public List<Tokenizer.Token> tokens(String sentence) {
    WordSegmenter loaded = segmenter.get();
    try {
      return loaded.tokens(sentence);
    } catch (RuntimeException | StackOverflowError e) {
      // Words by Unicode's rules are worse than the segmenter's, but parse well enough.
      return Tokenizer.forLanguage(language.code()).tokens(sentence);
    }
  }

  @Override
  public AnalyzedSentence complete(
      AnalyzedSentence sentence, Set<Layer> wanted, Consumer<String> warnings) {
    if (wanted.stream().allMatch(sentence::has)) {
      return sentence;
    }
    List<CoreLabel> words = tag(sentence);
    List<String> tags =
        sentence.has(Layer.TAGS) ? sentence.tags() : words.stream().map(CoreLabel::tag).toList();
    AnalyzedSentence tagged =
        new AnalyzedSentence(
            sentence.words(), tags, sentence.dependencies(), sentence.constituents());
    if (wanted.stream().allMatch(tagged::has)) {
      return tagged;
    }
    if (words.size() > maxWords) {
      warnings.accept(
          "this sentence gets a flat tree, as it has "
              + words.size()
              + " words and the limit is "
              + maxWords);
    } else {
      try {
        return addTrees(tagged, words, wanted);
      } catch (BadInputException e) {
        throw e;
      } catch (RuntimeException | AssertionError | StackOverflowError e) {
        warnings.accept("this sentence gets a flat tree, as the parser failed on it: " + e);
      }
    }
    return fill(
        tagged,
        wanted,
        () -> Trees.flatDependencies(words.size()),
        () -> Trees.flatConstituents(language.clause(), words.size()));
  }

  /** Returns the words as the parsers read them. Tags of another tag set would mislead them. */
  private List<CoreLabel> tag(AnalyzedSentence sentence) {
    List<CoreLabel> words = new ArrayList<>();
    for (String word : sentence.words()) {
      CoreLabel label = CoreLabel.wordFromString(language.spell(word));
      label.setIndex(words.size() + 1);
      words.add(label);
    }

    List<String> tags = sentence.tags();
    if (tags.isEmpty() || !tagger.get().tagSet().containsAll(tags)) {
      tags = new ArrayList<>();
      for (int start = 0; start < words.size(); start += DEFAULT_MAX_WORDS) {
        List<CoreLabel> piece =
            words.subList(start, Math.min(words.size(), start + DEFAULT_MAX_WORDS));
        tags.addAll(tagger.get().tagSentence(piece).stream().map(TaggedWord::tag).toList());
      }
    }
    for (int word = 0; word < words.size(); word++) {
      words.get(word).setTag(tags.get(word));
    }
    return words;
  }

  private AnalyzedSentence addTrees(
      AnalyzedSentence sentence, List<CoreLabel> words, Set<Layer> wanted) {
    SharedModel<DependencyParser> direct = dependencyParser;
    if (direct != null) {
      return fill(
          sentence,
          wanted,
          () -> Trees.dependencies(direct.get().predict(words), words.size()),
          () -> constituents(words));
    }
    ConstituentTree phrases =
        Objects.requireNonNullElseGet(sentence.constituents(), () -> constituents(words));
    return fill(
        sentence,
        wanted,
        () -> Trees.dependencies(language.convert(Trees.tree(phrases, words)), words.size()),
        () -> phrases);
  }

  private ConstituentTree constituents(List<CoreLabel> words) {
    ParserQuery query = grammar.get().parserQuery();
    if (!query.parse(words)) {
      throw new IllegalStateException("no tree was found");
    }
    return Trees.constituents(query.getBestParse(), 0);
  }

  /** Makes each tree that is wanted and missing. */
  private static AnalyzedSentence fill(
      AnalyzedSentence sentence,
      Set<Layer> wanted,
      Supplier<DependencyTree> dependencies,
      Supplier<ConstituentTree> constituents) {
    Predicate<Layer> missing = layer -> wanted.contains(layer) && !sentence.has(layer);
    return new AnalyzedSentence(
        sentence.words(),
        sentence.tags(),
        missing.test(Layer.DEPENDENCIES) ? dependencies.get() : sentence.dependencies(),
        missing.test(Layer.CONSTITUENTS) ? constituents.get() : sentence.constituents());
  }
}
