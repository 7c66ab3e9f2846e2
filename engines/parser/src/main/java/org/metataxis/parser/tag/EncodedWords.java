package org.metataxis.parser.tag;

import java.util.BitSet;
import java.util.List;
import org.metataxis.core.text.Scripts;
import org.metataxis.parser.learn.Clues;
import org.metataxis.parser.learn.Lexicon;

/** The words of a sentence as numbers. Any position outside the sentence gives 0. */
public final class EncodedWords {
  private static final int SUFFIX = 3;

  private final String[] folded;
  private final int[] forms;
  private final int[] shapes;
  private final int[] suffixes;
  private final int[] classes;
  private final BitSet marks = new BitSet();

  /** Encodes the words of a sentence. */
  public EncodedWords(List<String> words, Lexicon wordClasses) {
    folded = new String[words.size()];
    forms = new int[folded.length];
    shapes = new int[folded.length];
    suffixes = new int[folded.length];
    classes = new int[folded.length];
    for (int i = 0; i < folded.length; i++) {
      String word = Letters.fold(words.get(i));
      folded[i] = word;
      forms[i] = Clues.hash(word);
      shapes[i] = Letters.shape(words.get(i));
      int suffix = !word.isEmpty() && Scripts.isUnspaced(word.charAt(0)) ? 1 : SUFFIX;
      suffixes[i] = Clues.hash(word, Math.max(0, word.length() - suffix), word.length());
      classes[i] = wordClasses.get(forms[i]);
      marks.set(i, isMark(word));
    }
  }

  private static boolean isMark(String word) {
    for (int i = 0; i < word.length(); i++) {
      if (Character.isLetterOrDigit(word.codePointAt(i))) {
        return false;
      }
    }
    return true;
  }

  /** Returns the number of words. */
  public int size() {
    return forms.length;
  }

  String folded(int word) {
    return folded[word];
  }

  /** Returns the word in lower case. */
  public int form(int word) {
    return at(forms, word);
  }

  /** Returns the pattern of its capitals, digits and marks. */
  public int shape(int word) {
    return at(shapes, word);
  }

  /** Returns its ending. */
  public int suffix(int word) {
    return at(suffixes, word);
  }

  /** Returns the class of the words that occur where it does. */
  public int wordClass(int word) {
    return at(classes, word);
  }

  /** Tells whether it has neither letters nor digits. */
  public boolean isMark(int word) {
    return marks.get(word);
  }

  /** Returns an element of an array over the words, or 0 outside the sentence. */
  public static int at(int[] values, int word) {
    return word >= 0 && word < values.length ? values[word] : 0;
  }
}
