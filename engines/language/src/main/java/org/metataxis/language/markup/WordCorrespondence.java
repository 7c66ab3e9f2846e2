package org.metataxis.language.markup;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.language.terms.SentenceText;

/** What the links and the derivation say about which words of a translation render which. */
final class WordCorrespondence {
  /** Stray links mostly go to short function words, so a word is worth its letters, up to this. */
  private static final int FULL_WORD = 5;

  private static final double FOREIGN = -4;
  private static final double UNLINKED = -1;

  /** The worth of an unlinked word that a rule for the enclosed words brought. */
  private static final double DERIVED = 1;

  private static final Pattern PUNCTUATION = Pattern.compile("\\p{P}+");

  final List<Span> sourcePlaces;
  final List<Span> targetPlaces;
  private final List<String> sourceWords;
  private final List<String> targetWords;
  private final Alignment links;

  /** For each target word, the source words of the step that wrote it. */
  private final List<Span> origins;

  WordCorrespondence(SentenceText source, TranslatedSentence translation) {
    sourcePlaces = source.places();
    sourceWords = source.words();
    targetWords = translation.target().words();
    links = translation.alignment();
    targetPlaces = new ArrayList<>();
    for (int word = 0; word < targetWords.size(); word++) {
      int start = translation.offsets().get(word);
      targetPlaces.add(new Span(start, start + targetWords.get(word).length()));
    }
    Span[] written = new Span[targetWords.size()];
    Arrays.fill(written, new Span(0, sourceWords.size()));
    for (Step step : translation.derivation().preorder()) {
      Arrays.fill(written, step.target().start(), step.target().end(), step.source());
    }
    origins = List.of(written);
  }

  /** Takes a stretch of a sentence by itself, with offsets from its first word on either side. */
  private WordCorrespondence(WordCorrespondence whole, Stretches.Stretch stretch, Alignment links) {
    Span source = stretch.source();
    Span target = stretch.target();
    sourceWords = whole.sourceWords.subList(source.start(), source.end());
    targetWords = whole.targetWords.subList(target.start(), target.end());
    sourcePlaces = moved(whole.sourcePlaces, source, startOf(whole.sourcePlaces, source));
    targetPlaces = moved(whole.targetPlaces, target, startOf(whole.targetPlaces, target));
    origins = moved(whole.origins, target, source.start());
    this.links = links;
  }

  /**
   * A part of a sentence in which marks are placed by themselves.
   *
   * @param source its characters in the sentence
   * @param target those in the translation
   */
  record Part(Span source, Span target, WordCorrespondence words) {}

  /** Returns the sentence in parts, given the lengths of its two texts. Most have only one. */
  List<Part> parts(int sourceLength, int targetLength) {
    List<Stretches.Stretch> stretches = Stretches.of(links, sourceWords.size(), targetWords.size());
    if (stretches.size() == 1) {
      return List.of(new Part(new Span(0, sourceLength), new Span(0, targetLength), this));
    }
    List<Part> parts = new ArrayList<>();
    int link = 0;
    for (Stretches.Stretch stretch : stretches) {
      Alignment.Builder own = new Alignment.Builder();
      for (; link < links.size() && links.source(link) < stretch.source().end(); link++) {
        own.link(
            links.source(link) - stretch.source().start(),
            links.target(link) - stretch.target().start());
      }
      parts.add(
          new Part(
              characters(sourcePlaces, stretch.source(), sourceLength),
              characters(targetPlaces, stretch.target(), targetLength),
              new WordCorrespondence(this, stretch, own.build())));
    }
    return parts;
  }

  private static int startOf(List<Span> places, Span words) {
    return words.start() == 0 ? 0 : places.get(words.start()).start();
  }

  private static Span characters(List<Span> places, Span words, int length) {
    return new Span(
        startOf(places, words),
        words.end() == places.size() ? length : places.get(words.end() - 1).end());
  }

  private static List<Span> moved(List<Span> spans, Span which, int zero) {
    return spans.subList(which.start(), which.end()).stream()
        .map(span -> new Span(Math.max(0, span.start() - zero), Math.max(0, span.end() - zero)))
        .toList();
  }

  /** Returns the source words whose middle is in a stretch of characters. */
  BitSet wordsIn(Span stretch) {
    return words(
        place -> {
          int middle = (place.start() + place.end()) / 2;
          return stretch.start() <= middle && middle < stretch.end();
        });
  }

  /** Returns the source words that have a character in a stretch. */
  BitSet wordsTouching(Span stretch) {
    return words(place -> SpanIndex.overlap(place, stretch));
  }

  private BitSet words(Predicate<Span> test) {
    BitSet words = new BitSet();
    for (int word = 0; word < sourcePlaces.size(); word++) {
      words.set(word, test.test(sourcePlaces.get(word)));
    }
    return words;
  }

  /** Returns the target words that some of these source words are linked to. */
  BitSet linkedTo(BitSet words) {
    BitSet linked = new BitSet();
    for (int link = 0; link < links.size(); link++) {
      if (words.get(links.source(link))) {
        linked.set(links.target(link));
      }
    }
    return linked;
  }

  /** Returns what it is worth to put each target word into a tag that enclosed source words. */
  double[] worth(BitSet words) {
    int[] all = new int[targetWords.size()];
    int[] own = new int[targetWords.size()];
    for (int link = 0; link < links.size(); link++) {
      all[links.target(link)]++;
      own[links.target(link)] += words.get(links.source(link)) ? 1 : 0;
    }
    boolean punctuated =
        words.stream().mapToObj(sourceWords::get).anyMatch(WordCorrespondence::isMark);
    boolean everything =
        IntStream.range(0, sourceWords.size())
            .allMatch(word -> words.get(word) || isMark(sourceWords.get(word)));
    double[] worth = new double[all.length];
    for (int word = 0; word < worth.length; word++) {
      String written = targetWords.get(word);
      Span origin = origins.get(word);
      boolean derived = everything || words.nextClearBit(origin.start()) >= origin.end();
      if (own[word] == 0 && all[word] > 0) {
        worth[word] = FOREIGN;
      } else if (isMark(written) && !punctuated) {
        worth[word] = 0;
      } else if (own[word] == 0) {
        worth[word] = derived ? DERIVED : UNLINKED;
      } else {
        worth[word] = weight(written) * own[word] / all[word];
      }
    }
    return worth;
  }

  /** Returns how many links cross a line from a source offset to a target offset. */
  int crossings(int source, int target) {
    int crossing = 0;
    for (int link = 0; link < links.size(); link++) {
      boolean before = sourcePlaces.get(links.source(link)).start() < source;
      crossing += before == targetPlaces.get(links.target(link)).start() < target ? 0 : 1;
    }
    return crossing;
  }

  private static double weight(String word) {
    boolean dense =
        word.codePoints().anyMatch(c -> Character.isDigit(c) || Character.isIdeographic(c));
    return dense ? FULL_WORD : Math.min(word.length(), FULL_WORD);
  }

  private static boolean isMark(String word) {
    return PUNCTUATION.matcher(word).matches();
  }
}
