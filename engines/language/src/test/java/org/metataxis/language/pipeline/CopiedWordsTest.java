package org.metataxis.language.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.metataxis.language.spans.SpanFinder;
import org.metataxis.language.spans.SpanKind;

/** Search moves and copies slots, so a name that lies in one slot cannot be torn or shortened. */
class CopiedWordsTest {
  private static final List<String> ALPHABETS =
      List.of("abcdefghiklmnoprstuvwzéüöñçåłžễ", "абвгдежзиклмнопрстуйё", "αβγδεζηθικλμνοπρστάέό");

  private final Random random = new Random(11);

  private String part(String alphabet) {
    String letters =
        random
            .ints(4 + random.nextInt(5), 0, alphabet.length())
            .mapToObj(at -> alphabet.substring(at, at + 1))
            .collect(Collectors.joining());
    return letters.substring(0, 1).toUpperCase(Locale.ROOT) + letters.substring(1);
  }

  private String letters(int first, int last) {
    return random
        .ints(2 + random.nextInt(5), first, last + 1)
        .mapToObj(Character::toString)
        .collect(Collectors.joining());
  }

  private String name() {
    String alphabet = ALPHABETS.get(random.nextInt(ALPHABETS.size()));
    return switch (random.nextInt(8)) {
      case 0 -> part(alphabet) + "-" + part(alphabet);
      case 1 -> "O’" + part(ALPHABETS.get(0)) + "-" + part(ALPHABETS.get(0));
      case 2 -> (part(alphabet) + "@" + part(alphabet) + ".com").toLowerCase(Locale.ROOT);
      case 3 -> letters(0x4e00, 0x6000);
      case 4 -> letters(0x30a1, 0x30f6);
      case 5 -> letters(0xe01, 0xe2e);
      case 6 -> letters(0xac00, 0xd000) + "-" + letters(0xac00, 0xd000);
      default -> letters(0x5d0, 0x5ea) + "-" + letters(0x5d0, 0x5ea);
    };
  }

  private static List<String> slots(String language, String sentence) {
    TextRules rules = TextRules.of(language, new SpanFinder(Set.of(SpanKind.values()), List.of()));
    Segment words = Analysis.ofWords(rules).apply(Segment.of(sentence, "the sentence"));
    MaskedSentence masked =
        MaskedSentence.of(words.withKept(rules.edition().unknownCompounds(words)), rules, "de");
    return IntStream.range(0, masked.size())
        .mapToObj(masked::place)
        .map(place -> sentence.substring(place.start(), place.end()))
        .toList();
  }

  @Test
  void anUnknownNameIsOneSlotInEveryScriptAndNormalForm() {
    for (int round = 0; round < 300; round++) {
      String name =
          Normalizer.normalize(name(), round % 2 == 0 ? Normalizer.Form.NFC : Normalizer.Form.NFD);
      assertThat(slots("en", "Ask " + name + " now.")).containsExactly("Ask", name, "now", ".");
    }
  }

  @Test
  void whatBelongsToTheLanguageStaysOutsideTheName() {
    assertThat(slots("en", "Connor-Walsh’s")).containsExactly("Connor-Walsh", "’s");
    assertThat(slots("zh", "我们喜欢中文")).hasSizeGreaterThan(1);
  }
}
