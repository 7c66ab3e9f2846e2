package org.metataxis.chassis.rules.extract;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Bytes;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.chassis.rules.TableSpec;
import org.metataxis.chassis.rules.UnstoredRules;
import org.metataxis.core.result.Span;

/**
 * Extracts a rare phrase from the corpus when a sentence has it. Nine in ten phrases are rare, and
 * the corpus is far smaller than their rules. They get the features that a table would hold, except
 * that the count of a target side is guessed. An instance serves one thread.
 */
public final class RarePhrases implements UnstoredRules {
  private final CorpusIndex index;
  private final PhrasePairs phrases;
  private final TableSpec spec;
  private final RuleScorer scorer;

  /**
   * The last question's words, and the ranks of each of its prefixes. The next mostly extends it.
   */
  private final int[] words;

  private final Span[] ranks;
  private int known;

  private RarePhrases(CorpusIndex index, PhrasePairs phrases, TableSpec spec, RuleScorer scorer) {
    this.index = index;
    this.phrases = phrases;
    this.spec = spec;
    this.scorer = scorer;
    words = new int[phrases.maxLength()];
    ranks = new Span[words.length];
  }

  /** Stores what extraction will need in a model directory. */
  public static void write(
      TrainingCorpus corpus, PhrasePairs phrases, Workers workers, Path directory) {
    LexicalWeights.write(corpus, directory);
    new CorpusIndexWriter(corpus, phrases.maxLength(), workers).write(directory);
  }

  /** Opens that, and returns a way to make one instance per thread. */
  public static Supplier<UnstoredRules> load(
      MappedDirectory directory,
      TableSpec spec,
      PhrasePairs phrases,
      Vocabulary labels,
      NgramModel languageModel) {
    CorpusIndex index = new CorpusIndex(directory, labels);
    LexicalWeights lexicon = new LexicalWeights(directory);
    return () ->
        new RarePhrases(index, phrases, spec, new RuleScorer(spec, lexicon, languageModel));
  }

  @Override
  public byte @Nullable [] find(int[] symbols, int length) {
    if (length < CorpusIndex.SHORTEST || length > words.length) {
      return null;
    }
    Span found = ranksOf(symbols, length);
    if (found.length() == 0) {
      return null;
    }
    Bytes occurrences = new Bytes();
    for (int rank = found.start(); rank < found.end(); rank++) {
      if (index.isPhrase(rank, length)) {
        CorpusIndex.Occurrence at = index.occurrence(rank);
        phrases.extract(
            at.pair(),
            at.start(),
            at.start() + length,
            (table, rule, count) -> RuleCounts.write(rule, count, occurrences));
      }
    }
    if (occurrences.size() == 0) {
      return null;
    }
    byte[] bodies = occurrences.toArray();
    List<RuleScorer.Counted> rules = RuleCounts.ofOneSource(bodies, spec);
    double count = 0;
    for (RuleScorer.Counted rule : rules) {
      count += rule.count();
    }
    Bytes out = new Bytes();
    scorer.write(Arrays.copyOf(symbols, length), count, rules, bodies, out);
    return out.toArray();
  }

  private Span ranksOf(int[] symbols, int length) {
    for (int i = 0; i < length; i++) {
      int word = SymbolRole.id(symbols[i]);
      if (i >= known || words[i] != word) {
        words[i] = word;
        ranks[i] = i == 0 ? index.startingWith(word) : index.narrow(ranks[i - 1], i, word);
        known = i + 1;
      }
    }
    return ranks[length - 1];
  }

  @Override
  public void forEachSource(Consumer<int[]> action) {
    for (int length = CorpusIndex.SHORTEST; length <= words.length; length++) {
      int[] last = {};
      for (int rank = 0; rank < index.size(); rank++) {
        if (index.isPhrase(rank, length)) {
          int[] source = new int[length];
          for (int i = 0; i < length; i++) {
            source[i] = SymbolRole.WORD.symbol(index.word(rank, i));
          }
          if (!Arrays.equals(source, last)) {
            action.accept(source);
          }
          last = source;
        }
      }
    }
  }
}
