package org.metataxis.files.pairing;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.core.surface.Tokenizer;
import org.metataxis.language.markup.Mark;
import org.metataxis.language.markup.MarkedText;
import org.metataxis.language.pipeline.Segment;
import org.metataxis.language.reading.sentences.SentenceSplitter;

/** Cuts the blocks of one language into sentences, and those into clues. */
final class PassageReader {
  /** A word's first letters stand for all its forms. */
  private static final int STEM = 5;

  private static final int LETTERS_PER_IDEOGRAPH = 3;
  private static final Pattern TAG_NAME = Pattern.compile("^<[\\w:.-]+|^[*_~`\\[!]+");
  private static final Pattern LINKED_FILE = Pattern.compile("[\\w-]++\\.[a-z]{2,4}+(?=[\"'#?)])");
  private static final Pattern SPACES = Pattern.compile("[\\s\\p{Cntrl}" + Mark.OBJECT + "]+");

  private final SentenceSplitter splitter;
  private final Tokenizer tokenizer;
  private final Vocabulary numbers;

  /**
   * Prepares to read.
   *
   * @param numbers shared by both languages, so that a clue which is spelled alike has one number
   */
  PassageReader(String language, Vocabulary numbers) {
    splitter = new SentenceSplitter(language);
    tokenizer = Tokenizer.forLanguage(language);
    this.numbers = numbers;
  }

  List<Passage> read(List<TextBlock> blocks) {
    List<Passage> passages = new ArrayList<>();
    for (TextBlock block : blocks) {
      List<Passage> sentences =
          block.text().sentences(splitter::split).stream()
              .map(span -> sentence(block.text().slice(span), block.kind()))
              .filter(sentence -> !sentence.text().isEmpty())
              .toList();
      if (!sentences.isEmpty()) {
        passages.add(Passage.of(sentences));
      }
    }
    return passages;
  }

  private Passage sentence(MarkedText marked, String kind) {
    String text = SPACES.matcher(Segment.of(marked.text(), "").unwrapped()).replaceAll(" ").strip();
    List<String> clues = new ArrayList<>(List.of("block " + kind));
    tokenizer.tokenize(text).forEach(word -> clues.add(stem(word)));
    for (Mark mark : marked.marks()) {
      TAG_NAME.matcher(mark.opening()).results().forEach(name -> clues.add("tag " + name.group()));
      LINKED_FILE
          .matcher(mark.opening() + mark.closing())
          .results()
          .forEach(file -> clues.add("link " + file.group()));
    }
    return new Passage(
        text,
        text.codePoints().map(c -> Character.isIdeographic(c) ? LETTERS_PER_IDEOGRAPH : 1).sum(),
        clues.stream().mapToInt(numbers::add).sorted().distinct().toArray(),
        List.of());
  }

  /** Full-width digits and marks become the usual ones, and a word with a digit stays whole. */
  private static String stem(String word) {
    String plain = Normalizer.normalize(word, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
    return plain.length() <= STEM || plain.chars().anyMatch(Character::isDigit)
        ? plain
        : plain.substring(0, STEM);
  }
}
