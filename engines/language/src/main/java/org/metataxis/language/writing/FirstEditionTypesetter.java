package org.metataxis.language.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.metataxis.core.text.Alignment;
import org.metataxis.language.pipeline.MaskedSentence;
import org.metataxis.language.writing.casing.Recaser;
import org.metataxis.language.writing.spacing.Detokenizer;

/** Writes as model format 1 does: case by the words alone, and spaces by the language's rules. */
final class FirstEditionTypesetter implements Typesetter {
  private final Recaser recaser;
  private final Detokenizer rules;

  FirstEditionTypesetter(Recaser recaser, Detokenizer rules) {
    this.recaser = recaser;
    this.rules = rules;
  }

  /** A term goes to the rules as one token, so that it keeps the spacing it was given. */
  @Override
  public Result write(List<Word> words, MaskedSentence source, Alignment links) {
    List<String> cased =
        recaser.recase(
            words.stream().mapToInt(Word::id).toArray(), words.stream().map(Word::text).toList());
    List<String> pieces = new ArrayList<>();
    int[] pieceOf = new int[cased.size()];
    int[] within = new int[cased.size()];
    for (int i = 0; i < cased.size(); i++) {
      String gap = words.get(i).gap();
      String before = gap == null ? "" : pieces.remove(pieces.size() - 1) + gap;
      pieceOf[i] = pieces.size();
      within[i] = before.length();
      pieces.add(before + cased.get(i));
    }
    Detokenizer.Joined joined = rules.join(pieces);
    return new Result(
        cased,
        new SourceLayout.Written(
            joined.text(),
            IntStream.range(0, cased.size())
                .mapToObj(i -> joined.starts().getInt(pieceOf[i]) + within[i])
                .toList()));
  }
}
