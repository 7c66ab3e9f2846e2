package org.metataxis.parser.treebank;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.metataxis.core.result.Span;
import org.metataxis.core.text.Scripts;
import org.metataxis.parser.result.ParsedSentence;
import org.metataxis.parser.result.ParsedWord;
import org.metataxis.parser.result.ParserScore;

/**
 * Compares two analyses of one text as the CoNLL 2018 shared task does (Zeman et al. 2018, section
 * 3). Places count characters without white space. Words are aligned by their places, and around
 * multiword tokens by the longest common subsequence of their forms.
 */
public final class SharedTaskScore {
  /** A word of the whole text, with the place of its token and its head's position in the text. */
  private record Word(ParsedWord own, Span token, boolean inMultiword, int head) {}

  private record Text(Set<Span> sentences, Set<Span> tokens, List<Word> words) {}

  private final List<Word> gold;
  private final List<Word> found;

  /** For each word that was found, the position of its gold word, or -1. */
  private final int[] partners;

  private SharedTaskScore(List<Word> gold, List<Word> found) {
    this.gold = gold;
    this.found = found;
    this.partners = new int[found.size()];
    Arrays.fill(partners, -1);
    align();
  }

  /** Scores an analysis. */
  public static ParserScore of(List<ParsedSentence> gold, List<ParsedSentence> found) {
    Text right = flatten(gold);
    Text own = flatten(found);
    SharedTaskScore words = new SharedTaskScore(right.words, own.words);
    return new ParserScore(
        overlap(right.sentences, own.sentences),
        overlap(right.tokens, own.tokens),
        words.agreeing((a, b) -> true),
        words.agreeing((a, b) -> a.own.upos().equals(b.own.upos())),
        words.agreeing((a, b) -> a.own.xpos().equals(b.own.xpos())),
        words.agreeing(words::sameHead),
        words.agreeing((a, b) -> words.sameHead(a, b) && universal(a).equals(universal(b))));
  }

  private static Text flatten(List<ParsedSentence> sentences) {
    Text text = new Text(new HashSet<>(), new HashSet<>(), new ArrayList<>());
    int at = 0;
    for (ParsedSentence sentence : sentences) {
      int start = at;
      int before = text.words.size();
      for (int first = 0; first < sentence.words().size(); first = sentence.tokenEnd(first)) {
        List<ParsedWord> words = sentence.words().subList(first, sentence.tokenEnd(first));
        String written =
            sentence
                .text()
                .substring(words.get(0).place().start(), words.get(words.size() - 1).place().end());
        Span token =
            new Span(at, at + (int) written.chars().filter(c -> !Scripts.isSpace(c)).count());
        text.tokens.add(token);
        words.forEach(
            word ->
                text.words.add(
                    new Word(
                        word,
                        token,
                        words.size() > 1,
                        word.head() < 0 ? -1 : before + word.head())));
        at = token.end();
      }
      text.sentences.add(new Span(start, at));
    }
    return text;
  }

  private void align() {
    int g = 0;
    int f = 0;
    while (g < gold.size() && f < found.size()) {
      Word right = gold.get(g);
      Word own = found.get(f);
      if (!right.inMultiword && !own.inMultiword) {
        if (right.token.equals(own.token)) {
          partners[f++] = g++;
        } else if (right.token.start() <= own.token.start()) {
          g++;
        } else {
          f++;
        }
        continue;
      }
      int end = (right.inMultiword ? right : own).token.end();
      f += !own.inMultiword && own.token.start() < right.token.start() ? 1 : 0;
      g += !right.inMultiword && right.token.start() < own.token.start() ? 1 : 0;
      int firstGold = g;
      int firstFound = f;
      while (isWithin(gold, g, end) || isWithin(found, f, end)) {
        boolean goldNext =
            g < gold.size()
                && (f == found.size() || gold.get(g).token.start() <= found.get(f).token.start());
        Word taken = goldNext ? gold.get(g++) : found.get(f++);
        end = taken.inMultiword ? Math.max(end, taken.token.end()) : end;
      }
      alignByForms(new Span(firstGold, g), new Span(firstFound, f));
    }
  }

  private static boolean isWithin(List<Word> words, int index, int end) {
    if (index >= words.size()) {
      return false;
    }
    Word word = words.get(index);
    return word.inMultiword ? word.token.start() < end : word.token.end() <= end;
  }

  private void alignByForms(Span right, Span own) {
    int[][] common = new int[right.length() + 1][own.length() + 1];
    for (int g = right.length() - 1; g >= 0; g--) {
      for (int f = own.length() - 1; f >= 0; f--) {
        common[g][f] =
            sameForm(right.start() + g, own.start() + f)
                ? common[g + 1][f + 1] + 1
                : Math.max(common[g + 1][f], common[g][f + 1]);
      }
    }
    int g = 0;
    int f = 0;
    while (g < right.length() && f < own.length()) {
      if (sameForm(right.start() + g, own.start() + f)) {
        partners[own.start() + f++] = right.start() + g++;
      } else if (common[g][f] == common[g + 1][f]) {
        g++;
      } else {
        f++;
      }
    }
  }

  private boolean sameForm(int right, int own) {
    return gold.get(right).own.form().equalsIgnoreCase(found.get(own).own.form());
  }

  private boolean sameHead(Word right, Word own) {
    return own.head < 0 ? right.head < 0 : right.head >= 0 && partners[own.head] == right.head;
  }

  private static String universal(Word word) {
    return word.own.relation().split(":", 2)[0];
  }

  private double agreeing(BiPredicate<Word, Word> agree) {
    long count =
        IntStream.range(0, partners.length)
            .filter(f -> partners[f] >= 0 && agree.test(gold.get(partners[f]), found.get(f)))
            .count();
    return 200.0 * count / (gold.size() + found.size());
  }

  private static double overlap(Set<Span> right, Set<Span> own) {
    return 200.0 * own.stream().filter(right::contains).count() / (right.size() + own.size());
  }
}
