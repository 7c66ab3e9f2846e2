package org.metataxis.parser.label;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.metataxis.base.lines.Fields;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.Limits;
import org.metataxis.parser.learn.Classifier;
import org.metataxis.parser.learn.Clues;
import org.metataxis.parser.learn.Decider;
import org.metataxis.parser.learn.Labels;
import org.metataxis.parser.learn.Perceptron;
import org.metataxis.parser.learn.TableInput;
import org.metataxis.parser.learn.TableOutput;
import org.metataxis.parser.tag.EncodedWords;

/**
 * Builds constituents on a labelled dependency tree, so that both agree. Top-down, it chooses each
 * word's {@linkplain Spines spine}, then the level of each dependent. Immutable.
 */
public final class Phrases {
  /**
   * How many choices a dependent has: it joins the same phrase as its neighbour nearer the head, or
   * one of the next few above that.
   */
  private static final int STEPS = 6;

  /** The most dependents of a head that get features of their own. */
  private static final int WIDEST = 12;

  /** A dependency tree with the constituents over it. */
  public record Example(Tree tree, ConstituentTree constituents) {}

  private record Lesson(Tree tree, Spines right) {}

  private final Labels spines;
  private final List<List<String>> spineLabels;
  private final String top;
  private final Classifier spineChoice;
  private final Classifier levelChoice;

  private Phrases(Labels spines, String top, Classifier spineChoice, Classifier levelChoice) {
    this.spines = spines;
    this.spineLabels = spines.names().stream().map(Fields::onWhiteSpace).toList();
    this.top = top;
    this.spineChoice = spineChoice;
    this.levelChoice = levelChoice;
  }

  /** Trains on sentences that have both trees. */
  public static Phrases train(List<Example> examples, int epochs) {
    List<Lesson> lessons =
        examples.stream()
            .map(one -> new Lesson(one.tree, Spines.of(one.constituents, one.tree.arcs)))
            .toList();
    Labels spines =
        Labels.of(lessons.stream().flatMap(one -> one.right.labels().stream()).map(Phrases::name));
    return new Phrases(
        spines,
        Labels.of(examples.stream().map(one -> one.constituents.label())).names().get(0),
        Perceptron.train(
            spines.names().size(),
            lessons,
            epochs,
            (lesson, judge) -> teachSpines(lesson, spines, judge)),
        Perceptron.train(STEPS, lessons, epochs, Phrases::teachLevels));
  }

  private static String name(List<String> spine) {
    return String.join(" ", spine);
  }

  private static void teachSpines(Lesson lesson, Labels spines, Decider judge) {
    Clues clues = new Clues();
    for (int word = 0; word < lesson.tree.arcs.size(); word++) {
      judge.decide(
          describeSpine(lesson.tree, word, lesson.right, clues),
          spines.id(name(lesson.right.labels().get(word))));
    }
  }

  private static void teachLevels(Lesson lesson, Decider judge) {
    Clues clues = new Clues();
    int[] levels = lesson.right.levels();
    for (int head = 0; head < levels.length; head++) {
      int[] dependents = lesson.tree.dependents(head);
      for (int rank = 0;
          rank < dependents.length && lesson.right.labels().get(head).size() > 1;
          rank++) {
        int step =
            levels[dependents[rank]] - EncodedWords.at(levels, lesson.tree.sibling(head, rank, -1));
        judge.decide(
            describeLevel(lesson.tree, head, rank, lesson.right, clues),
            Math.max(0, Math.min(STEPS - 1, step)));
      }
    }
  }

  /** Reads what {@link #write} wrote. */
  public static Phrases read(TableInput in) {
    return new Phrases(
        new Labels(in.texts()), in.texts().get(0), Classifier.read(in), Classifier.read(in));
  }

  /** Stores the builder. */
  public void write(TableOutput out) {
    out.texts(spines.names());
    out.texts(List.of(top));
    spineChoice.write(out);
    levelChoice.write(out);
  }

