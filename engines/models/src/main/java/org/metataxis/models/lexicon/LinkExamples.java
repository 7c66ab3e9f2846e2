package org.metataxis.models.lexicon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.core.text.Alignment;

/** The links of a corpus, by source word. */
final class LinkExamples {
  /** A more frequent word is sampled evenly, which bounds the time and memory that it takes. */
  private static final int MOST_PER_WORD = 20_000;

  /** One link: the target word, and the clues around the source word. */
  record Link(int translation, int[] clues) {}

  private final List<List<Link>> byWord;

  LinkExamples(TrainingCorpus corpus) {
    int[] counts = new int[corpus.vocabularies().source().size()];
    for (int pair = 0; pair < corpus.size(); pair++) {
      Alignment links = corpus.alignments().get(pair);
      int[] words = corpus.sources().get(pair).words();
      for (int link = 0; link < links.size(); link++) {
        counts[words[links.source(link)]]++;
      }
    }
    byWord =
        Arrays.stream(counts)
            .<List<Link>>mapToObj(count -> new ArrayList<>(Math.min(count, MOST_PER_WORD)))
            .toList();
    long[] seen = new long[counts.length];
    for (int index = 0; index < corpus.size(); index++) {
      AlignedPair pair = corpus.pair(index);
      Contexts contexts = new Contexts(pair.source(), corpus.vocabularies().labels());
      Alignment links = pair.alignment();
      for (int link = 0; link < links.size(); link++) {
        int word = pair.source().words()[links.source(link)];
        seen[word]++;
        if (byWord.get(word).size() < seen[word] * MOST_PER_WORD / counts[word]) {
          byWord
              .get(word)
              .add(
                  new Link(
                      pair.target().words()[links.target(link)], contexts.of(links.source(link))));
        }
      }
    }
  }

  /** Returns a word's links, in the order of the corpus. */
  List<Link> of(int word) {
    return byWord.get(word);
  }
}
