package org.metataxis.benchmarks;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.model.SpanChart;
import org.metataxis.chassis.rules.StoredRuleLookup;
import org.metataxis.chassis.search.Node;
import org.metataxis.chassis.search.RuleList;
import org.metataxis.core.engine.Decoder;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.SearchOptions;
import org.metataxis.core.text.AnalyzedSentence;

/** Finds where the words of dev's references get lost: {@code Errors SHARED WORK PAGE}. */
public final class Errors {
  private static final List<String> SYSTEMS = List.of("dep2str", "cons2str");
  private static final int WIDE_BEAM = 1000;

  /** How far a word of the reference gets. */
  private enum Fate {
    UNSEEN("% of reference words that training never saw"),
    UNREACHABLE("% seen, but in no phrase tried for the sentence"),
    UNLISTED("% in such a phrase, but not in the 100 best"),
    OUTRANKED("% in the 100 best, but not in the best"),
    FOUND("% in the best translation");

    final String label;

    Fate(String label) {
      this.label = label;
    }
  }

  private Errors() {}

  /** Measures, and rewrites the page. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length != 3) {
      throw new IllegalArgumentException("usage: Errors SHARED WORK PAGE");
    }
    Systems systems = new Systems(new Talks(Path.of(arguments[0])), Path.of(arguments[1]));
    Map<String, String> cells = new LinkedHashMap<>();
    for (String name : SYSTEMS) {
      Map<String, Double> figures = fates(systems, name);
      figures.putAll(searchErrors(systems, systems.load(name)));
      figures.forEach(
          (label, value) -> cells.merge(label, Page.row(" | %.1f", value), String::concat));
    }
    List<String> rows = Page.table("on dev | `" + String.join("` | `", SYSTEMS) + "`");
    cells.forEach((label, values) -> rows.add(label + values));
    new Page(Path.of(arguments[2])).put("errors", rows);
  }

  private static Map<String, Double> fates(Systems systems, String name) throws IOException {
    PhraseTable phrases = PhraseTable.open(systems.directory(name));
    StoredRuleLookup lookup = phrases.lookup();
    Decoder decoder = systems.load(name).decoder(SearchOptions.defaults().withNbest(100));
    Iterator<List<String>> references = systems.talks().references("dev").iterator();
    List<Fate> fates = new ArrayList<>();
    for (AnalyzedSentence source : systems.talks().sources("dev")) {
      List<List<String>> lists =
          decoder.translate(source).stream()
              .map(one -> List.of(one.tokens().split(" ", -1)))
              .toList();
      IntSet offered = offered(phrases.chart(source, lookup));
      for (String word : references.next().get(0).split(" ", -1)) {
        int id = phrases.vocabularies().target().id(word);
        if (lists.stream().anyMatch(tokens -> tokens.contains(word))) {
          fates.add(lists.get(0).contains(word) ? Fate.FOUND : Fate.OUTRANKED);
        } else if (id == Vocabulary.UNKNOWN) {
          fates.add(Fate.UNSEEN);
        } else {
          fates.add(offered.contains(id) ? Fate.UNLISTED : Fate.UNREACHABLE);
        }
      }
    }
    Map<String, Double> shares = new LinkedHashMap<>();
    for (Fate fate : Fate.values()) {
      shares.put(fate.label, 100.0 * Collections.frequency(fates, fate) / fates.size());
    }
    return shares;
  }

  private static IntSet offered(SpanChart chart) {
    IntSet words = new IntOpenHashSet();
    for (int start = 0; start < chart.size(); start++) {
      for (int end = start + 1; end <= chart.size(); end++) {
        Node node = chart.find(start, end);
        if (node != null) {
          RuleList rules = node.edges().get(0).rules();
          IntStream.range(0, rules.size())
              .flatMap(rank -> Arrays.stream(rules.get(rank).target()))
              .forEach(words::add);
        }
      }
    }
    return words;
  }

  private static Map<String, Double> searchErrors(Systems systems, Model model) throws IOException {
    Decoded usual = systems.decode(model, SearchOptions.defaults(), "dev");
    Decoded wide = systems.decode(model, SearchOptions.defaults().withBeam(WIDE_BEAM), "dev");
    Map<String, Double> figures = new LinkedHashMap<>();
    figures.put(
        "% of sentences with a better score at a beam of " + WIDE_BEAM, usual.beatenBy(wide));
    figures.put(
        "BLEU that this beam gains", systems.bleu(wide, "dev") - systems.bleu(usual, "dev"));
    return figures;
  }
}
