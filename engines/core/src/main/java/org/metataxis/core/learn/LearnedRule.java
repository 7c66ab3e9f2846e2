package org.metataxis.core.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.metataxis.base.storage.Vocabulary;
import org.metataxis.chassis.search.Rule;
import org.metataxis.core.result.NearMatch;
import org.metataxis.language.memory.KnownPair;
import org.metataxis.language.writing.casing.Recaser;
import org.metataxis.language.writing.casing.SourceCasing;

/**
 * What a derivation shows of a rule that was learned on the spot.
 *
 * @param text the rule in readable form
 * @param spellings for each target symbol, how it is written; null for a variable, and where the
 *     model knows better
 * @param match the near match of whose translation it keeps all or a part, if it does
 */
public record LearnedRule(
    String text, List<@Nullable String> spellings, @Nullable NearMatch match) {
  /**
   * Describes a frame.
   *
   * @param words those of the sentence
   */
  static LearnedRule of(Frame frame, List<String> words, Learner learner) {
    KnownPair example = frame.from().example();
    boolean keepsMatch =
        frame.isWhole()
            || (frame.from().overlap().similarity() >= Precedent.CLOSE
                && frame.positions().size() >= Precedent.TELLING_LENGTH);
    NearMatch match = keepsMatch ? frame.from().asMatch() : null;
    StringJoiner text =
        new StringJoiner(
            " ",
            match == null
                ? ""
                : match.percent() + "% like “" + match.source().replace("→", "->") + "”: ",
            "");
    for (int word = frame.span().start(), gap = 0; word < frame.span().end(); ) {
      boolean isGap = gap < frame.gaps().size() && frame.gaps().get(gap).start() == word;
      text.add(isGap ? "x" + (gap + 1) : Vocabulary.fold(words.get(word)));
      word = isGap ? frame.gaps().get(gap++).end() : word + 1;
    }
    text.add("→");
    List<@Nullable String> spellings = new ArrayList<>();
    for (int origin : frame.origins()) {
      text.add(
          Rule.isVariable(origin)
              ? "x" + (Rule.tail(origin) + 1)
              : example.targetKeys().get(origin));
      spellings.add(Rule.isVariable(origin) ? null : spelling(frame, origin, learner));
    }
    return new LearnedRule(text.toString(), spellings, match);
  }

  /**
   * The capital of a word that starts a sentence says nothing, and a known word needs its
   * neighbours to keep its case.
   */
  private static @Nullable String spelling(Frame frame, int word, Learner learner) {
    Precedent from = frame.from();
    List<String> words = from.example().targetWords();
    int place = Recaser.LINE_START;
    for (int before = 0; before < word; before++) {
      place = Recaser.placeAfter(words.get(before), place);
    }
    String written = words.get(word);
    boolean isNew = learner.lexicon().isNew(from.target()[word]);
    if (place == Recaser.INSIDE) {
      return isNew
              || (frame.positions().size() >= Precedent.TELLING_LENGTH
                  && !SourceCasing.isInCapitals(written))
          ? written
          : null;
    }
    if (!isNew) {
      return null;
    }
    String rest = written.substring(written.offsetByCodePoints(0, 1));
    boolean keeps = learner.capitalizesNewWords() || !rest.equals(rest.toLowerCase(Locale.ROOT));
    return keeps ? written : from.example().targetKeys().get(word);
  }
}
