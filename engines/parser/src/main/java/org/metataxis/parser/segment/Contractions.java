package org.metataxis.parser.segment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.metataxis.core.result.Span;
import org.metataxis.parser.learn.Classifier;
import org.metataxis.parser.learn.Clues;
import org.metataxis.parser.learn.Decider;
import org.metataxis.parser.learn.Perceptron;
import org.metataxis.parser.learn.TableInput;
import org.metataxis.parser.learn.TableOutput;
import org.metataxis.parser.result.ParsedSentence;
import org.metataxis.parser.result.ParsedWord;
import org.metataxis.parser.tag.Letters;

/**
 * Expands the tokens whose words cannot be cut out of them, such as "zum" for "zu dem". For a token
 * that is a contraction only sometimes, as French "des" is, the context decides. Immutable.
 */
public final class Contractions {
  private static final int MOST_READINGS = 4;

  /** For a token in lower case, its readings. A reading is words in lower case, between tabs. */
  private final Map<String, List<String>> readings;

  private final Classifier classifier;

  private Contractions(Map<String, List<String>> readings, Classifier classifier) {
    this.readings = readings;
    this.classifier = classifier;
  }

  /** Collects the contractions of a treebank, and learns in which contexts to expand them. */
  public static Contractions train(List<ParsedSentence> sentences, int epochs) {
    Map<String, List<String>> readings = new TreeMap<>();
    for (ParsedSentence sentence : sentences) {
      readingsIn(sentence)
          .forEach(
              (place, reading) -> {
                List<String> known =
                    readings.computeIfAbsent(
                        key(sentence.text().substring(place.start(), place.end())),
                        token -> new ArrayList<>());
                if (!known.contains(reading) && known.size() < MOST_READINGS) {
                  known.add(reading);
                }
              });
    }
    return new Contractions(
        readings,
        Perceptron.train(
            MOST_READINGS + 1,
            readings.isEmpty() ? List.of() : sentences,
            epochs,
            (sentence, judge) -> {
              Map<Span, String> right = readingsIn(sentence);
              List<UntaggedWord> pieces = UntaggedWord.of(sentence);
              for (int i = 0; i < pieces.size(); i++) {
                List<String> known = readings.get(key(pieces.get(i).form()));
                if (known != null) {
                  judge.decide(
                      describe(pieces, i),
                      1 + known.indexOf(right.getOrDefault(pieces.get(i).place(), "")));
                }
              }
            }));
  }

  private static Map<Span, String> readingsIn(ParsedSentence sentence) {
    Map<Span, String> found = new LinkedHashMap<>();
    List<ParsedWord> words = sentence.words();
    for (int first = 0; first < words.size(); first = sentence.tokenEnd(first)) {
      int end = sentence.tokenEnd(first);
      if (end > first + 1 && words.get(first).place().equals(words.get(first + 1).place())) {
        found.put(
            words.get(first).place(),
            key(
                words.subList(first, end).stream()
                    .map(ParsedWord::form)
                    .collect(Collectors.joining("\t"))));
      }
    }
    return found;
  }

  private static String key(String text) {
    return text.toLowerCase(Locale.ROOT).replace('’', '\'');
  }

  /** Reads what {@link #write} wrote. */
  public static Contractions read(TableInput in) {
    Map<String, List<String>> readings = new TreeMap<>();
    in.texts().forEach(token -> readings.put(token, in.texts()));
    return new Contractions(readings, Classifier.read(in));
  }

  /** Stores the contractions. */
  public void write(TableOutput out) {
    out.texts(List.copyOf(readings.keySet()));
    readings.values().forEach(out::texts);
    classifier.write(out);
  }

  /**
   * Returns the words with each contraction expanded. The words of a contraction share its place in
   * the text.
   */
  public List<UntaggedWord> expand(List<UntaggedWord> pieces) {
    if (readings.isEmpty()) {
      return pieces;
    }
    List<UntaggedWord> words = new ArrayList<>();
    for (int i = 0; i < pieces.size(); i++) {
      UntaggedWord piece = pieces.get(i);
      List<String> known = readings.getOrDefault(key(piece.form()), List.of());
      int choice = known.isEmpty() ? 0 : classifier.decide(describe(pieces, i), Decider.UNKNOWN);
      if (choice == 0 || choice > known.size()) {
        words.add(piece);
        continue;
      }
      String[] forms = known.get(choice - 1).split("\t", -1);
      if (Character.isUpperCase(piece.form().charAt(0))) {
        forms[0] = Character.toUpperCase(forms[0].charAt(0)) + forms[0].substring(1);
      }
      for (int part = 0; part < forms.length; part++) {
        words.add(new UntaggedWord(forms[part], piece.place(), part > 0 || piece.joined()));
      }
    }
    return words;
  }

  private static Clues describe(List<UntaggedWord> pieces, int index) {
    int token = Clues.hash(key(pieces.get(index).form()));
    Clues clues = new Clues();
    clues.add(0);
    for (int at = index - 2; at <= index + 2; at++) {
      String word = at >= 0 && at < pieces.size() ? pieces.get(at).form() : "";
      clues.add(token, Clues.hash(key(word)));
      clues.add(token, Clues.hash(word, Math.max(0, word.length() - 2), word.length()));
      clues.add(token, Letters.shape(word));
    }
    return clues;
  }
}
