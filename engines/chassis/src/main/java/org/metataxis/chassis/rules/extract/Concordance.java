package org.metataxis.chassis.rules.extract;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.search.Rule;
import org.metataxis.core.result.TrainingPair;

/** Finds rules in the corpus that a compact model holds. Safe to share among threads. */
public final class Concordance {
  private final CorpusIndex index;
  private final Vocabularies vocabularies;

  /** For each word, the pairs that have it, shortest first. */
  private final IntArrayList[] bySourceWord;

  private final IntArrayList[] byTargetWord;

  /** Reads the whole corpus once. */
  Concordance(CorpusIndex index, Vocabularies vocabularies) {
    this.index = index;
    this.vocabularies = vocabularies;
    bySourceWord = lists(vocabularies.source());
    byTargetWord = lists(vocabularies.target());
    int[] order = IntStream.range(0, index.pairCount()).toArray();
    IntArrays.stableSort(
        order, (one, other) -> index.sourceLength(one) - index.sourceLength(other));
    for (int number : order) {
      AlignedPair pair = index.pair(number);
      IntStream.of(pair.source().words())
          .distinct()
          .forEach(word -> bySourceWord[word].add(number));
      IntStream.of(pair.target().words())
          .distinct()
          .forEach(word -> byTargetWord[word].add(number));
    }
  }

  /** Maps a model directory's corpus now, and returns a way to index it when it is needed. */
  public static Supplier<Concordance> open(MappedDirectory directory, Vocabularies vocabularies) {
    CorpusIndex index = new CorpusIndex(directory, vocabularies.labels());
    return () -> new Concordance(index, vocabularies);
  }

  private static IntArrayList[] lists(Vocabulary words) {
    return Stream.generate(IntArrayList::new).limit(words.size()).toArray(IntArrayList[]::new);
  }

  /** Returns the shortest distinct pairs that have a rule's words, order and links. */
  public List<TrainingPair> pairsOf(String rule, int most) {
    return RulePattern.parse(rule, vocabularies).stream()
        .flatMap(
            pattern ->
                candidates(pattern)
                    .intStream()
                    .mapToObj(number -> match(pattern, index.pair(number)))
                    .flatMap(Optional::stream)
                    .distinct()
                    .limit(most))
        .toList();
  }

  /** Returns the pairs that have the rule's rarest word; none if it has no word. */
  private IntArrayList candidates(RulePattern rule) {
    return Stream.concat(
            rule.source().stream()
                .filter(symbol -> symbol.word() != Vocabulary.UNKNOWN)
                .map(symbol -> bySourceWord[symbol.word()]),
            IntStream.of(rule.target())
                .filter(symbol -> !Rule.isVariable(symbol))
                .mapToObj(word -> byTargetWord[word]))
        .min(Comparator.comparingInt(IntArrayList::size))
        .orElseGet(IntArrayList::new);
  }

  private Optional<TrainingPair> match(RulePattern rule, AlignedPair pair) {
    RuleMatch match = new RuleMatch(rule, pair);
    return match.find()
        ? Optional.of(
            new TrainingPair(
                spelled(pair.source(), vocabularies.source()),
                spelled(pair.target(), vocabularies.target()),
                List.copyOf(match.sourceMarks),
                List.copyOf(match.targetMarks)))
        : Optional.empty();
  }

  private static List<String> spelled(EncodedSentence sentence, Vocabulary words) {
    return IntStream.of(sentence.words()).mapToObj(words::word).toList();
  }
}
