package org.metataxis.models.dep2str;

import java.util.List;

/**
 * Further ways to see the relations of one sentence, with variables over several of their nodes.
 */
@FunctionalInterface
public interface PhrasalNodes {
  /** A tree with no such labels, as in {@code dep2str} itself. */
  PhrasalNodes NONE = relation -> List.of();

  /** Returns the relation with each combination of its phrasal nodes. */
  List<Relation> views(Relation relation);
}
