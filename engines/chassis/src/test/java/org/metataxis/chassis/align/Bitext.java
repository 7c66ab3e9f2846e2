package org.metataxis.chassis.align;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.base.threads.Workers;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.work.Progress;

/** Parallel text for the aligner, from tokenized lines. */
final class Bitext {
  private final Vocabulary sourceWords = new Vocabulary();
  private final Vocabulary targetWords = new Vocabulary();
  private final List<int[]> source = new ArrayList<>();
  private final List<int[]> target = new ArrayList<>();

  Bitext add(String sourceLine, String targetLine) {
    source.add(ids(sourceLine, sourceWords));
    target.add(ids(targetLine, targetWords));
    return this;
  }

  List<Alignment> align() {
    return align(new Aligner(Workers.all(), Progress.SILENT), Symmetrization.GROW_POSTERIOR);
  }

  List<Alignment> align(Aligner aligner, Symmetrization method) {
    return aligner.align(source, target, sourceWords, targetWords, method);
  }

  private static int[] ids(String line, Vocabulary words) {
    return Arrays.stream(line.toLowerCase(Locale.ROOT).split(" "))
        .filter(word -> !word.isEmpty())
        .mapToInt(words::add)
        .toArray();
  }
}
