package org.metataxis.language.markup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.language.spans.Protection;
import org.metataxis.language.spans.SpanKind;
import org.metataxis.language.terms.SentenceText;

class MarkupTransferTest {
  private static final Pattern PART = Pattern.compile("<[^>]*>|[^<]+");

  private static MarkedText parse(String tagged) {
    StringBuilder text = new StringBuilder();
    List<Mark> marks = new ArrayList<>();
    Deque<Integer> open = new ArrayDeque<>();
    for (String part : PART.matcher(tagged).results().map(MatchResult::group).toList()) {
      if (!part.startsWith("<")) {
        text.append(part);
      } else if (part.startsWith("</")) {
        int number = open.pop();
        Mark mark = marks.get(number);
        marks.set(
            number, new Mark(mark.start(), text.length(), mark.depth(), mark.opening(), part));
      } else {
        marks.add(new Mark(text.length(), text.length(), open.size(), part, ""));
        if (!part.endsWith("/>")) {
          open.push(marks.size() - 1);
        }
      }
    }
    return new MarkedText(text.toString(), marks, List.of());
  }

  private static String spell(MarkedText text) {
    StringBuilder tagged = new StringBuilder();
    Nesting.walk(
        text,
        new Nesting.Visitor() {
          @Override
          public void text(String words) {
            tagged.append(words);
          }

          @Override
          public void mark(int number, String covered, Runnable content) {
            tagged.append(text.marks().get(number).opening());
            content.run();
            tagged.append(text.marks().get(number).closing());
          }
        });
    return tagged.toString();
  }

  /** Carries marks to a translation in which each word comes from one source word, or none (-1). */
  private static MarkedText carry(MarkedText source, String target, int... origins) {
    SentenceText from = SentenceText.of(source.text(), List.of(source.text().split(" ")));
    SentenceText to = SentenceText.of(target, List.of(target.split(" ")));
    Alignment.Builder links = new Alignment.Builder();
    IntStream.range(0, origins.length)
        .filter(i -> origins[i] >= 0)
        .forEach(i -> links.link(origins[i], i));
    FeatureVector none = new FeatureVector(List.of(), new double[0]);
    Step top =
        new Step(
            StepKind.PHRASAL,
            "",
            new Span(0, from.words().size()),
            new Span(0, origins.length),
            none,
            0,
            List.of());
    MarkupTransfer carrier = new MarkupTransfer(source);
    carrier.translated(
        new Span(0, source.text().length()),
        () -> from,
        0,
        new TranslatedSentence(
            target,
            AnalyzedSentence.of(to.words()),
            to.places().stream().map(Span::start).toList(),
            0,
            none,
            links.build(),
            top));
    return new MarkedText(target, carrier.placed(), List.of());
  }

  @Test
  void tagsFollowTheirWordsThroughReordering() {
    MarkedText source = parse("we have <i>opened</i> <a>the <b>file</b></a>");
    assertThat(spell(carry(source, "wir haben die Datei geöffnet", 0, 1, 3, 4, 2)))
        .isEqualTo("wir haben <a>die <b>Datei</b></a> <i>geöffnet</i>");
  }

  @Test
  void aStrayLinkDoesNotStretchATagOverOtherWords() {
    MarkedText source = parse("<b>Insert</b> opens every dialog");
    assertThat(spell(carry(source, "Einfügen öffnet jeden Dialog zu", 0, 1, 2, 3, 0)))
        .isEqualTo("<b>Einfügen</b> öffnet jeden Dialog zu");
  }

  @Test
  void twoTagsWhoseWordsMergeShareTheWord() {
    assertThat(spell(carry(parse("<a>Tool</a> <b>bars</b>"), "Werkzeugleisten", 0)))
        .matches("<a>\\w+</a><b>\\w+</b>");
  }

  @Test
  void tagsFollowTheirWordsThroughAVeryLongSentence() {
    int[] swapped = IntStream.range(0, 1000).map(word -> word ^ 1).toArray();
    IntFunction<String> tagged = word -> "<t" + word + ">w" + word + "</t" + word + ">";
    String source =
        IntStream.range(0, 1000).mapToObj(tagged).collect(Collectors.joining(" ", "<a>", "</a>"));
    String target =
        Arrays.stream(swapped).mapToObj(word -> "w" + word).collect(Collectors.joining(" "));
    assertThat(spell(carry(parse(source), target, swapped)))
        .isEqualTo(
            Arrays.stream(swapped)
                .mapToObj(tagged)
                .collect(Collectors.joining(" ", "<a>", "</a>")));
  }

  @Test
  void aFootnoteMarkStaysWithItsWord() {
    assertThat(spell(carry(parse("red<n/> wine"), "vin rouge", 1, 0))).isEqualTo("vin rouge<n/>");
  }

  @Test
  void whateverTheLinksEachMarkLiesInItsParentAndApartFromItsSiblings() {
    Random random = new Random(7);
    for (int round = 0; round < 3000; round++) {
      MarkedText source = parse(randomSentence(random));
      int[] origins =
          random.ints(1 + random.nextInt(9), -1, source.text().split(" ").length).toArray();
      String target =
          IntStream.range(0, origins.length)
              .mapToObj(i -> "wort" + i)
              .collect(Collectors.joining(" "));
      MarkedText placed = carry(source, target, origins);

      // Spelling would shorten a mark that crosses another, and reading it back would show that.
      MarkedText read = parse(spell(placed));
      assertThat(read.text()).isEqualTo(target);
      assertThat(read.marks())
          .as("%s with links %s", spell(source), Arrays.toString(origins))
          .containsExactlyInAnyOrderElementsOf(placed.marks());
    }
  }

  private static String randomSentence(Random random) {
    StringBuilder tagged = new StringBuilder();
    Deque<String> open = new ArrayDeque<>();
    for (int word = random.nextInt(9); word >= 0; word--) {
      while (random.nextInt(3) == 0) {
        open.push("t" + tagged.length());
        tagged.append('<').append(open.peek()).append('>');
      }
      tagged.append("word").append(word);
      tagged.append(random.nextInt(6) == 0 ? "<p" + word + "/>" : "");
      while (!open.isEmpty() && (word == 0 || random.nextBoolean())) {
        tagged.append("</").append(open.pop()).append('>');
      }
      tagged.append(word == 0 ? "" : " ");
    }
    return tagged.toString();
  }

  @Test
  void noSentenceEndsInsideOfCode() {
    MarkedText text =
        new MarkedText(
            "Run a. B now. Stop.", List.of(), List.of(new Protection(4, 8, SpanKind.CUSTOM)));
    assertThat(text.sentences(all -> List.of(new Span(0, 6), new Span(7, 13), new Span(14, 19))))
        .containsExactly(new Span(0, 13), new Span(14, 19));
  }

  @Test
  void numberingTheCodesOfAMessageKeepsMarksOnTheirWords() {
    MarkedText agreed =
        Renumbering.agreed(
            List.of("%s fails.", "%d of %s."),
            parse("%s <b>scheitert</b>. <i>%2$s</i> hat %1$d."),
            List.of(new Span(0, 13), new Span(14, 28)));
    assertThat(spell(agreed)).isEqualTo("%1$s <b>scheitert</b>. <i>%3$s</i> hat %2$d.");
  }
}
