package org.metataxis.core.export;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.corpus.Vocabularies;
import org.metataxis.chassis.rules.SymbolRole;
import org.metataxis.chassis.rules.TableSpec;
import org.metataxis.chassis.search.Rule;
import org.metataxis.core.text.Alignment;

/**
 * Spells the rules of one table as {@code source ||| target ||| scores ||| links}. For one thread.
 */
public final class RuleLines {
  private static final String SEPARATOR = " ||| ";
  private static final String HIERARCHICAL_GAP = "[X][X]";

  private final Vocabularies escaped;
  private final int columns;
  private final boolean hierarchical;
  private final Map<Float, String> scores = new HashMap<>();

  /**
   * Prepares to spell a table.
   *
   * @param hierarchical whether to write the rules as a grammar for Moses's chart decoder
   */
  public RuleLines(Vocabularies escaped, TableSpec spec, boolean hierarchical) {
    this.escaped = escaped;
    this.columns = spec.columns().size();
    this.hierarchical = hierarchical;
  }

  /** Returns the features of a line's scores, in their order. */
  public static List<String> features(TableSpec spec) {
    return List.copyOf(spec.initialWeights().keySet());
  }

  /** Returns a rule's line. A score is e to the feature's value, since Moses takes logarithms. */
  public String of(Rule rule) {
    StringJoiner source = new StringJoiner(" ");
    Arrays.stream(rule.source()).forEach(symbol -> source.add(sourceSymbol(symbol)));
    StringJoiner target = new StringJoiner(" ");
    Arrays.stream(rule.target()).forEach(symbol -> target.add(targetSymbol(symbol)));
    if (hierarchical) {
      source.add("[X]");
      target.add("[X]");
    }
    return source + SEPARATOR + target + SEPARATOR + scores(rule) + SEPARATOR + links(rule);
  }

  private String sourceSymbol(int symbol) {
    SymbolRole role = SymbolRole.of(symbol);
    int id = SymbolRole.id(symbol);
    if (role == SymbolRole.WORD) {
      return escaped.source().word(id);
    }
    if (role == SymbolRole.GAP && hierarchical) {
      return HIERARCHICAL_GAP;
    }
    Vocabulary names = role.namesWord() ? escaped.source() : escaped.labels();
    return "[" + role.name() + (id == Vocabulary.UNKNOWN ? "" : ":" + names.word(id)) + "]";
  }

  private String targetSymbol(int symbol) {
    if (!Rule.isVariable(symbol)) {
      return escaped.target().word(symbol);
    }
    return hierarchical ? HIERARCHICAL_GAP : "[" + (Rule.tail(symbol) + 1) + "]";
  }

  /**
   * After its columns a rule has its number of words, which is left out, and 1 if it is counted.
   */
  private String scores(Rule rule) {
    float[] values = rule.features().values();
    StringJoiner text = new StringJoiner(" ");
    for (int i = 0; i < values.length; i++) {
      if (i < columns || (i > columns && values[i] != 0)) {
        text.add(
            scores.computeIfAbsent(
                values[i], value -> String.format(Locale.ROOT, "%.6g", StrictMath.exp(value))));
      }
    }
    return text.toString();
  }

  /** Links count all symbols, and join variables as well as words. */
  private static String links(Rule rule) {
    IntArrayList words = new IntArrayList();
    IntArrayList variables = new IntArrayList();
    for (int i = 0; i < rule.source().length; i++) {
      SymbolRole role = SymbolRole.of(rule.source()[i]);
      if (role.isWord() || role.isVariable()) {
        (role.isWord() ? words : variables).add(i);
      }
    }
    Alignment.Builder links = new Alignment.Builder();
    for (int link : rule.links()) {
      links.link(words.getInt(Rule.linkSource(link)), Rule.linkTarget(link));
    }
    for (int j = 0; j < rule.target().length; j++) {
      if (Rule.isVariable(rule.target()[j])) {
        links.link(variables.getInt(Rule.tail(rule.target()[j])), j);
      }
    }
    return links.build().toString();
  }
}
