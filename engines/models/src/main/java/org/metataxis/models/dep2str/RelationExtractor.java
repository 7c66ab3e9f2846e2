package org.metataxis.models.dep2str;

import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.metataxis.chassis.corpus.AlignedPair;
import org.metataxis.chassis.corpus.EncodedSentence;
import org.metataxis.chassis.rules.extract.RuleExtractor;
import org.metataxis.chassis.rules.extract.RuleSink;
import org.metataxis.core.result.Span;

/** Algorithm 1: head rules or phrases, and the rules of every acceptable fragment. */
record RelationExtractor(
    Dep2StrOptions options,
    IntSet openTags,
    Function<EncodedSentence, PhrasalNodes> labelling,
    boolean phraseConsistency)
    implements RuleExtractor {

  @Override
  public void extract(AlignedPair pair, RuleSink sink) {
    options.phrases().extract(pair, sink);
    Induction induction = induction(pair, sink);
    PhrasalNodes phrasalNodes = labelling.apply(pair.source());
    for (int head = 0; head < pair.source().size(); head++) {
      if (!pair.source().tree().isLeaf(head)) {
        Relation relation = Relation.at(head, pair.source(), openTags);
        for (Relation part : options.parts(relation)) {
          options.views(part, relation).forEach(induction::induce);
          phrasalNodes.views(part).forEach(induction::induce);
        }
      }
    }
  }

  private Induction induction(AlignedPair pair, RuleSink sink) {
    if (options.phraseInduction()) {
      return new PhraseInduction(pair, sink, Dep2StrOptions.RULES);
    }
    Function<Member, @Nullable Span> places =
        phraseConsistency
            ? member -> pair.consistentProjection(member.start(), member.end())
            : new AnnotatedTree(pair)::place;
    return new SpanInduction(pair, places, sink, Dep2StrOptions.RULES);
  }
}
