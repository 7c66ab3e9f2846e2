package org.metataxis.language.terms;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.metataxis.core.work.Progress;
import org.metataxis.language.terms.file.GlossaryFile;

class TermMatcherTest {
  private static final GlossaryFile FILE = new GlossaryFile("g", "und", "en", null);

  @TempDir Path folder;

  /** Takes entries as "term=translation". */
  private static TermMatcher of(Progress progress, String... entries) {
    List<GlossaryFile.Entry> rows = new ArrayList<>();
    for (String entry : entries) {
      String[] cells = entry.split("=", -1);
      rows.add(new GlossaryFile.Entry(cells[0], cells[1], rows.size() + 1L));
    }
    return TermMatcher.of(FILE, rows, progress);
  }

  private static String apply(String text, String... entries) {
    return apply(of(Progress.SILENT, entries), text);
  }

  private static String apply(TermMatcher glossary, String text) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    for (Prescription match : glossary.find(text)) {
      String kept = text.substring(match.start(), match.end());
      out.append(text, at, match.start())
          .append("[" + Objects.requireNonNullElse(match.translation(), kept) + "]");
      at = match.end();
    }
    return out + text.substring(at);
  }

  private TermMatcher read(String name, String content) throws IOException {
    return TermMatcher.read(Files.writeString(folder.resolve(name), content), "zh", "en");
  }

  @Test
  void matchesAreThoseOfAnAlternationWithTheLongestFirst() {
    Random random = new Random(1);
    IntFunction<String> text =
        length ->
            random
                .ints(length, 0, 3)
                .mapToObj(i -> "甲乙丙".substring(i, i + 1))
                .collect(Collectors.joining());
    for (int round = 0; round < 200; round++) {
      List<String> terms =
          Stream.generate(() -> text.apply(1 + random.nextInt(4)))
              .limit(8)
              .sorted(Comparator.comparingInt(term -> -term.length()))
              .toList();
      String sentence = text.apply(30);
      assertThat(
              apply(
                  sentence, terms.stream().map(term -> term + "=<" + term).toArray(String[]::new)))
          .isEqualTo(sentence.replaceAll(String.join("|", terms), "[<$0]"));
    }
  }

  @Test
  void spacedScriptsMatchWholeWordsWhateverTheSpacing() {
    assertThat(apply("art, party, arts, a rt, art's", "art=X"))
        .isEqualTo("[X], party, arts, a rt, [X]'s");
    assertThat(apply("New\n York, New Yorker", "New York=A", "New=B")).isEqualTo("[A], [B] Yorker");
    assertThat(apply("AT & T and at&t", "AT&T=", "and=")).isEqualTo("[AT&T] [and] at&t");
    assertThat(apply("用ＧＰＵ在北 京大学", "GPU=A", "北京=B")).isEqualTo("用[A]在[B]大学");
    assertThat(apply("cafe\u0301 O’Neil Acme™", "café=A", "cafe=B", "O'Neil=C", "Acme=D"))
        .isEqualTo("[A] [C] [D]™");
  }

  @Test
  void onlyATermsCapitalsAreRequired() {
    assertThat(apply("us US Bank", "US=A", "bank=B")).isEqualTo("us [A] [B]");
    assertThat(apply("apple Apple APPLE", "apple=A", "Apple=B")).isEqualTo("[A] [B] [B]");
  }

  @Test
  void noTermTakesPartOfAnAddressOrANumber() {
    assertThat(apply("acme www.acme.example 3.14 3", "acme=A", "3=B"))
        .isEqualTo("[A] www.acme.example 3.14 [B]");
  }

  @Test
  void theFirstOfTwoTranslationsHoldsWithAWarning() {
    List<String> warnings = new ArrayList<>();
    Progress log =
        new Progress() {
          @Override
          public void warn(String message) {
            warnings.add(message);
          }
        };
    assertThat(apply(of(log, "a=Z", "a=Z", "a=Y"), "a")).isEqualTo("[Z]");
    assertThat(warnings).singleElement().asString().contains("line 3", "line 1");
  }

  @Test
  void tablesReadAlikeHoweverTheyWereSaved() throws IOException {
    for (String table :
        List.of(
            "茶\ttea, green\nGPU\n",
            "\uFEFF茶,\"tea, green\"\r\nGPU,\r\n",
            "茶,\"tea, green\"\nGPU",
            "```csv\nzh,en,note\n茶,\"tea, green\",a\ttab\nGPU,,\n```\n",
            "term;translation\n茶;tea, green\nGPU;\n",
            "# ours\n茶\ttea, green\ta comment\nGPU\t\tanother\n",
            "Our terms;;\n;;\nNote;English;Chinese (Simplified)\nx;tea, green;茶\n;;GPU\n",
            "de\ten-US\tzh_CN\nTee\ttea, green\t茶\n\t\tGPU\n",
            "英文\t中文\ntea, green\t茶\n\tGPU\n",
            "Target term|Source term\ntea, green|茶\n|GPU\n",
            "1\t茶\ttea, green\n2\tGPU\t\n")) {
      TermMatcher glossary = read("g.csv", table);
      assertThat(apply(glossary, "茶和GPU")).as(table).isEqualTo("[tea, green]和[GPU]");
      assertThat(glossary.size()).as(table).isEqualTo(2);
    }
    assertThat(apply(read("names.txt", "Acme, Inc.\nGPU\nCPU\n"), "Acme, Inc."))
        .isEqualTo("[Acme, Inc.]");
  }

  @Test
  void doubtfulTablesAreRefused() {
    assertThatThrownBy(() -> read("g.csv", "zh,en\n茶,tea, green\n"))
        .hasMessageContainingAll("line 2", "Quote");
    assertThatThrownBy(() -> read("g.csv", "zh,de\n茶,Tee\n"))
        .hasMessageContaining("not both zh and en");
    assertThatThrownBy(() -> read("g.csv", "茶;tea, green\n")).hasMessageContaining("sep=;");
  }

  @Test
  void bothVersionsOfTbxGiveThePreferredTerm() throws IOException {
    String two =
        """
        <?xml version="1.0"?><!DOCTYPE martif SYSTEM "absent.dtd">
        <martif><text><body><termEntry>
        <langSet xml:lang="en-GB">
        <tig><term>char</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></tig>
        <tig><term>cuppa</term></tig>
        <tig><term><hi>tea</hi></term><termNote type="administrativeStatus">preferredTerm-admn-sts</termNote></tig>
        </langSet><langSet xml:lang="zh"><tig><term>茶</term></tig>
        <tig><term>茗</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></tig>
        </langSet></termEntry><termEntry><langSet xml:lang="zh"><tig><term>水</term></tig></langSet>
        <langSet xml:lang="en"><tig><term>aqua</term><termNote type="administrativeStatus">supersededTerm-admn-sts</termNote></tig></langSet>
        </termEntry></body></text></martif>
        """;
    String three =
        two.replaceAll("<!DOCTYPE.*", "")
            .replace("<martif>", "<tbx xmlns='urn:iso:std:iso:30042:ed-2' xmlns:min='urn:min'>")
            .replace("martif", "tbx")
            .replace("termEntry", "conceptEntry")
            .replace("langSet", "langSec")
            .replace("tig>", "termSec>");
    String tagged = three.replaceAll("termNote[^>]*", "min:administrativeStatus");
    for (String tbx : List.of(two, three, tagged)) {
      assertThat(apply(read("g.tbx", tbx), "茶茗水")).isEqualTo("[tea][tea]水");
    }
    assertThatThrownBy(() -> read("g.tbx", two.replace("\"zh\"", "\"fr\"")))
        .hasMessageContaining("[en, en-GB, fr]");
    assertThatThrownBy(() -> read("g.tbx", two.replace("</hi>", "")))
        .hasMessageContainingAll("line 6", "XML");
  }
}