  /** Returns the constituents of a tree that has its relations. */
  public ConstituentTree of(Tree tree) {
    int[] order = tree.arcs.bottomUp();
    Spines found =
        new Spines(
            new ArrayList<>(Collections.nCopies(order.length, List.of())), new int[order.length]);
    // How many phrases lie above each word's own. Too deep a tree would overflow its readers'
    // stacks.
    int[] depths = new int[order.length];
    Clues clues = new Clues();
    for (int i = order.length - 1; i >= 0; i--) {
      int head = order[i];
      List<String> spine =
          depths[head] > Limits.DEPTH / 2
              ? List.of()
              : spineLabels.get(
                  spineChoice.decide(describeSpine(tree, head, found, clues), Decider.UNKNOWN));
      found.labels().set(head, spine);
      int[] dependents = tree.dependents(head);
      for (int rank = 0; rank < dependents.length; rank++) {
        depths[dependents[rank]] = depths[head] + spine.size();
        if (spine.size() > 1) {
          int step =
              levelChoice.decide(describeLevel(tree, head, rank, found, clues), Decider.UNKNOWN);
          found.levels()[dependents[rank]] =
              Math.min(
                  spine.size() - 1,
                  step + EncodedWords.at(found.levels(), tree.sibling(head, rank, -1)));
        }
      }
    }
    return found.build(tree, top);
  }

  private static int relation(Tree tree, int word) {
    return word < 0 ? 0 : tree.arcs.relation(word).hashCode();
  }

  private static Clues describeSpine(Tree tree, int word, Spines known, Clues clues) {
    int head = tree.arcs.head(word);
    List<String> above = head < 0 ? List.of() : known.labels().get(head);
    int parent = above.isEmpty() ? 0 : above.get(known.levels()[word]).hashCode();
    int tag = tree.tag(word);
    int relation = relation(tree, word);
    int own = Clues.pair(tag, relation);
    int[] dependents = tree.dependents(word);
    int sequence = 0;
    int set = 0;
    int tags = 0;
    clues.clear();
    for (int rank = 0; rank < Math.min(WIDEST, dependents.length); rank++) {
      int dependent = dependents[rank];
      int arc = Clues.pair(relation(tree, dependent), dependent < word ? 0 : 1);
      sequence = Clues.pair(sequence, arc);
      set |= 1 << arc;
      tags = Clues.pair(tags, tree.tag(dependent) * (dependent < word ? -1 : 1));
      clues.addToBag(0, arc, tag);
      clues.addToBag(1, arc, relation(tree, tree.sibling(word, rank, -1)));
      clues.addToBag(2, arc, tree.tag(dependent));
    }
    clues.add(own, Math.min(1, dependents.length));
    clues.add(own, parent);
    clues.add(own, sequence);
    clues.add(own, sequence, parent);
    clues.add(own, set);
    clues.add(tag, sequence);
    clues.add(tag, tags);
    clues.add(relation, sequence);
    clues.add(own, tree.words.form(word));
    clues.add(own, tree.tag(head), head - word == 1 ? 0 : 1);
    clues.add(own, tree.words.form(head));
    clues.add(own, name(above).hashCode(), known.levels()[word]);
    clues.add(own, tree.tag(word - 1), tree.tag(word + 1));
    return clues;
  }

  private static Clues describeLevel(Tree tree, int head, int rank, Spines known, Clues clues) {
    int[] dependents = tree.dependents(head);
    int word = dependents[rank];
    int inner = tree.sibling(head, rank, -1);
    int outer = tree.sibling(head, rank, 1);
    List<String> spine = known.labels().get(head);
    int level = EncodedWords.at(known.levels(), inner);
    int place =
        Clues.pair(name(spine.subList(level, spine.size())).hashCode(), word < head ? 0 : 1);
    int here = Clues.pair(spine.get(level).hashCode(), word < head ? 0 : 1);
    int relation = relation(tree, word);
    clues.clear().add(place, relation);
    clues.add(place, relation, relation(tree, inner));
    clues.add(place, relation, relation(tree, outer));
    clues.add(place, relation, relation(tree, inner), relation(tree, outer));
    clues.add(place, tree.tag(word), level);
    clues.add(place, relation, relation(tree, dependents[dependents.length - 1]));
    clues.add(
        place,
        relation,
        relation(tree, dependents[0]),
        known.levels()[dependents[0]] * Math.min(1, rank));
    clues.add(here, relation, relation(tree, inner));
    clues.add(here, relation, tree.tag(word), tree.tag(inner));
    clues.add(here, tree.words.form(word), relation(tree, outer));
    clues.add(here, relation, tree.tag(head), tree.arcs.isLeaf(word) ? 0 : 1);
    clues.add(relation, level, spine.size(), dependents.length - rank);
    return clues;
  }
}
