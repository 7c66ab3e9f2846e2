package org.metataxis.parser;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.core.directory.ModelFiles;
import org.metataxis.core.directory.ModelLocation;
import org.metataxis.core.directory.ParserManifest;
import org.metataxis.core.directory.Workspace;
import org.metataxis.core.parse.Parser;
import org.metataxis.core.result.Span;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Layer;
import org.metataxis.parser.learn.TableInput;
import org.metataxis.parser.learn.TableOutput;
import org.metataxis.parser.result.Boundaries;
import org.metataxis.parser.result.ParsedSentence;
import org.metataxis.parser.result.ParsedWord;
import org.metataxis.parser.segment.Segmenter;
import org.metataxis.parser.segment.UntaggedWord;
import org.metataxis.parser.treebank.Treebank;

/**
 * A parser that {@link ParserTraining} made. It takes time linear in a text's length, and always
 * gives a sentence one projective tree. Any number of threads can share it.
 */
public final class TrainedParser implements Parser {
  private final String language;
  private final Segmenter segmenter;
  private final Syntax syntax;

  TrainedParser(String language, Segmenter segmenter, Syntax syntax) {
    this.language = language;
    this.segmenter = segmenter;
    this.syntax = syntax;
  }

  /**
   * Loads a parser directory, or the parser that is stored in a model, after checking its files.
   */
  public static TrainedParser load(Path directory) {
    Path current = Workspace.current(directory);
    ParserManifest manifest = ParserManifest.read(current);
    try (MappedFile weights =
        MappedFile.open(manifest.verifiedWeights(current), ParserManifest.KIND)) {
      return read(manifest.language(), weights);
    }
  }

  /** Copies the weights, so their file may be unmapped afterwards. */
  static TrainedParser read(String language, MappedFile weights) {
    TableInput in = new TableInput(weights);
    return new TrainedParser(language, Segmenter.read(in), Syntax.read(in));
  }

  /** The same from a path, a {@code file:} URL or a {@code classpath:} folder. */
  public static TrainedParser load(String location) {
    return load(new ModelLocation(location).directory(ParserManifest.FILES));
  }

  /** Writes the files into a directory that exists. */
  void write(Path directory, Treebank treebank) {
    Path weights = directory.resolve(ParserManifest.WEIGHTS);
    try (BinaryWriter file = new BinaryWriter(weights, ParserManifest.KIND)) {
      segmenter.write(new TableOutput(file));
      syntax.write(new TableOutput(file));
    }
    new ParserManifest(
            language, hasConstituents(), treebank.sentences().size(), ModelFiles.checksum(weights))
        .write(directory);
  }

  /** Returns the code of the language. */
  public String language() {
    return language;
  }

  /** Tells whether it was trained with constituents, and so builds them. */
  public boolean hasConstituents() {
    return syntax.phrases() != null;
  }

  /** Splits running text into sentences, and parses them. */
  public List<ParsedSentence> parseText(String text) {
    return parseText(text, Boundaries.NONE);
  }

  /** The same, with spans that must not be cut or crossed. */
  public List<ParsedSentence> parseText(String text, Boundaries given) {
    List<ParsedSentence> sentences = new ArrayList<>();
    for (List<UntaggedWord> pieces : segmenter.split(text, given)) {
      Span place = extent(pieces);
      sentences.add(
          parse(
              text.substring(place.start(), place.end()),
              place.start(),
              segmenter
                  .contractions()
                  .expand(pieces.stream().map(piece -> piece.moved(-place.start())).toList())));
    }
    return sentences;
  }

  /** Returns the places of a text's sentences, without parsing them. */
  public List<Span> sentences(String text, Boundaries given) {
    return segmenter.split(text, given).stream().map(TrainedParser::extent).toList();
  }

  private static Span extent(List<UntaggedWord> pieces) {
    return new Span(pieces.get(0).place().start(), pieces.get(pieces.size() - 1).place().end());
  }

  /** Parses a text as one sentence. */
  public ParsedSentence parseSentence(String text, Boundaries given) {
    return parse(text, 0, segmenter.contractions().expand(segmenter.words().cut(text, given)));
  }

  /** Parses exactly these words. The sentence's text is the words with spaces between. */
  public ParsedSentence parseWords(List<String> words) {
    return parse(String.join(" ", words), 0, spaced(words));
  }

  private static List<UntaggedWord> spaced(List<String> words) {
    List<UntaggedWord> pieces = new ArrayList<>();
    int at = 0;
    for (String word : words) {
      pieces.add(new UntaggedWord(word, new Span(at, at + word.length()), false));
      at += word.length() + 1;
    }
    return pieces;
  }

  private ParsedSentence parse(String text, int start, List<UntaggedWord> pieces) {
    if (pieces.isEmpty()) {
      return new ParsedSentence(text, start, List.of(), null);
    }
    List<String> forms = pieces.stream().map(UntaggedWord::form).toList();
    Syntax.Result parsed = syntax.parse(forms);
    List<ParsedWord> words = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      UntaggedWord piece = pieces.get(i);
      int tag = parsed.tags()[i];
      words.add(
          new ParsedWord(
              piece.form(),
              piece.place(),
              piece.joined(),
              syntax.tagSet().upos(tag),
              syntax.tagSet().xpos(tag),
              parsed.arcs().head(i),
              parsed.arcs().relation(i)));
    }
    return new ParsedSentence(text, start, words, syntax.constituents(forms, parsed));
  }

  @Override
  public List<Tokenizer.Token> tokens(String sentence) {
    return segmenter.words().cut(sentence, Boundaries.NONE).stream()
        .map(piece -> new Tokenizer.Token(piece.form(), piece.place().start()))
        .toList();
  }

  /**
   * {@inheritDoc} A contraction is expanded for parsing, and is one node again in the result.
   * Constituents stay missing unless the parser {@link #hasConstituents}.
   */
  @Override
  public AnalyzedSentence complete(
      AnalyzedSentence sentence, Set<Layer> wanted, Consumer<String> warnings) {
    Predicate<Layer> missing = layer -> wanted.contains(layer) && !sentence.has(layer);
    if (wanted.stream().noneMatch(missing)) {
      return sentence;
    }
    List<UntaggedWord> words = segmenter.contractions().expand(spaced(sentence.words()));
    Syntax.Result parsed =
        Syntax.rejoined(words, syntax.parse(words.stream().map(UntaggedWord::form).toList()));
    return new AnalyzedSentence(
        sentence.words(),
        missing.test(Layer.TAGS)
            ? Arrays.stream(parsed.tags()).mapToObj(syntax.tagSet()::tag).toList()
            : sentence.tags(),
        missing.test(Layer.DEPENDENCIES) ? parsed.arcs() : sentence.dependencies(),
        missing.test(Layer.CONSTITUENTS)
            ? syntax.constituents(sentence.words(), parsed)
            : sentence.constituents());
  }
}
