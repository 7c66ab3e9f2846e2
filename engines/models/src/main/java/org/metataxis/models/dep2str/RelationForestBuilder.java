package org.metataxis.models.dep2str;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.model.DecodingContext;
import org.metataxis.chassis.model.ForestBuilder;
import org.metataxis.chassis.model.SourceSentence;
import org.metataxis.chassis.model.SpanChart;
import org.metataxis.chassis.model.TreeGlue;
import org.metataxis.chassis.rules.RuleLookup;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.chassis.search.Features;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.Rule;
import org.metataxis.chassis.search.RuleList;
import org.metataxis.core.result.StepKind;
import org.metataxis.models.hiero.GappedRules;

/** Section 6: from the leaves up, matches every instance of each relation against the rules. */
final class RelationForestBuilder implements ForestBuilder {
  static final String PHRASAL = "phrasal";

  private final Dep2StrOptions options;
  private final IntSet openTags;
  private final RuleLookup rules;
  private final RuleLookup phrases;
  private final TreeGlue glue;
  private final Optional<GappedRules> gapped;
  private final DecodingContext context;
  private final Features pseudo;

  private final Features phrasalCount;
  private final Rule attachment;
  private final Function<EncodedSentence, PhrasalNodes> labelling;
  private final IntArrayList symbols = new IntArrayList();

  RelationForestBuilder(
      Dep2StrOptions options,
      IntSet openTags,
      Function<EncodedSentence, PhrasalNodes> labelling,
      Optional<GappedRules> gapped,
      DecodingContext context) {
    this.gapped = gapped;
    this.context = context;
    this.labelling = labelling;
    this.phrasalCount = context.weights().count(PHRASAL);
    this.options = options;
    this.openTags = openTags;
    this.rules = context.tables().get(Dep2StrOptions.RULES);
    this.phrases = context.tables().get(options.phraseTable());
    this.glue = new TreeGlue(options.glue(), context.weights());
    // The paper's seven features have none for pseudo rules, which then count as any rule does.
    this.pseudo =
        context.weights().count(options.phraseLength() == 0 ? "rule.count" : TreeGlue.PSEUDO);

    this.attachment =
        Rule.inSourceOrder(new int[] {SymbolRole.GAP.symbol(), SymbolRole.GAP.symbol()}, pseudo);
  }

  @Override
  public Node build(SourceSentence source) {
    EncodedSentence sentence = source.encoded();
    SpanChart chart = new SpanChart(source, phrases, Math.max(1, options.phraseLength()));
    PhrasalNodes phrasalNodes = labelling.apply(sentence);
    Set<Node> inTree = new HashSet<>();
    for (int head : sentence.tree().bottomUp()) {
      if (sentence.tree().isLeaf(head)) {
        continue;
      }
      Relation relation = Relation.at(head, sentence, openTags);
      for (Relation part : options.parts(relation)) {
        Node node = chart.open(part.start(), part.end());
        inTree.add(node);
        int phraseEdges = node.edges().size();
        for (Relation view : options.views(part, relation)) {
          addMatches(view, false, sentence, chart, node);
        }
        for (Relation view : phrasalNodes.views(part)) {
          if (isFilled(view, chart)) {
            addMatches(view, true, sentence, chart, node);
          }
        }
        if (options.split()) {
          addAttachments(part, chart, node);
        } else if (node.edges().size() == phraseEdges) {
          addPseudoRule(part, sentence, chart, node);
        }
      }
    }
    gapped.ifPresent(more -> more.match(context, sentence, chart, inTree));
    return glue.goal(chart, inTree);
  }

  private void addMatches(
      Relation relation, boolean phrasal, EncodedSentence sentence, SpanChart chart, Node node) {
    for (int instance = 0; instance < Relation.INSTANCES; instance++) {
      if (!relation.hasInstance(instance)) {
        continue;
      }
      symbols.clear();
      for (Member member : relation.members()) {
        member.spell(instance, sentence, symbols::add);
      }
      RuleList matches = rules.find(symbols.elements(), symbols.size());
      if (matches != null) {
        StepKind plain =
            instance == Relation.LEXICALIZED ? StepKind.LEXICALIZED : StepKind.GENERALIZED;
        node.add(
            phrasal ? StepKind.PHRASAL : plain,
            matches,
            phrasal ? phrasalCount : Features.NONE,
            tails(relation, instance, chart));
      }
    }
  }

  /** A phrasal node needs a bilingual phrase, or a translation as a part of its relation. */
  private static boolean isFilled(Relation relation, SpanChart chart) {
    return Arrays.stream(relation.members())
        .allMatch(member -> chart.find(member.start(), member.end()) != null);
  }

  private static Node[] tails(Relation relation, int instance, SpanChart chart) {
    List<Node> tails = new ArrayList<>(relation.size());
    for (Member member : relation.members()) {
      if (member.role(instance).isVariable()) {
        tails.add(chart.get(member.start(), member.end()));
      }
    }
    return tails.toArray(new Node[0]);
  }

  /** Keeps all members in source order. */
  private void addPseudoRule(
      Relation relation, EncodedSentence sentence, SpanChart chart, Node node) {
    int[] source =
        Arrays.stream(relation.members()).mapToInt(member -> member.variable(sentence)).toArray();
    node.add(
        StepKind.PSEUDO,
        Rule.inSourceOrder(source, pseudo),
        Arrays.stream(relation.members())
            .map(member -> chart.get(member.start(), member.end()))
            .toArray(Node[]::new));
  }

  /** Keeps the outermost dependent, or a phrase over several, on its side of the rest. */
  private void addAttachments(Relation part, SpanChart chart, Node node) {
    for (int i = 1; i < part.size(); i++) {
      int split = part.members()[i].start();
      Node left = chart.find(part.start(), split);
      Node right = chart.find(split, part.end());
      if (left != null && right != null) {
        node.add(StepKind.PSEUDO, attachment, left, right);
      }
    }
  }
}
