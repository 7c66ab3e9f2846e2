package org.metataxis.parser.tag;

import it.unimi.dsi.fastutil.ints.Int2IntArrayMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.List;
import java.util.stream.IntStream;
import org.metataxis.base.threads.Workers;
import org.metataxis.parser.learn.Clues;
import org.metataxis.parser.learn.Decider;
import org.metataxis.parser.learn.Folds;
import org.metataxis.parser.learn.Lexicon;
import org.metataxis.parser.learn.Perceptron;

/**
 * A trained tagger, and the tags that such a tagger gives the training sentences when it has not
 * seen them. The parser learns from those, mistakes included.
 */
public record TaggerTraining(Tagger tagger, List<Guesses> guesses) {
  /** A tag belongs to a word's set if the word has it at least once in this many occurrences. */
  private static final int RAREST_SHARE = 15;

  /** A sentence with its right tags. */
  public record Example(EncodedWords words, int[] tags) {}

  private record Lesson(Example example, int[] seen) {}

  /** Trains on all sentences, and again without each fold. */
  public static TaggerTraining of(
      List<Example> examples, int tagCount, int epochs, Workers workers) {
    Folds<Example> folds = new Folds<>(examples);
    List<Lexicon> lexicons = folds.each(TaggerTraining::ambiguity);
    Folds<Lesson> lessons =
        new Folds<>(
            IntStream.range(0, examples.size())
                .mapToObj(
                    i ->
                        new Lesson(
                            examples.get(i),
                            Tagger.seenTags(examples.get(i).words, lexicons.get(folds.of(i)))))
                .toList());
    Tagger[] taggers = new Tagger[lexicons.size()];
    workers.forEach(
        taggers.length,
        fold ->
            taggers[fold] =
                new Tagger(
                    lexicons.get(fold),
                    Perceptron.train(
                        tagCount, lessons.without(fold), epochs, TaggerTraining::teach)));
    return new TaggerTraining(
        taggers[Folds.COUNT],
        workers.map(
            IntStream.range(0, examples.size()).boxed().toList(),
            i -> taggers[folds.of(i)].guess(examples.get(i).words)));
  }

  private static void teach(Lesson lesson, Decider judge) {
    int[] right = lesson.example.tags;
    int[] tags = new int[right.length];
    Clues clues = new Clues();
    for (int i = 0; i < tags.length; i++) {
      tags[i] =
          1
              + judge.decide(
                  Tagger.describe(lesson.example.words, lesson.seen, tags, i, clues), right[i] - 1);
    }
  }

  private static Lexicon ambiguity(List<Example> examples) {
    Int2ObjectOpenHashMap<Int2IntArrayMap> counts = new Int2ObjectOpenHashMap<>();
    for (Example example : examples) {
      for (int i = 0; i < example.tags.length; i++) {
        counts
            .computeIfAbsent(example.words.form(i), form -> new Int2IntArrayMap())
            .mergeInt(example.tags[i], 1, Integer::sum);
      }
    }
    Int2IntOpenHashMap sets = new Int2IntOpenHashMap();
    counts.forEach(
        (form, tags) -> {
          int total = tags.values().intStream().sum();
          sets.put(
              (int) form,
              1
                  | tags.keySet()
                      .intStream()
                      .filter(tag -> tags.get(tag) * RAREST_SHARE >= total)
                      .sorted()
                      .reduce(1, Clues::pair));
        });
    return Lexicon.of(sets);
  }
}
