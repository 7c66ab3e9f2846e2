package org.metataxis.chassis.align;

import java.util.List;
import java.util.stream.IntStream;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.DependencyTree;

/**
 * Removes the links that lead a particle out of its phrase. A particle, such as 的, is a common word
 * that often has no translation. An aligner then gives it whichever word nearby has no source, such
 * as the "is" after a subject.
 */
final class ParticleLinks {
  /** How often a particle is without a link, at least. */
  private static final double UNLINKED = 0.33;

  private final boolean[] particles;
  private final boolean[] commonTargets;

  /** Finds the particles among the source words, given the links of each pair. */
  ParticleLinks(TrainingCorpus corpus, List<Alignment> links) {
    List<int[]> sentences = corpus.sourceWords();
    int size = corpus.vocabularies().source().size();
    particles = UsesOfWords.commonWords(sentences, size);
    commonTargets =
        UsesOfWords.commonWords(corpus.targetWords(), corpus.vocabularies().target().size());
    long[] all = new long[size];
    long[] linked = new long[size];
    for (int pair = 0; pair < sentences.size(); pair++) {
      int[] words = sentences.get(pair);
      Alignment own = links.get(pair);
      IntStream.of(words).forEach(word -> all[word]++);
      IntStream.range(0, own.size()).map(own::source).distinct().forEach(i -> linked[words[i]]++);
    }
    for (int word = 0; word < size; word++) {
      particles[word] &= all[word] - linked[word] >= UNLINKED * all[word];
    }
  }

  /** Returns a pair's links without the stray ones. */
  Alignment mended(AlignedPair pair) {
    Alignment links = pair.alignment();
    Alignment.Builder kept = new Alignment.Builder();
    for (int link = 0; link < links.size(); link++) {
      if (!strays(pair, links.source(link), links.target(link))) {
        kept.link(links.source(link), links.target(link));
      }
    }
    return kept.build();
  }

  private boolean strays(AlignedPair pair, int word, int target) {
    DependencyTree tree = pair.source().dependencies();
    if (tree == null
        || !particles[pair.source().words()[word]]
        || !commonTargets[pair.target().words()[target]]) {
      return false;
    }
    // The smallest phrase that has linked words on both sides of the particle.
    for (int head = word; head != DependencyTree.NO_HEAD; head = tree.head(head)) {
      Span before = pair.projection(tree.start(head), word);
      Span after = pair.projection(word + 1, tree.end(head));
      if (before != null && after != null) {
        return target >= Math.max(before.end(), after.end())
            || target < Math.min(before.start(), after.start());
      }
    }
    return false;
  }
}
