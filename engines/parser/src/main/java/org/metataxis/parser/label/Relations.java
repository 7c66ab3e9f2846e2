package org.metataxis.parser.label;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.metataxis.parser.learn.Classifier;
import org.metataxis.parser.learn.Clues;
import org.metataxis.parser.learn.Decider;
import org.metataxis.parser.learn.Labels;
import org.metataxis.parser.learn.Perceptron;
import org.metataxis.parser.learn.TableInput;
import org.metataxis.parser.learn.TableOutput;
import org.metataxis.parser.tag.EncodedWords;

/**
 * Labels the arcs of a finished tree, bottom-up. So each decision sees the whole tree, and the
 * search for the tree has three moves and not a hundred. Immutable.
 */
public final class Relations {
  private final Labels labels;
  private final String root;
  private final Classifier classifier;

  private Relations(Labels labels, String root, Classifier classifier) {
    this.labels = labels;
    this.root = root;
    this.classifier = classifier;
  }

  /** Trains on trees that have their relations. */
  public static Relations train(List<Tree> trees, int epochs) {
    Labels labels =
        Labels.of(
            trees.stream()
                .flatMap(
                    tree ->
                        IntStream.range(0, tree.arcs.size())
                            .filter(word -> word != tree.arcs.root())
                            .mapToObj(tree.arcs::relation)));
    String root =
        Labels.of(trees.stream().map(tree -> tree.arcs.relation(tree.arcs.root()))).names().get(0);
    return new Relations(
        labels,
        root,
        Perceptron.train(
            labels.names().size(),
            trees,
            epochs,
            (tree, judge) -> decide(tree, judge, word -> labels.id(tree.arcs.relation(word)))));
  }

  /** Reads what {@link #write} wrote. */
  public static Relations read(TableInput in) {
    return new Relations(new Labels(in.texts()), in.texts().get(0), Classifier.read(in));
  }

  /** Stores the labeller. */
  public void write(TableOutput out) {
    out.texts(labels.names());
    out.texts(List.of(root));
    classifier.write(out);
  }

  /** Returns the relation of each word. */
  public List<String> of(Tree tree) {
    return Arrays.stream(decide(tree, classifier, word -> Decider.UNKNOWN))
        .mapToObj(id -> id == 0 ? root : labels.names().get(id - 1))
        .toList();
  }

  /** Returns each word's label plus one, and 0 for the root. */
  private static int[] decide(Tree tree, Decider judge, IntUnaryOperator right) {
    int[] found = new int[tree.arcs.size()];
    Clues clues = new Clues();
    for (int head : tree.arcs.bottomUp()) {
      int[] dependents = tree.dependents(head);
      int taken = 0;
      for (int rank = 0; rank < dependents.length; rank++) {
        int word = dependents[rank];
        describe(tree, head, rank, found, clues.clear());
        clues.add(taken, tree.coarse(word), tree.coarse(head), word < head ? 0 : 1);
        found[word] = 1 + judge.decide(clues, right.applyAsInt(word));
        taken |= 1 << found[word];
      }
    }
    return found;
  }

  private static void describe(Tree tree, int head, int rank, int[] found, Clues clues) {
    EncodedWords words = tree.words;
    int word = tree.dependents(head)[rank];
    int side = word < head ? 0 : 1;
    int own = Clues.pair(tree.coarse(word), side);
    int both = Clues.pair(own, tree.coarse(head));
    int inner = tree.sibling(head, rank, -1);
    int outer = tree.sibling(head, rank, 1);
    int above = tree.arcs.head(head);
    int first = words.form(tree.arcs.start(word));
    clues.add(own);
    clues.add(both);
    clues.add(words.form(word), side);
    clues.add(words.form(word), both);
    clues.add(words.form(head), own);
    clues.add(words.form(head), words.form(word));
    clues.add(tree.tag(word), side);
    clues.add(tree.tag(word), tree.tag(head), side);
    clues.add(words.suffix(word), own);
    clues.add(words.suffix(head), own);
    clues.add(words.wordClass(word), side);
    clues.add(words.wordClass(head), own);
    clues.add(words.shape(word), words.shape(head), side);
    clues.add(both, Clues.bucket(Math.abs(word - head)));
    clues.add(both, EncodedWords.at(found, inner));
    clues.add(both, words.form(inner));
    clues.add(both, tree.tag(outer));
    clues.add(both, words.form(outer));
    clues.add(words.form(word), tree.coarse(inner), tree.coarse(outer));
    clues.add(both, tree.coarse(above), above < head ? 0 : 1);
    clues.add(both, first);
    clues.add(own, first, words.form(head));
    clues.add(both, words.form(tree.arcs.end(word) - 1));
    clues.add(both, words.form(tree.arcs.start(word) - 1));
    clues.add(both, words.form(tree.arcs.end(word)));
    clues.add(own, tree.tag(word - 1), tree.tag(word + 1));
    clues.add(both, words.form(tree.arcs.start(head)));
    int below = 0;
    for (int dependent : tree.dependents(word)) {
      below |= 1 << found[dependent];
      clues.addToBag(0, found[dependent], both);
      clues.addToBag(1, words.form(dependent), own);
    }
    clues.add(below, both);
  }
}
