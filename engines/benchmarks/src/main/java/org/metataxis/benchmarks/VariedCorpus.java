package org.metataxis.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.metataxis.core.io.ConlluFormatter;
import org.metataxis.core.io.PairReader;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.SentencePair;

/**
 * Writes copies of the training text in which words vary, so that vocabulary and rules grow. In
 * each copy after the first, half of the occurrences of all but the commonest source words become
 * one of that word's variants, and so do the target words linked to them.
 */
record VariedCorpus(Path source, Path target) {
  private static final int COMMON_WORDS = 100;

  static VariedCorpus write(Systems systems, int copies, Path directory) throws IOException {
    List<SentencePair> pairs;
    try (PairReader reader =
        systems
            .talks()
            .training(false, systems.talks().alignment(systems.work(), false, Set.of()))) {
      pairs = Stream.generate(reader::next).takeWhile(Objects::nonNull).toList();
    }
    Set<String> common =
        pairs.stream()
            .flatMap(pair -> pair.source().words().stream())
            .collect(Collectors.groupingBy(word -> word, Collectors.counting()))
            .entrySet()
            .stream()
            .sorted(Map.Entry.<String, Long>comparingByValue().reversed())
            .limit(COMMON_WORDS)
            .map(Map.Entry::getKey)
            .collect(Collectors.toSet());
    VariedCorpus corpus =
        new VariedCorpus(directory.resolve("train.zh.conllu"), directory.resolve("train.en.tok"));
    Random random = new Random(1);
    try (Writer sources = Files.newBufferedWriter(corpus.source);
        Writer targets = Files.newBufferedWriter(corpus.target)) {
      for (int copy = 0; copy < copies; copy++) {
        for (SentencePair original : pairs) {
          SentencePair pair = copy == 0 ? original : vary(original, copy, common, random);
          sources.write(ConlluFormatter.format(pair.source(), ""));
          targets.append(String.join(" ", pair.target().words())).append('\n');
        }
      }
    }
    return corpus;
  }

  private static SentencePair vary(
      SentencePair pair, int variants, Set<String> common, Random random) {
    List<String> source = new ArrayList<>(pair.source().words());
    List<String> target = new ArrayList<>(pair.target().words());
    Alignment links = Objects.requireNonNull(pair.alignment());
    for (int word = 0; word < source.size(); word++) {
      if (!common.contains(source.get(word)) && random.nextBoolean()) {
        // The mark goes in front, or the aligner would pool the variants as forms of one stem.
        String mark = "v" + (1 + random.nextInt(variants));
        source.set(word, mark + source.get(word));
        for (int link = 0; link < links.size(); link++) {
          if (links.source(link) == word) {
            target.set(links.target(link), mark + pair.target().words().get(links.target(link)));
          }
        }
      }
    }
    return new SentencePair(
        new AnalyzedSentence(source, pair.source().tags(), pair.source().dependencies(), null),
        AnalyzedSentence.of(target),
        null);
  }
}
