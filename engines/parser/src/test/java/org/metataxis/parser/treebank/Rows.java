package org.metataxis.parser.treebank;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.metataxis.parser.result.ParsedSentence;

/** CoNLL-U from a short spelling: rows of "id form head relation [misc]" between semicolons. */
final class Rows {
  private Rows() {}

  static String conllu(String rows) {
    StringBuilder text = new StringBuilder();
    for (String row : rows.split(";", -1)) {
      String[] cells = (row.strip() + " _ _ _").split(" ");
      if (!row.isBlank()) {
        text.append(
            String.join(
                "\t", cells[0], cells[1], "_", "_", "_", "_", cells[2], cells[3], "_", cells[4]));
      }
      text.append('\n');
    }
    return text.toString();
  }

  static List<ParsedSentence> read(Path folder, String conllu) throws IOException {
    return Treebank.read(Files.writeString(folder.resolve("bank.conllu"), conllu), "de")
        .sentences();
  }
}
