package org.metataxis.models.dep2str;

import it.unimi.dsi.fastutil.ints.IntSet;
import org.metataxis.core.corpus.AlignedPair;
import org.metataxis.core.extract.RuleExtractor;
import org.metataxis.core.extract.RuleSink;

/** Algorithm 1: head rules or phrases, and the rules of every acceptable fragment. */
record RelationExtractor(Dep2StrOptions options, IntSet openTags) implements RuleExtractor {

  @Override
  public void extract(AlignedPair pair, RuleSink sink) {
    options.phrases().extract(pair, sink);
    Induction induction =
        options.phraseInduction()
            ? new PhraseInduction(pair, sink, Dep2StrOptions.RULES)
            : new SpanInduction(pair, new AnnotatedTree(pair)::place, sink, Dep2StrOptions.RULES);
    for (int head = 0; head < pair.source().size(); head++) {
      if (!pair.source().tree().isLeaf(head)) {
        Relation relation = Relation.at(head, pair.source(), openTags);
        for (Relation part : options.parts(relation)) {
          options.views(part, relation).forEach(induction::induce);
        }
      }
    }
  }
}
