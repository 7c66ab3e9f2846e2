package org.metataxis.core.io;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.files.conllu.ConlluRow;

/**
 * Writes sentences as CoNLL-U. The tag is in XPOS, and in UPOS too if the sentence's tags are
 * Universal.
 */
public final class ConlluFormatter {
  private static final Set<String> UNIVERSAL =
      Set.of(
          "ADJ ADP ADV AUX CCONJ DET INTJ NOUN NUM PART PRON PROPN PUNCT SCONJ SYM VERB X"
              .split(" "));
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Zl}\\p{Zp}\\x85]+");
  private static final String NONE = AnalyzedSentence.NO_LABEL;
  private static final String ROOT = "root";

  private ConlluFormatter() {}

  /** Returns a block with its closing blank line. The text comment keeps an empty sentence. */
  public static String format(AnalyzedSentence sentence) {
    return format(sentence, String.join(" ", sentence.words()));
  }

  /** Returns a block whose text comment is the sentence as it was written. */
  public static String format(AnalyzedSentence sentence, String text) {
    String line = oneLine(text);
    List<ConlluRow> rows = new ArrayList<>();
    boolean universal =
        sentence.tags().stream().anyMatch(UNIVERSAL::contains)
            && sentence.tags().stream()
                .allMatch(tag -> UNIVERSAL.contains(tag) || tag.equals(NONE));
    DependencyTree tree = sentence.dependencies();
    boolean universalArcs =
        universal
            && tree != null
            && IntStream.range(0, tree.size())
                .mapToObj(tree::relation)
                .allMatch(relation -> relation.matches("[a-z:_]+|ROOT"));
    int reached = 0;
    for (int word = 0; word < sentence.size(); word++) {
      String form = column(sentence.words().get(word));
      String tag = column(sentence.tag(word));
      int start = line.indexOf(form, reached);
      reached = start < 0 ? reached : start + form.length();
      boolean joined =
          start >= 0 && reached < line.length() && !Character.isSpaceChar(line.charAt(reached));
      String upos = tag.equals(NONE) ? "X" : tag;
      rows.add(
          new ConlluRow(
              word + 1,
              ConlluRow.ONE_WORD,
              form,
              universal ? upos : NONE,
              tag,
              tree == null ? ConlluRow.NO_HEAD : tree.head(word) + 1,
              tree == null ? NONE : relation(tree, word, universalArcs),
              !joined));
    }
    return ConlluRow.block(line, rows);
  }

  /** Universal Dependencies wants a relation for each word, and "root" for the root alone. */
  private static String relation(DependencyTree tree, int word, boolean universal) {
    String relation = column(tree.relation(word));
    if (universal && word == tree.root()) {
      relation = ROOT;
    } else if (universal && (relation.equals(NONE) || relation.equalsIgnoreCase(ROOT))) {
      relation = "dep";
    }
    return relation;
  }

  private static String column(String value) {
    return value.isBlank() ? NONE : oneLine(value);
  }

  private static String oneLine(String value) {
    return Normalizer.normalize(SPACES.matcher(value).replaceAll(" ").strip(), Normalizer.Form.NFC);
  }
}
