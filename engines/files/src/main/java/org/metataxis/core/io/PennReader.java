package org.metataxis.core.io;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.lines.Fields;
import org.metataxis.base.lines.LineReader;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.BadInputException;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.Limits;

/** Reads Penn Treebank brackets in any layout, without their traces and function tags. */
final class PennReader implements SentenceReader {

  private static final String ROOT = "ROOT";

  private final LineReader lines;
  private final List<String> words = new ArrayList<>();
  private final List<String> tags = new ArrayList<>();
  private String line = "";
  private int at;
  private long firstLine;

  /** A bracket that is not closed yet. */
  private static final class Open {
    final int start;
    final List<ConstituentTree> children = new ArrayList<>();
    String label = "";
    int items;
    boolean nested;

    Open(int start) {
      this.start = start;
    }
  }

  PennReader(LineReader lines) {
    this.lines = lines;
  }

  @Override
  public @Nullable AnalyzedSentence next() {
    String token = token();
    if (token == null) {
      return null;
    }
    if (!token.equals("(")) {
      throw lines.error(
          Fields.quote(token) + " is outside any tree; check that the brackets before it pair up");
    }
    firstLine = lines.lineNumber();
    words.clear();
    tags.clear();
    Deque<Open> open = new ArrayDeque<>();
    for (; token != null; token = token()) {
      if (token.equals("(")) {
        begin(open);
      } else if (!token.equals(")")) {
        addAtom(open.element(), token);
      } else {
        ConstituentTree tree = finish(open.pop(), open.isEmpty());
        if (open.isEmpty()) {
          return sentence(tree);
        }
        if (tree != null) {
          open.element().children.add(tree);
        }
      }
    }
    throw badTree("is never closed; add the missing ')', and write a word '(' as -LRB-");
  }

  private void begin(Deque<Open> open) {
    if (open.size() == Limits.DEPTH) {
      throw badTree("is nested deeper than " + Limits.DEPTH + "; look for a missing ')'");
    }
    if (!open.isEmpty()) {
      open.element().nested = true;
    }
    open.push(new Open(words.size()));
  }

  private void addAtom(Open node, String atom) {
    if (node.label.isEmpty() && !node.nested) {
      node.label = atom;
    } else if (!node.label.equals("-NONE-")) {
      node.items++;
      words.add(PennEscapes.word(atom));
      Limits.checkWords(words.size(), this::position);
      tags.add(AnalyzedSentence.NO_LABEL);
    }
  }

  /** Returns null for a tagged word and for a bracket without words. */
  private @Nullable ConstituentTree finish(Open node, boolean outermost) {
    if (words.size() == node.start) {
      if (!node.nested && !node.label.matches("|ROOT|TOP|-NONE-")) {
        throw lines.error(
            Fields.quote("(" + node.label + ")") + " has no word; write a word ')' as -RRB-");
      }
      return null;
    }
    if (node.items == 1 && !node.nested) {
      tags.set(node.start, PennEscapes.tag(node.label));
      return null;
    }
    String label = node.label.isEmpty() ? (outermost ? ROOT : "X") : category(node.label);
    return new ConstituentTree(label, node.start, words.size(), node.children);
  }

  private static String category(String label) {
    for (int i = 1; i < label.length() && label.charAt(0) != '-'; i++) {
      if (label.charAt(i) == '-' || label.charAt(i) == '=') {
        return label.substring(0, i);
      }
    }
    return label.equals("TOP") ? ROOT : label;
  }

  private AnalyzedSentence sentence(@Nullable ConstituentTree tree) {
    if (words.isEmpty()) {
      return AnalyzedSentence.of(words);
    }
    boolean tagged = Collections.frequency(tags, AnalyzedSentence.NO_LABEL) < tags.size();
    return new AnalyzedSentence(
        words,
        tagged ? tags : List.of(),
        null,
        tree != null ? tree : new ConstituentTree(ROOT, 0, words.size(), List.of()));
  }

  private @Nullable String token() {
    while (at == line.length() || Character.isWhitespace(line.charAt(at))) {
      if (at < line.length()) {
        at++;
      } else {
        String following = lines.next();
        if (following == null) {
          return null;
        }
        line = following;
        at = 0;
      }
    }
    int start = at++;
    if (isBracket(line.charAt(start))) {
      return line.charAt(start) == '(' ? "(" : ")";
    }
    while (at < line.length()
        && !isBracket(line.charAt(at))
        && !Character.isWhitespace(line.charAt(at))) {
      at++;
    }
    return line.substring(start, at);
  }

  private static boolean isBracket(char c) {
    return c == '(' || c == ')';
  }

  private BadInputException badTree(String cause) {
    return new BadInputException(lines.name(), firstLine, "the tree that starts here " + cause);
  }

  @Override
  public String position() {
    return lines.name() + ", line " + firstLine;
  }

  @Override
  public void close() {
    lines.close();
  }
}
