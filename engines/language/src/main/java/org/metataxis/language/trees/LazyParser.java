package org.metataxis.language.trees;

import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.setting.Setting;
import org.metataxis.core.parse.Parser;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.Layer;
import org.metataxis.core.work.Progress;

/**
 * The parser of one language, which is looked for only when a sentence needs it. Safe to share
 * among threads.
 */
public final class LazyParser {
  private static final int WARNINGS_SHOWN = 10;

  private final String language;
  private final ParserFinder finder;
  private final Progress progress;
  private final @Nullable ParseLog log;
  private final AtomicLong warnings = new AtomicLong();
  private boolean sought;
  private @Nullable Parser parser;
  private @Nullable UncheckedIOException fetchFailure;

  /**
   * Describes a parser.
   *
   * @param progress hears of the sentences that it fails on
   * @param log if given, parses are looked up there first, and new ones are added to it
   */
  public LazyParser(
      String language, ParserFinder finder, Progress progress, @Nullable ParseLog log) {
    this.language = language;
    this.finder = finder;
    this.progress = progress;
    this.log = log;
  }

  /** Tells whether there is a parser, after looking for it. */
  public boolean exists() {
    return find() != null;
  }

  /** Words the complaint that there is none. */
  public String absence() {
    String others = String.join(", ", finder.languages());
    return "there is no parser for '"
        + language
        + "'"
        + (others.isEmpty() ? "" : " (only for " + others + ")")
        + ". Give it parsed text, or train with "
        + Setting.SOURCE_PARSER
        + " or "
        + Setting.TARGET_PARSER
        + " and a CoNLL-U treebank; universaldependencies.org has them for over 150 languages";
  }

  /** Splits raw text as the parser does, which must exist. */
  public List<Tokenizer.Token> tokens(String text) {
    return Objects.requireNonNull(find()).tokens(text);
  }

  /** Parses a sentence. One that draws a warning stays out of the log, so that every run warns. */
  public AnalyzedSentence parse(AnalyzedSentence sentence, Set<Layer> layers, String position) {
    AnalyzedSentence known =
        log == null ? null : log.find(ParseLog.key(language, layers, sentence));
    if (known != null) {
      return known;
    }
    List<String> faults = new ArrayList<>();
    AnalyzedSentence parsed = Objects.requireNonNull(find()).parse(sentence, layers, faults::add);
    faults.forEach(fault -> warn(position + ": " + fault));
    if (log != null && faults.isEmpty()) {
      log.add(ParseLog.key(language, layers, sentence), parsed);
    }
    return parsed;
  }

  private synchronized @Nullable Parser find() {
    if (fetchFailure != null) {
      throw fetchFailure;
    }
    if (!sought) {
      try {
        parser = finder.open(language).orElse(null);
      } catch (UncheckedIOException e) {
        fetchFailure = e;
        throw e;
      }
      sought = true;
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
}
