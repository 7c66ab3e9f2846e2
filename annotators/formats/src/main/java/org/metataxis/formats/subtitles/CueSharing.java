package org.metataxis.formats.subtitles;

import com.ibm.icu.text.BreakIterator;
import com.ibm.icu.util.ULocale;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.metataxis.core.text.Scripts;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.PieceRole;

/**
 * Shares a translation out among the cues of its source, in proportion to their lengths, so that
 * each can be read in its time. A tag that reaches over a cut is closed, and opened again.
 */
final class CueSharing {
  /** How many characters nearer a cut counts if it follows punctuation. */
  private static final int PAUSE = 10;

  private CueSharing() {}

  /** A word with its tags, and with the space after it. */
  private record Word(List<Piece> pieces) {
    String text() {
      return pieces.stream().filter(Piece::isText).map(Piece::data).collect(Collectors.joining());
    }
  }

  /**
   * Returns the lines of each cue. If there are fewer words than cues, the last is repeated.
   *
   * @param lengths those of each cue's lines in the source
   */
  static List<List<List<Piece>>> share(List<Piece> translation, List<List<Integer>> lengths) {
    List<Integer> totals =
        lengths.stream().map(lines -> lines.stream().mapToInt(n -> n).sum()).toList();
    List<List<Word>> parts = cut(words(translation), totals);
    List<List<List<Piece>>> cues = new ArrayList<>();
    List<Piece> open = new ArrayList<>();
    for (int cue = 0; cue < parts.size(); cue++) {
      List<List<Piece>> lines = new ArrayList<>();
      for (List<Word> line : cut(parts.get(cue), lengths.get(cue))) {
        List<Piece> pieces = new ArrayList<>(lines.isEmpty() ? open : List.of());
        line.forEach(word -> word.pieces().forEach(piece -> add(piece, pieces, open)));
        lines.add(trimmed(pieces));
      }
      for (int level = open.size() - 1; level >= 0; level--) {
        lines
            .get(lines.size() - 1)
            .add(Piece.tag(PieceRole.CLOSE, "</" + open.get(level).detail() + ">", ""));
      }
      cues.add(lines);
    }
    while (cues.size() < lengths.size()) {
      cues.add(cues.get(cues.size() - 1));
    }
    return cues;
  }

  private static void add(Piece piece, List<Piece> line, List<Piece> open) {
    line.add(piece);
    if (piece.role() == PieceRole.OPEN) {
      open.add(piece);
    } else if (piece.role() == PieceRole.CLOSE
        && !open.isEmpty()
        && open.get(open.size() - 1).detail().equals(piece.detail())) {
      open.remove(open.size() - 1);
    }
  }

  private static List<Piece> trimmed(List<Piece> line) {
    for (int last = line.size() - 1; last >= 0; last--) {
      if (line.get(last).isText()) {
        line.set(last, Piece.text(line.get(last).data().stripTrailing()));
        break;
      }
    }
    return line;
  }

  /** Cuts after spaces, and where a script without them allows a line to break. */
  private static List<Word> words(List<Piece> translation) {
    String text = new Word(translation).text();
    BreakIterator breaks = BreakIterator.getLineInstance(ULocale.ROOT);
    breaks.setText(text);
    List<Word> words = new ArrayList<>(List.of(new Word(new ArrayList<>())));
    int at = 0;
    int cut = 0;
    for (Piece piece : translation) {
      for (String part :
          piece.isText() ? piece.data().split("", -1) : new String[] {piece.data()}) {
        boolean mayCut = piece.isText() ? !part.isEmpty() : piece.role() == PieceRole.OPEN;
        if (mayCut
            && at > cut
            && at < text.length()
            && breaks.isBoundary(at)
            && (text.charAt(at - 1) == ' ' || Scripts.isUnspaced(text.codePointBefore(at)))) {
          words.add(new Word(new ArrayList<>()));
          cut = at;
        }
        if (!part.isEmpty()) {
          words.get(words.size() - 1).pieces().add(piece.isText() ? Piece.text(part) : piece);
          at += piece.isText() ? part.length() : 0;
        }
      }
    }
    return words;
  }

  /** Returns a part for each weight, as far as the words suffice. */
  private static List<List<Word>> cut(List<Word> words, List<Integer> weights) {
    int count = Math.min(words.size(), weights.size());
    int[] reach = new int[words.size() + 1];
    for (int word = 0; word < words.size(); word++) {
      reach[word + 1] = reach[word] + words.get(word).text().length();
    }
    double scale = reach[words.size()] / Math.max(1.0, weights.stream().mapToInt(n -> n).sum());
    List<List<Word>> parts = new ArrayList<>();
    int first = 0;
    int weight = 0;
    for (int part = 1; part < count; part++) {
      weight += weights.get(part - 1);
      double ideal = weight * scale;
      int end =
          IntStream.rangeClosed(first + 1, words.size() - (count - part))
              .boxed()
              .min(
                  Comparator.comparingDouble(
                      next ->
                          Math.abs(reach[next] - ideal)
                              - (pauses(words.get(next - 1)) ? PAUSE : 0)))
              .orElseThrow();
      parts.add(words.subList(first, end));
      first = end;
    }
    parts.add(words.subList(first, words.size()));
    return parts;
  }

  private static boolean pauses(Word word) {
    return word.text().matches("(?s).*[,;:.!?，、。！？]\\s*");
  }
}
