package org.metataxis.cli;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.metataxis.cli.parsers.ParseLog;
import org.metataxis.cli.parsers.Parsers;
import org.metataxis.core.heads.HeadRules;
import org.metataxis.core.heads.Projections;
import org.metataxis.core.parse.Parser;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.Layer;
import org.metataxis.core.work.Progress;

/**
 * One language of a corpus, and what a model needs to know of its sentences. Safe to share among
 * threads.
 */
final class Side {
  /** Tokens as they are, in any language. */
  static final Side TOKENS = new Side("und", true, Set.of(), Progress.SILENT);

  private static final int WARNINGS_SHOWN = 10;

  private final String language;
  private final boolean tokenized;
  private final Set<Layer> layers;
  private final Progress progress;
  private final @Nullable ParseLog log;
  private final @Nullable HeadRules headRules;
  private final AtomicBoolean projected = new AtomicBoolean();
  private final AtomicLong warnings = new AtomicLong();
  private @Nullable Parser parser;
  private @Nullable UncheckedIOException fetchFailure;

  /**
   * Describes a side. Its parser is looked for only when a sentence needs it.
   *
   * @param language the language's code
   * @param tokenized whether plain text is already tokens
   * @param layers the analysis that every sentence must have
   * @param progress hears of the parser's download, and of sentences that it fails on
   */
  Side(String language, boolean tokenized, Set<Layer> layers, Progress progress) {
    this(language, tokenized, layers, progress, null);
  }

  /** Describes a side that looks its parses up in a log first, and adds the new ones to it. */
  Side(
      String language,
      boolean tokenized,
      Set<Layer> layers,
      Progress progress,
      @Nullable ParseLog log) {
    this.log = log;
    this.language = language;
    this.tokenized = tokenized;
    this.layers = layers;
    this.progress = progress;
    this.headRules =
        layers.contains(Layer.DEPENDENCIES) ? HeadRules.forLanguage(language).orElse(null) : null;
  }

  String language() {
    return language;
  }

  boolean tokenized() {
    return tokenized;
  }

  /** Returns this side for reading alone: its sentences pass as they are. */
  Side wordsOnly() {
    return new Side(language, tokenized, Set.of(), progress);
  }

  /** Tells whether a sentence has every layer that is needed. */
  boolean isReady(AnalyzedSentence sentence) {
    return layers.stream().allMatch(sentence::has);
  }

  /**
   * Returns a sentence with every layer that is needed. Each sentence that a command reads passes
   * through here. Either kind of tree yields the other. Raw text may come back with other words,
   * split by the parser's own segmenter.
   *
   * @param position names the sentence's place in an error or a warning
   */
  AnalyzedSentence analyze(AnalyzedSentence sentence, Supplier<String> position) {
    if (isReady(sentence)) {
      return sentence;
    }
    AnalyzedSentence converted = headRules == null ? sentence : headRules.complete(sentence);
    if (isReady(converted)) {
      return converted;
    }
    if (layers.contains(Layer.CONSTITUENTS)
        && sentence.has(Layer.TAGS)
        && sentence.has(Layer.DEPENDENCIES)) {
      if (!projected.getAndSet(true)) {
        progress.warn(
            position.get()
                + ": constituents are derived from the dependencies. A parser's own, given with --source-trees, translate better");
      }
      return new Projections(language).complete(sentence);
    }
    // Trees from two parsers would disagree, and a forgotten option should not start a download.
    if (sentence.dependencies() != null || sentence.constituents() != null) {
      throw new BadInputException(
          position.get(), lacks(sentence) + ". Give it those too, or plain text");
    }
    return log == null
        ? parse(sentence, position, new ArrayList<>())
        : recallOrParse(log, sentence, position);
  }

  /** A sentence that draws a warning stays out of the log, so that every run warns of it. */
  private AnalyzedSentence recallOrParse(
      ParseLog kept, AnalyzedSentence sentence, Supplier<String> position) {
    UUID key = ParseLog.key(language, layers, sentence);
    AnalyzedSentence known = kept.find(key);
    if (known != null) {
      return known;
    }
    List<String> faults = new ArrayList<>();
    AnalyzedSentence parsed = parse(sentence, position, faults);
    if (faults.isEmpty()) {
      kept.add(key, parsed);
    }
    return parsed;
  }

  private AnalyzedSentence parse(
      AnalyzedSentence sentence, Supplier<String> position, List<String> faults) {
    AnalyzedSentence parsed = parser(sentence, position).parse(sentence, layers, faults::add);
    faults.forEach(fault -> warn(position.get() + ": " + fault));
    return parsed;
  }

  private synchronized Parser parser(AnalyzedSentence sentence, Supplier<String> position) {
    if (fetchFailure != null) {
      throw fetchFailure;
    }
    if (parser == null) {
      Parsers parsers = Parsers.installed(progress);
      try {
        parser = parsers.open(language).orElse(null);
      } catch (UncheckedIOException e) {
        fetchFailure = e;
        throw e;
      }
      if (parser == null) {
        String others = String.join(", ", parsers.languages());
        throw new BadInputException(
            position.get(),
            lacks(sentence)
                + ", and there is no parser for '"
                + language
                + "'"
                + (others.isEmpty() ? "" : " (only for " + others + ")")
                + ". Give it parsed text");
      }
    }
    return parser;
  }

  private void warn(String warning) {
    long count = warnings.incrementAndGet();
    if (count <= WARNINGS_SHOWN) {
      progress.warn(
          warning + (count == WARNINGS_SHOWN ? ". Further such warnings are left out" : ""));
    }
  }

  private String lacks(AnalyzedSentence sentence) {
    return layers.stream()
        .filter(layer -> !sentence.has(layer))
        .sorted()
        .map(Side::describe)
        .collect(Collectors.joining(" and ", "the model needs ", ", which this input lacks"));
  }

  private static String describe(Layer layer) {
    return switch (layer) {
      case TAGS -> "part-of-speech tags";
      case DEPENDENCIES -> "dependency trees (CoNLL-U)";
      case CONSTITUENTS -> "constituency trees (Penn brackets, see --source-trees)";
    };
  }
}
