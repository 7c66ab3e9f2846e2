package org.metataxis.chassis.lm;

import java.nio.file.Path;
import org.metataxis.base.storage.BinaryWriter;

/** Compiles a table into the file that {@link ExactNgrams} maps and describes. */
public final class NgramCompiler {
  private NgramCompiler() {}

  /** Compiles a table into a file. */
  public static void write(NgramTable table, Path path) {
    int wordIds = table.word[table.first[2] - 1] + 1;
    int[] slots = placeArcs(table);
    try (BinaryWriter out = new BinaryWriter(path, ExactNgrams.KIND)) {
      out.putInt(table.order());
      out.putInt(wordIds);
      out.putInt(slots.length);
      for (int id : table.first) {
        out.putInt(id);
      }
      align(out);
      int unigram = table.first[1];
      for (int word = 0; word < wordIds; word++) {
        int id = table.word[unigram] == word ? unigram++ : NgramTable.UNKNOWN_UNIGRAM;
        out.putLong(NgramModel.pack(table.logProb[id], id));
      }
      align(out);
      writeStates(table, out);
      for (int id : slots) {
        out.putLong(
            id == NgramModel.EMPTY
                ? ExactNgrams.FREE
                : NgramTable.key(table.context[id], table.word[id]));
        out.putLong(id == NgramModel.EMPTY ? 0 : stepOver(table, id));
      }
    }
  }

  /** Fills two thirds of the slots. Inserting by rising key is what makes the table ordered. */
  private static int[] placeArcs(NgramTable table) {
    int arcs = table.size() - table.first[2];
    int[] slots = new int[Math.addExact(arcs, arcs / 2 + 1)];
    for (int id = table.first[2]; id < table.size(); id++) {
      int slot = ExactNgrams.home(NgramTable.key(table.context[id], table.word[id]), slots.length);
      while (slots[slot] != NgramModel.EMPTY) {
        slot = ExactNgrams.next(slot, slots.length);
      }
      slots[slot] = id;
    }
    return slots;
  }

  private static void writeStates(NgramTable table, BinaryWriter out) {
    int arc = table.first[2];
    for (int state = 0; state < table.first[table.order()]; state++) {
      long filter = 0;
      for (; arc < table.size() && table.context[arc] == state; arc++) {
        filter |= ExactNgrams.filterBit(table.word[arc]);
      }
      out.putFloat(table.backoff[state]);
      out.putInt(table.suffix[state]);
      out.putLong(filter);
    }
  }

  /** Returns the step that completes an n-gram. One of full length is no state; its suffix is. */
  private static long stepOver(NgramTable table, int id) {
    return NgramModel.pack(
        table.logProb[id], id < table.first[table.order()] ? id : table.suffix[id]);
  }

  private static void align(BinaryWriter out) {
    while (out.position() % ExactNgrams.RECORD_BYTES != 0) {
      out.putInt(0);
    }
  }
}
