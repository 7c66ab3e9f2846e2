package org.metataxis.models.edge;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.metataxis.chassis.model.SpanChart;
import org.metataxis.chassis.search.Edge;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Rule;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.text.DependencyTree;

/** Section 4, step 3: orders the target edges of one head, one attachment at a time. */
final class Generation {
  /** How many progressions of each size go on, beside those in source order. */
  private static final int WIDTH = 12;

  /** How many target heads get a group of their own. */
  private static final int MAX_GROUPS = 4;

  private final SpanChart chart;
  private final DependencyTree tree;
  private final int[] members;
  private final int head;
  private final IntFunction<Transfer> transfers;
  private final Features[] distortionCosts;
  private final List<Map<Progression, Reached>> bySize = new ArrayList<>();

  /** A progression's node, and how much worse than the best rules the best way there is. */
  private static final class Reached {
    final Progression progression;
    final Node node;
    double regret = Double.POSITIVE_INFINITY;
    boolean inSourceOrder;

    Reached(Progression progression, Node node) {
      this.progression = progression;
      this.node = node;
    }
  }

  /**
   * Prepares the generation around a head.
   *
   * @param transfers gives the transfer of the edge into a word
   * @param distortionCosts the features of each distortion up to the limit
   */
  Generation(
      SpanChart chart,
      DependencyTree tree,
      int headWord,
      IntFunction<Transfer> transfers,
      Features[] distortionCosts) {
    this.chart = chart;
    this.tree = tree;
    this.members = tree.headAndDependents(headWord);
    this.head = Arrays.binarySearch(members, headWord);
    this.transfers = transfers;
    this.distortionCosts = distortionCosts;
    IntStream.rangeClosed(0, members.length).forEach(size -> bySize.add(new LinkedHashMap<>()));
  }

  /** Adds the edges that translate the head's subtree, and gives each finished run of members. */
  void run(Consumer<Node> runs) {
    startFromHead();
    startFromPhrases();
    for (int size = 1; size < members.length; size++) {
      List<Reached> ranked = new ArrayList<>(bySize.get(size).values());
      ranked.sort(Comparator.comparingDouble(reached -> reached.regret));
      for (int rank = 0; rank < ranked.size(); rank++) {
        Reached reached = ranked.get(rank);
        if (rank < WIDTH || reached.inSourceOrder) {
          extend(reached, true);
          extend(reached, false);
          if (size > 1 && reached.progression.isContiguous()) {
            runs.accept(reached.node);
          }
        }
      }
    }
  }

  /**
   * Groups the head's translations: each that rules name stands alone, and the rest go together.
   */
  private void startFromHead() {
    phrases(chart.get(members[head], members[head] + 1)).forEach(this::startFromHead);
  }

  private void startFromHead(Edge word) {
    IntList rest = new IntArrayList();
    for (int rank = 0; rank < word.rules().size(); rank++) {
      Rule rule = word.rules().get(rank);
      IntList words = IntList.of(rule.target());
      if (bySize.get(1).size() < MAX_GROUPS && !words.isEmpty() && isNamed(words)) {
        start(words, head, head).add(word.kind(), word.rules().select(new int[] {rank}));
      } else {
        rest.add(rank);
      }
    }
    if (!rest.isEmpty()) {
      start(IntList.of(), head, head).add(word.kind(), word.rules().select(rest.toIntArray()));
    }
  }

  private boolean isNamed(IntList words) {
    return IntStream.range(0, members.length)
        .anyMatch(member -> member != head && transfers.apply(members[member]).names(words));
  }

  /** Figure 5: a phrase over a fixed structure can stand in for the head. */
  private void startFromPhrases() {
    for (int first = head; first >= 0; first--) {
      for (int last = first == head ? head + 1 : head; last < members.length; last++) {
        Node phrase = chart.find(startOf(first), endOf(last));
        if (phrase != null && !phrase.edges().isEmpty() && last - first + 1 < members.length) {
          start(IntList.of(), first, last).edges().addAll(phrases(phrase));
        }
      }
    }
  }

  /** Returns a node's edges that were learned on the spot, and the first of the others. */
  private static List<Edge> phrases(Node node) {
    long learned = node.edges().stream().filter(edge -> edge.kind() == StepKind.LEARNED).count();
    return node.edges().stream().limit(learned + 1).toList();
  }

  private Node start(IntList group, int first, int last) {
    Reached reached = reach(Progression.start(group, first, last));
    reached.regret = 0;
    reached.inSourceOrder = true;
    return reached.node;
  }

  private Reached reach(Progression progression) {
    int size = progression.covered().cardinality();
    int start = startOf(progression.first());
    int end = endOf(progression.last());
    return bySize
        .get(size)
        .computeIfAbsent(
            progression,
            key ->
                new Reached(
                    key, size == members.length ? chart.open(start, end) : new Node(start, end)));
  }

  private void extend(Reached from, boolean left) {
    Progression now = from.progression;
    if (left && now.leftmost() == Progression.CLOSED) {
      return;
    }
    int limit = distortionCosts.length - 1;
    int next = left ? now.leftmost() - 1 : now.rightmost() + 1;
    TargetEdge wanted =
        new TargetEdge(left, (left ? now.leftmost() : now.rightmost()) == head, now.group());
    for (int member = Math.max(0, next - limit);
        member <= Math.min(members.length - 1, next + limit);
        member++) {
      if (now.covered().get(member)) {
        continue;
      }
      Transfer transfer = transfers.apply(members[member]);
      Progression then = now.extend(member, left);
      List<Transfer.Choice> choices = then.canFinish(limit) ? transfer.choices(wanted) : List.of();
      for (Transfer.Choice choice : choices) {
        Reached to = reach(then);
        Features cost = distortionCosts[now.distortion(member, left)];
        attach(choice, cost, from.node, member, to.node);
        to.regret =
            Math.min(
                to.regret,
                from.regret + transfer.bestPromise() - choice.rules().promise(0) - cost.score());
        to.inSourceOrder |= from.inSourceOrder && member == next && (left || now.first() == 0);
      }
    }
  }

  private void attach(Transfer.Choice choice, Features cost, Node core, int member, Node result) {
    Node[] tails = {core};
    if (choice.edge().dependentIsVariable()) {
      Node dependent = chart.get(startOf(member), endOf(member));
      tails = member < head ? new Node[] {dependent, core} : new Node[] {core, dependent};
    }
    result
        .edges()
        .add(new Edge(choice.kind(), choice.rules(), tails, cost, new int[] {members[member]}));
  }

  private int startOf(int member) {
    return member == head ? members[head] : tree.start(members[member]);
  }

  private int endOf(int member) {
    return member == head ? members[head] + 1 : tree.end(members[member]);
  }
}
