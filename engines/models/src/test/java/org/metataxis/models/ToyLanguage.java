package org.metataxis.models;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;
import org.metataxis.core.text.SentencePair;

/**
 * Makes seeded sentence pairs of a tiny language pair, with both kinds of tree. The target moves
 * prepositional phrases behind the verb phrase and adds unaligned articles, and a few words have
 * two translations.
 */
public final class ToyLanguage {
  private final Random random;

  /** A word with its translation, or with none on one side. */
  private static final class Word {
    private final String source;
    private final String target;
    private final String tag;
    private Word head;

    Word(String source, String target, String tag) {
      this.source = source;
      this.target = target;
      this.tag = tag;
    }
  }

  /** A constituent: its head, its words in both orders, and its parts. */
  private record Phrase(
      String label, Word head, List<Word> source, List<Word> target, List<Phrase> parts) {}

  /** Creates a generator. */
  public ToyLanguage(long seed) {
    random = new Random(seed);
  }

  /** Returns the next pairs. */
  public List<SentencePair> pairs(int count) {
    return Stream.generate(this::next).limit(count).toList();
  }

  private SentencePair next() {
    Phrase verb = word("VV", "v", 4);
    if (random.nextBoolean()) {
      verb = join("VP", verb, nounPhrase(), true, false);
    }
    if (random.nextInt(3) == 0) {
      verb =
          join("VP", join("PP", word("P", "p", 2), nounPhrase(), true, false), verb, false, true);
    }
    Phrase sentence = join("IP", nounPhrase(), verb, false, false);
    Alignment.Builder links = new Alignment.Builder();
    sentence.source.forEach(
        word -> links.link(sentence.source.indexOf(word), sentence.target.indexOf(word)));
    return new SentencePair(
        side(sentence.source, word -> word.source, constituents(sentence, 0)),
        side(sentence.target, word -> word.target, null),
        links.build());
  }

  private Phrase nounPhrase() {
    Phrase noun = word("NN", "n", 8);
    if (random.nextInt(3) == 0) {
      noun = join("NP", word("JJ", "a", 3), noun, false, false);
    }
    if (random.nextInt(4) == 0) {
      noun =
          join(
              "NP",
              new Phrase("", new Word("", "the", "DT"), List.of(), List.of(), List.of()),
              noun,
              false,
              false);
    }
    return noun;
  }

  private Phrase word(String tag, String prefix, int types) {
    int type = random.nextInt(types);
    Word word =
        new Word(
            "s" + prefix + type,
            "t" + prefix + type + (type == 0 && random.nextInt(3) == 0 ? "b" : ""),
            tag);
    return new Phrase("", word, List.of(word), List.of(word), List.of());
  }

  private static Phrase join(
      String label, Phrase left, Phrase right, boolean headFirst, boolean inverted) {
    Word head = headFirst ? left.head : right.head;
    (headFirst ? right : left).head.head = head;
    List<Word> first = left.source.isEmpty() ? List.of(left.head) : left.target;
    return new Phrase(
        label,
        head,
        concat(left.source, right.source),
        inverted ? concat(right.target, first) : concat(first, right.target),
        List.of(left, right));
  }

  private static List<Word> concat(List<Word> a, List<Word> b) {
    return Stream.concat(a.stream(), b.stream()).toList();
  }

  private static ConstituentTree constituents(Phrase phrase, int start) {
    List<ConstituentTree> children = new ArrayList<>();
    int next = start;
    for (Phrase part : phrase.parts) {
      if (!part.label.isEmpty()) {
        children.add(constituents(part, next));
      }
      next += part.source.size();
    }
    return new ConstituentTree(phrase.label, start, next, children);
  }

  private static AnalyzedSentence side(
      List<Word> words, Function<Word, String> form, ConstituentTree constituents) {
    List<String> tags = words.stream().map(word -> word.tag).toList();
    int[] heads =
        words.stream()
            .mapToInt(word -> word.head == null ? DependencyTree.NO_HEAD : words.indexOf(word.head))
            .toArray();
    return new AnalyzedSentence(
        words.stream().map(form).toList(), tags, new DependencyTree(heads, tags), constituents);
  }
}
