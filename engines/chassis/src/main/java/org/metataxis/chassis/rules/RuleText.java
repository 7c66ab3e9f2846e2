package org.metataxis.chassis.rules;

import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.search.Rule;

/** Spells rules for people, as in {@code [x1:世界杯] [x2:在] (x3:AD) 举行 → x1 was held x3 x2}. */
public record RuleText(Vocabularies vocabularies) {

  /** Spells a learned rule. */
  public String of(Rule rule) {
    return of(rule, "");
  }

  /** Spells a rule that may translate something outside the vocabulary, given as written. */
  public String of(Rule rule, String unknownSource) {
    StringBuilder text = new StringBuilder();
    appendSource(rule.source(), unknownSource, text);
    text.append(text.isEmpty() ? "→" : " →");
    int word = 0;
    for (int symbol : rule.target()) {
      text.append(' ');
      if (Rule.isVariable(symbol)) {
        text.append('x').append(Rule.tail(symbol) + 1);
      } else {
        text.append(
            rule.verbatim().isEmpty()
                ? vocabularies.target().word(symbol)
                : rule.verbatim().get(word++));
      }
    }
    return text.toString();
  }

  private void appendSource(int[] source, String unknownSource, StringBuilder text) {
    int variables = 0;
    SymbolRole previous = SymbolRole.OPEN;
    for (int symbol : source) {
      SymbolRole role = SymbolRole.of(symbol);
      if (previous != SymbolRole.OPEN && !role.clings()) {
        text.append(' ');
      }
      text.append(role.before);
      int id = SymbolRole.id(symbol);
      if (role.isVariable()) {
        text.append('x').append(++variables).append(id == Vocabulary.UNKNOWN ? "" : ":");
      }
      if (id != Vocabulary.UNKNOWN) {
        text.append((role.namesWord() ? vocabularies.source() : vocabularies.labels()).word(id));
      } else if (role.isWord()) {
        text.append(unknownSource);
      }
      text.append(role.after);
      previous = role;
    }
  }
}
