package org.metataxis.core.decode;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.text.Alignment;
import org.metataxis.language.pipeline.MaskedSentence;
import org.metataxis.language.terms.SentenceText;

/**
 * Links the words of a span that was kept as it is one to one. Search knows it as a single word.
 */
final class CopyLinks {
  private CopyLinks() {}

  /** Returns the links without those from a word of a copied span to the copies of the others. */
  static Alignment oneToOne(Alignment links, Step top, MaskedSentence source, List<String> target) {
    List<Step> terms =
        top.preorder().stream()
            .filter(
                step ->
                    step.kind() == StepKind.TERM
                        && step.source().length() > 1
                        && step.target().length() > 1)
            .toList();
    if (terms.isEmpty()) {
      return links;
    }
    SentenceText text = source.segment().located();
    List<String> written =
        text.places().stream()
            .map(place -> text.text().substring(place.start(), place.end()))
            .toList();
    @Nullable Span[] originals = new Span[target.size()];
    terms.forEach(term -> findOriginals(term, written, target, originals));
    Alignment.Builder kept = new Alignment.Builder();
    for (int link = 0; link < links.size(); link++) {
      Span original = originals[links.target(link)];
      int word = links.source(link);
      if (original == null || (original.start() <= word && word < original.end())) {
        kept.link(word, links.target(link));
      }
    }
    return kept.build();
  }

  /** Notes the source words that each target word of a term copies, if the term is a copy. */
  private static void findOriginals(
      Step term, List<String> source, List<String> target, @Nullable Span[] originals) {
    StringBuilder letters = new StringBuilder();
    IntArrayList owners = new IntArrayList();
    for (int word = term.source().start(); word < term.source().end(); word++) {
      letters.append(withoutSpace(source.get(word)));
      while (owners.size() < letters.length()) {
        owners.add(word);
      }
    }
    List<String> copies =
        target.subList(term.target().start(), term.target().end()).stream()
            .map(CopyLinks::withoutSpace)
            .toList();
    int at = copies.contains("") ? -1 : letters.indexOf(String.join("", copies));
    for (int copy = 0; at >= 0 && copy < copies.size(); copy++) {
      int end = at + copies.get(copy).length();
      originals[term.target().start() + copy] =
          new Span(owners.getInt(at), owners.getInt(end - 1) + 1);
      at = end;
    }
  }

  private static String withoutSpace(String word) {
    return word.replaceAll("[\\s\\h]", "");
  }
}
