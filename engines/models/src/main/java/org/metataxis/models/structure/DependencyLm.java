package org.metataxis.models.structure;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.corpus.PackedSentence;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.lm.KneserNey;
import org.metataxis.chassis.lm.NgramCompactor;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.core.text.DependencyTree;

/**
 * The trigram dependency language model of Shen et al. 2008, section 3, over words or over tags.
 *
 * <p>A head's dependents on one side, from the nearest outwards, are a chain that starts with the
 * head, so each side is an n-gram model. A word as head has another id than the word as sibling.
 */
public record DependencyLm(NgramModel left, NgramModel right, NgramModel root) {
  private static final int ORDER = 3;

  /** The head of the root's chain. No word has this id. */
  private static final int TOP = Vocabulary.END;

  static int asSibling(int word) {
    return 2 * word;
  }

  private static int asHead(int word) {
    return 2 * word + 1;
  }

  /** Estimates a model from the trees of a corpus, and writes its three files. */
  static void train(TrainingCorpus corpus, boolean overTags, boolean compact, Path directory) {
    Vocabularies vocabularies = corpus.vocabularies();
    List<int[]> lefts = new ArrayList<>();
    List<int[]> rights = new ArrayList<>();
    List<int[]> roots = new ArrayList<>();
    for (PackedSentence packed : corpus.targets()) {
      EncodedSentence sentence = packed.unpack(vocabularies.labels());
      int[] ids = overTags ? sentence.tags() : sentence.words();
      roots.add(new int[] {asHead(TOP), asSibling(ids[sentence.tree().root()])});
      for (int head = 0; head < ids.length; head++) {
        addChains(ids, sentence.tree().headAndDependents(head), head, lefts, rights);
      }
    }
    int size = asHead((overTags ? vocabularies.labels() : vocabularies.target()).size());
    Map.of("left", lefts, "right", rights, "root", roots)
        .forEach(
            (part, chains) ->
                NgramCompactor.write(
                    KneserNey.estimateChains(chains, size, ORDER, id -> id % 2 == 1),
                    compact,
                    directory.resolve(fileName(overTags, part))));
  }

  private static void addChains(
      int[] ids, int[] members, int head, List<int[]> lefts, List<int[]> rights) {
    int at = Arrays.binarySearch(members, head);
    if (at > 0) {
      lefts.add(
          IntStream.rangeClosed(0, at)
              .map(i -> i == 0 ? asHead(ids[head]) : asSibling(ids[members[at - i]]))
              .toArray());
    }
    if (at < members.length - 1) {
      rights.add(
          IntStream.range(at, members.length)
              .map(i -> i == at ? asHead(ids[head]) : asSibling(ids[members[i]]))
              .toArray());
    }
  }

  /** Opens the model over words or the one over tags of a model directory. */
  public static DependencyLm open(MappedDirectory directory, boolean overTags) {
    return new DependencyLm(
        NgramModel.open(directory, fileName(overTags, "left")),
        NgramModel.open(directory, fileName(overTags, "right")),
        NgramModel.open(directory, fileName(overTags, "root")));
  }

  private static String fileName(boolean overTags, String part) {
    return (overTags ? "tag" : "word") + "-dependencies." + part + ".lm";
  }

  /** Returns the state of a side's model before a head's first dependent. */
  static int start(NgramModel side, int head) {
    return head == Vocabulary.UNKNOWN
        ? NgramModel.EMPTY
        : NgramModel.state(side.step(NgramModel.EMPTY, asHead(head)));
  }

  /** Returns the log10 probability that a word is the root. */
  double rootLogProb(int word) {
    return NgramModel.logProb(root.step(start(root, TOP), asSibling(word)));
  }

  /** Returns the log10 probability of a whole tree, given its words' or tags' ids. */
  public double score(int[] ids, DependencyTree tree) {
    List<int[]> lefts = new ArrayList<>();
    List<int[]> rights = new ArrayList<>();
    for (int head = 0; head < ids.length; head++) {
      addChains(ids, tree.headAndDependents(head), head, lefts, rights);
    }
    return rootLogProb(ids[tree.root()]) + score(left, lefts) + score(right, rights);
  }

  private static double score(NgramModel side, List<int[]> chains) {
    double logProb = 0;
    for (int[] chain : chains) {
      int state = start(side, chain[0] / 2);
      for (int i = 1; i < chain.length; i++) {
        long step = side.step(state, chain[i]);
        logProb += NgramModel.logProb(step);
        state = NgramModel.state(step);
      }
    }
    return logProb;
  }
}
