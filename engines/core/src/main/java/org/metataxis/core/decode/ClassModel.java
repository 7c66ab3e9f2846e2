package org.metataxis.core.decode;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.metataxis.base.storage.BinaryWriter;
import org.metataxis.base.storage.MappedDirectory;
import org.metataxis.base.storage.MappedFile;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.lm.KneserNey;
import org.metataxis.chassis.lm.NgramBudget;
import org.metataxis.chassis.lm.NgramCompactor;
import org.metataxis.chassis.lm.NgramModel;
import org.metataxis.chassis.lm.WordClasses;
import org.metataxis.chassis.search.NgramScorer;
import org.metataxis.chassis.search.Scorer;
import org.metataxis.chassis.search.Weights;

/**
 * A second language model, over learned word classes. It sees further than the words' can on a
 * small corpus, since a few hundred classes recur where words do not.
 *
 * @param classes each target word's class
 * @param ngrams the model over them
 */
public record ClassModel(int[] classes, NgramModel ngrams) {

  private static final String NGRAMS_FILE = "classes.lm";
  private static final String CLASSES_FILE = "target.classes";
  private static final String KIND = "word-classes";
  private static final NgramBudget BUDGET = new NgramBudget(500_000, 0.1);

  /** Learns the classes and their model, and writes both into a model directory. */
  public static void train(
      List<int[]> text,
      int vocabularySize,
      int classCount,
      int order,
      boolean compact,
      Path directory) {
    int[] classes = WordClasses.learn(text, vocabularySize, classCount);
    try (BinaryWriter out = new BinaryWriter(directory.resolve(CLASSES_FILE), KIND)) {
      Arrays.stream(classes).forEach(out::putInt);
    }
    List<int[]> classText =
        text.stream()
            .map(words -> Arrays.stream(words).map(word -> classes[word]).toArray())
            .toList();
    NgramCompactor.write(
        KneserNey.estimate(
            classText,
            Vocabulary.FIRST_WORD + classCount,
            order,
            compact ? BUDGET : NgramBudget.UNLIMITED),
        compact,
        directory.resolve(NGRAMS_FILE));
  }

  static ClassModel open(MappedDirectory directory) {
    MappedFile file = directory.map(CLASSES_FILE, KIND);
    int[] classes = new int[(int) (file.size() / Integer.BYTES)];
    Arrays.setAll(classes, word -> file.getInt((long) word * Integer.BYTES));
    return new ClassModel(classes, NgramModel.open(directory, NGRAMS_FILE));
  }

  Scorer scorer(Weights weights) {
    return new NgramScorer(ngrams, classes, weights, Weights.CLASS_LM);
  }
}
