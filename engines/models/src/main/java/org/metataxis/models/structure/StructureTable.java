package org.metataxis.models.structure;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** Numbers the structures of a sentence, so that a number can be a hypothesis's state. */
final class StructureTable {
  private final List<Structure<Head>> structures = new ArrayList<>();

  /** Structures are told apart by 64-bit hashes, which spares comparing them. */
  private final Long2IntOpenHashMap numbers = new Long2IntOpenHashMap();

  StructureTable() {
    numbers.defaultReturnValue(-1);
  }

  void clear() {
    structures.clear();
    numbers.clear();
  }

  Structure<Head> get(int number) {
    return structures.get(number);
  }

  /** Structures that no later score can tell apart share a number. */
  int numberOf(Structure<Head> structure) {
    int number = numbers.putIfAbsent(hash(structure), structures.size());
    if (number >= 0) {
      return number;
    }
    structures.add(structure);
    return structures.size() - 1;
  }

  private static long hash(Structure<Head> structure) {
    long hash = structure.category() == Category.FLOATING_RIGHT ? 1 : 2;
    // Of floating sub-roots only the outermost can grow, and the first heads the rest in the end.
    List<Head> roots = structure.roots();
    for (int i = 0; i < roots.size(); i++) {
      hash =
          i == 0 ? roots.get(i).mixInto(hash) : roots.get(i).mixInto(hash, i == roots.size() - 1);
    }
    Head leftGap = structure.leftGap();
    Head rightGap = structure.rightGap();
    hash = leftGap == null ? hash : leftGap.mixInto(hash + 1);
    return rightGap == null ? hash : rightGap.mixInto(hash + 2);
  }
}
