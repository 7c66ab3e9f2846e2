package org.metataxis.language.spans;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SpanFinderTest {
  private static final SpanFinder ALL = new SpanFinder(EnumSet.allOf(SpanKind.class), List.of());

  private static String found(SpanFinder finder, String text) {
    return finder.find(text, List.of()).stream()
        .map(span -> span.kind().label() + " " + text.substring(span.start(), span.end()))
        .collect(Collectors.joining("; "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '¬',
      textBlock =
          """
      Read %-10.*s, %(name)s and %<PRIu64>.  ¦ printf %-10.*s; printf %(name)s; printf %<PRIu64>
      It is %.1f%% full: %m                  ¦ printf %.1f; printf %%; printf %m
      Hi {0,number,#.##}, {} and {{ a.b }}   ¦ placeholder {0,number,#.##}; placeholder {}; placeholder {{ a.b }}
      Set ${A:-x}, $HOME, $(CC) or %PATH%.   ¦ placeholder ${A:-x}; placeholder $HOME; placeholder $(CC); placeholder %PATH%
      Copy %1 to :name and %{count}          ¦ placeholder %1; placeholder :name; placeholder %{count}
      See <a href="x">this</a>&nbsp;now      ¦ tag <a href="x">; tag </a>; escape &nbsp;
      one\\ntwo, \\t and \\timing            ¦ escape \\n; escape \\t; escape \\timing
      Use --level=3, -v or "-jar".           ¦ option --level=3; option -v; option -jar
      Open ~/a/b.c, src/main.c or *.txt.     ¦ path ~/a/b.c; path src/main.c; path *.txt
      Add @my-org/ui-kit, or ask @ann.       ¦ placeholder @my-org/ui-kit; placeholder @ann
      Run C:\\Program Files\\App\\a.exe now. ¦ path C:\\Program Files\\App\\a.exe
      打开/etc/hosts和readme.md文件          ¦ path /etc/hosts; path readme.md
      Go to example.org/a?b=1, or a@b.de.    ¦ address example.org/a?b=1; address a@b.de
      Call a.b(), std::map, MAX_LEN, getRow. ¦ identifier a.b(); identifier std::map; identifier MAX_LEN; identifier getRow
      From v2 to 2.10.3-rc1.                 ¦ version v2; version 2.10.3-rc1
      If -5 <= .5 && 1e-3                    ¦ number -5; operator <=; number .5; operator &&; number 1e-3
      """)
  void findsEachKind(String text, String spans) {
    assertThat(found(ALL, text)).isEqualTo(spans);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "About 5% of them, e.g. a 10%ige Lösung, cost $12.50 at 3 p.m. in the U.S.",
        "Pages 3-5 of the well-known yes/no and/or input/output list... Really?",
        "Die Dateieingabe und -ausgabe, z.B. das »Text«-Feld, d.h. Ein- und Ausgabe.",
        "He said {in his own words} that it ended.The iPhone was 1/2 price."
      })
  void leavesProseAlone(String text) {
    assertThat(found(ALL, text)).isEmpty();
  }

  @Test
  void aUsersPatternComesFirstAndAKindCanBeSwitchedOff() {
    SpanFinder finder = ALL.changed(List.of(Pattern.compile("\\[\\[.*?]]")), Set.of(SpanKind.PATH));
    assertThat(found(finder, "[[%s x]] in /my_dir/a.txt by %d"))
        .isEqualTo("custom [[%s x]]; printf %d");
  }

  @Test
  void codesAreNumberedAsPosixHasIt() {
    assertThat(PrintfCodes.numbered("%-*.*f", 1)).isEqualTo("%4$-*2$.*3$f");
    assertThat(PrintfCodes.agree(List.of("a %s %m.", "%d of %s"), List.of("%s %m", "%2$s: %1$d")))
        .containsExactly("%1$s %m", "%3$s: %2$d");
  }

  @Test
  void theBranchesOfAPluralAreText() {
    String message = "Got {n, plural, one {# file by {who}} other {# files}} today";
    assertThat(ChoiceMessages.textOf(message))
        .map(span -> message.substring(span.start(), span.end()))
        .containsExactly("Got ", "# file by {who}", "# files", " today");
  }

  @Test
  void anyTextGivesSpansInOrder() {
    Random random = new Random(1);
    String marks = "{}%$<>/\\._-:=()aZ1 ";
    for (int round = 0; round < 300; round++) {
      String piece =
          random
              .ints(1 + round % 40, 0, marks.length())
              .mapToObj(i -> marks.substring(i, i + 1))
              .collect(Collectors.joining());
      String text = piece.repeat(round % 30 == 0 ? 2000 : 1);
      int reached = 0;
      for (Protection span : ALL.find(text, List.of())) {
        assertThat(span.start()).isBetween(reached, span.end() - 1);
        reached = span.end();
      }
      assertThat(reached).isLessThanOrEqualTo(text.length());
    }
  }
}
