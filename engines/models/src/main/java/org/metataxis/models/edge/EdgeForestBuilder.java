package org.metataxis.models.edge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.model.DecodingContext;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.model.SpanChart;
import org.metataxis.chassis.model.TreeGlue;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Weights;
import org.metataxis.core.text.DependencyTree;

/** Section 4: from the leaves up, transfers each head's edges and generates its subtree. */
final class EdgeForestBuilder implements ForestBuilder {
  private final EdgeTransfer.Settings settings;
  private final DecodingContext context;
  private final TreeGlue glue;
  private final Features pseudo;
  private final Features[] distortionCosts;

  EdgeForestBuilder(EdgeTransfer.Settings settings, DecodingContext context) {
    this.settings = settings;
    this.context = context;
    Weights weights = context.weights();
    this.glue = new TreeGlue(settings.glue(), weights);
    this.pseudo = weights.count(TreeGlue.PSEUDO);
    this.distortionCosts =
        IntStream.rangeClosed(0, settings.distortionLimit())
            .mapToObj(
                distortion ->
                    settings.backOff()
                        ? weights.value(EdgeTransfer.DISTORTION, distortion)
                        : Features.NONE)
            .toArray(Features[]::new);
  }

  @Override
  public Node build(SourceSentence source) {
    EncodedSentence sentence = source.encoded();
    DependencyTree tree = sentence.tree();
    SpanChart chart =
        new SpanChart(
            source, context.tables().get(EdgeTransfer.PHRASES), settings.phrases().maxLength());
    Map<Integer, Transfer> known = new HashMap<>();
    IntFunction<Transfer> transfers =
        word ->
            known.computeIfAbsent(
                word,
                dependent ->
                    new Transfer(
                        sentence,
                        dependent,
                        settings.backOff(),
                        context.tables().get(EdgeTransfer.RULES),
                        pseudo));
    Set<Node> inTree = new HashSet<>();
    List<Node> runs = new ArrayList<>();
    for (int head : tree.bottomUp()) {
      if (!tree.isLeaf(head)) {
        new Generation(chart, tree, head, transfers, distortionCosts).run(runs::add);
        inTree.add(chart.get(tree.start(head), tree.end(head)));
      }
    }
    for (Node run : settings.glue() ? runs : List.<Node>of()) {
      Node part = chart.open(run.start(), run.end());
      run.edges().stream().filter(edge -> edge.tails().length > 0).forEach(part.edges()::add);
      inTree.add(part);
    }
    return glue.goal(chart, inTree);
  }
}
