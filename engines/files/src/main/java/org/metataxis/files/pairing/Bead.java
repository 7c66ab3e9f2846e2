package org.metataxis.files.pairing;

import java.util.List;

/**
 * A step that an alignment may take.
 *
 * @param source how many passages of the source lie before it
 * @param target the same for the target
 */
record Bead(int source, int target, BeadShape shape) {
  PassagePair of(List<Passage> sources, List<Passage> targets) {
    return new PassagePair(
        Passage.of(sources.subList(source, source + shape.sources)),
        Passage.of(targets.subList(target, target + shape.targets)));
  }
}
