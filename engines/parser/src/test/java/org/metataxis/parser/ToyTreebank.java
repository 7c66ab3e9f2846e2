package org.metataxis.parser;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;

/** A made-up language in which form settles every tree. It has a contraction, "zum". */
final class ToyTreebank {
  private static final List<String> NOUNS = List.of("Hund", "Baum", "Wagen", "Garten", "Vogel");
  private static final List<String> VERBS = List.of("sieht", "bringt", "malt");

  private final Random random;
  private final StringBuilder conllu = new StringBuilder();
  private final StringBuilder penn = new StringBuilder();

  ToyTreebank(long seed, int sentences) {
    random = new Random(seed);
    for (int i = 0; i < sentences; i++) {
      sentence();
    }
  }

  Path treebank(Path folder) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "toy", ".conllu"), conllu);
  }

  Path trees(Path folder) throws IOException {
    return Files.writeString(Files.createTempFile(folder, "toy", ".penn"), penn);
  }

  private void sentence() {
    boolean goal = random.nextBoolean();
    penn.append("(ROOT (S (NP");
    word(1, "Der", "DET", 2, "det", false);
    word(2, pick(NOUNS), "NOUN", 3, "nsubj", false);
    penn.append(") (VP");
    word(3, pick(VERBS), "VERB", 0, "root", false);
    penn.append(" (NP");
    word(4, "den", "DET", 5, "det", false);
    word(5, pick(NOUNS), "NOUN", 3, "obj", !goal);
    penn.append(')');
    if (goal) {
      conllu.append("6-7\tzum").append("\t_".repeat(8)).append('\n');
      penn.append(" (PP");
      word(6, "zu", "ADP", 8, "case", false);
      word(7, "dem", "DET", 8, "det", false);
      word(8, pick(NOUNS), "NOUN", 3, "obl", true);
      penn.append(')');
    }
    penn.append(')');
    word(goal ? 9 : 6, ".", "PUNCT", 3, "punct", false);
    penn.append("))\n");
    conllu.append('\n');
  }

  private String pick(List<String> words) {
    return words.get(random.nextInt(words.size()));
  }

  private void word(int id, String form, String tag, int head, String relation, boolean glued) {
    conllu.append(
        "%d\t%s\t_\t%s\t_\t_\t%d\t%s\t_\t%s\n"
            .formatted(id, form, tag, head, relation, glued ? "SpaceAfter=No" : "_"));
    penn.append(" (%s %s)".formatted(tag, form));
  }
}
