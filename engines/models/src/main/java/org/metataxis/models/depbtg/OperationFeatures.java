package org.metataxis.models.depbtg;

import java.util.List;
import org.metataxis.base.threads.Workers;
import org.metataxis.chassis.corpus.TrainingCorpus;
import org.metataxis.models.maxent.Example;
import org.metataxis.models.maxent.MaxEnt;

/** The feature sets of the operation model (tables 2 and 3), and its training examples. */
public enum OperationFeatures {
  /** The words of the four feature nodes. */
  LEXICAL(0, 4),
  /** Their tags. */
  POS(4, 8),
  /** Their words and tags. */
  UNIGRAM(0, 8),
  /** Word or tag with word or tag: for the two sub-roots, and for each with the other's child. */
  BIGRAM(8, 20),
  /** All of those. */
  ALL(0, 20);

  private static final int UNIGRAMS = 8;
  private static final int TEMPLATES = 20;

  private final int firstTemplate;
  private final int endTemplate;

  OperationFeatures(int firstTemplate, int endTemplate) {
    this.firstTemplate = firstTemplate;
    this.endTemplate = endTemplate;
  }

  /** Returns the set's features, and one that always holds. */
  long[] of(FeatureNodes nodes) {
    int[] values = {
      nodes.leftWord(), nodes.leftChildWord(), nodes.rightWord(), nodes.rightChildWord(),
      nodes.leftTag(), nodes.leftChildTag(), nodes.rightTag(), nodes.rightChildTag()
    };
    long[] features = new long[endTemplate - firstTemplate + 1];
    for (int template = firstTemplate; template < endTemplate; template++) {
      features[template - firstTemplate] =
          template < UNIGRAMS
              ? MaxEnt.feature(template, values[template], 0)
              : bigram(template, values);
    }
    features[features.length - 1] = MaxEnt.feature(TEMPLATES, 0, 0);
    return features;
  }

  /** Each pair of nodes has four templates, in the order of table 2. Tags follow words by four. */
  private static long bigram(int template, int[] values) {
    int pair = (template - UNIGRAMS) / 4;
    int left = (pair == 2 ? 1 : 0) + (template % 4 >= 2 ? 4 : 0);
    int right = (pair == 1 ? 3 : 2) + (template % 2 == 1 ? 4 : 0);
    return MaxEnt.feature(template, values[left], values[right]);
  }

  /**
   * Returns the training examples of a corpus with target trees, in a fixed random order of pairs.
   */
  public List<Example> examples(TrainingCorpus corpus, Workers workers) {
    return Example.collect(
        corpus,
        workers,
        pair ->
            OperationExamples.of(pair).stream()
                .map(
                    example ->
                        new Example(
                            OperationModel.OPERATIONS.indexOf(example.operation()),
                            of(example.nodes())))
                .toList());
  }
}
