package org.metataxis.language.trees.heads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.LanguageCode;

/**
 * Converts constituents to dependencies by head percolation: each constituent takes the head word
 * of one child, and the other children's head words depend on it. The result is always projective.
 * The rules are a data file, which {@code docs/annotators.md} describes. Immutable.
 */
public final class HeadRules {
  private final List<Search> searches = new ArrayList<>();
  private final List<Relation> relations = new ArrayList<>();

  /** Looks from one side for the first child that matches each pattern in turn. */
  private record Search(PhrasePattern parent, boolean fromLeft, List<PhrasePattern> wanted) {}

  /** Names the arc to a dependent that stands before or after the head child, or on any side. */
  private record Relation(
      String name,
      PhrasePattern parent,
      PhrasePattern dependent,
      String side,
      PhrasePattern head) {}

  private HeadRules(LineReader lines) {
    for (String line = lines.next(); line != null; line = lines.next()) {
      String[] fields = line.strip().split("\\s+", -1);
      if (fields[0].equals("head") && fields.length > 3 && fields[2].matches("left|right")) {
        searches.add(
            new Search(
                PhrasePattern.parse(fields[1]),
                fields[2].equals("left"),
                Arrays.stream(fields).skip(3).map(PhrasePattern::parse).toList()));
      } else if (fields[0].equals("arc")
          && fields.length == 6
          && fields[4].matches("before|after|beside")) {
        relations.add(
            new Relation(
                fields[1],
                PhrasePattern.parse(fields[2]),
                PhrasePattern.parse(fields[3]),
                fields[4],
                PhrasePattern.parse(fields[5])));
      } else if (!line.isBlank() && !fields[0].startsWith("#")) {
        throw lines.error(
            "a rule is \"head PARENT left|right CHILD...\" or"
                + " \"arc NAME PARENT DEPENDENT before|after|beside HEAD\"");
      }
    }
    if (searches.isEmpty()) {
      throw new BadInputException(lines.name(), "holds no head rule");
    }
  }

  /** Returns the built-in rules: the Penn Treebank's for English, its Chinese kin's for Chinese. */
  public static Optional<HeadRules> forLanguage(String language) {
    String name = LanguageCode.primary(language) + ".rules";
    return Optional.ofNullable(HeadRules.class.getResourceAsStream(name))
        .map(in -> read(LineReader.open(in, name, null)));
  }

  /** Reads a file of rules, and closes it. */
  public static HeadRules read(LineReader lines) {
    try (lines) {
      return new HeadRules(lines);
    }
  }

  /** Adds dependencies to a sentence that has only constituents, and returns any other as it is. */
  public AnalyzedSentence complete(AnalyzedSentence sentence) {
    ConstituentTree tree = sentence.constituents();
    if (tree == null || sentence.dependencies() != null) {
      return sentence;
    }
    int[] heads = new int[sentence.size()];
    String[] names = new String[sentence.size()];
    int root = percolate(tree, sentence, heads, names).head();
    heads[root] = DependencyTree.NO_HEAD;
    names[root] = "root";
    return new AnalyzedSentence(
        sentence.words(), sentence.tags(), new DependencyTree(heads, List.of(names)), tree);
  }

  private Phrase percolate(
      ConstituentTree node, AnalyzedSentence sentence, int[] heads, String[] names) {
    List<Phrase> children = new ArrayList<>();
    for (int word = node.start(), next = 0; word < node.end(); ) {
      if (next < node.children().size() && node.children().get(next).start() == word) {
        ConstituentTree child = node.children().get(next++);
        children.add(percolate(child, sentence, heads, names));
        word = child.end();
      } else {
        String form = sentence.words().get(word).toLowerCase(Locale.ROOT);
        children.add(new Phrase(sentence.tag(word), word, form, sentence.tag(word)));
        word++;
      }
    }
    // Function tags, as in NP-SBJ, survive in trees that others' readers made.
    String label = node.label().replaceFirst("(?<=\\w)[-=].*", "");
    Phrase head = children.size() == 1 ? children.get(0) : headAmong(children, label);
    List<Relation> possible =
        relations.stream().filter(rule -> rule.parent().matchesParent(label, children)).toList();
    for (Phrase child : children) {
      if (child.head() != head.head()) {
        heads[child.head()] = head.head();
        names[child.head()] = relation(possible, child, head);
      }
    }
    return new Phrase(label, head.head(), head.word(), head.tag());
  }

  /** Where no rule finds a head, it is the first child that is more than punctuation. */
  private Phrase headAmong(List<Phrase> children, String parent) {
    for (Search search : searches) {
      if (search.parent().matchesParent(parent, children)) {
        for (PhrasePattern wanted : search.wanted()) {
          for (int i = 0; i < children.size(); i++) {
            Phrase child = children.get(search.fromLeft() ? i : children.size() - 1 - i);
            if (wanted.matches(child)) {
              return child;
            }
          }
        }
      }
    }
    return children.stream()
        .filter(child -> child.word().codePoints().anyMatch(Character::isLetterOrDigit))
        .findFirst()
        .orElse(children.get(0));
  }

  private static String relation(List<Relation> possible, Phrase dependent, Phrase head) {
    String excluded = dependent.head() < head.head() ? "after" : "before";
    for (Relation rule : possible) {
      if (!rule.side().equals(excluded)
          && rule.dependent().matches(dependent)
          && rule.head().matches(head)) {
        return rule.name();
      }
    }
    return "dep";
  }
}
