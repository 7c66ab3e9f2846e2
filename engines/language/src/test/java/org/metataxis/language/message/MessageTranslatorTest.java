package org.metataxis.language.message;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.metataxis.language.message.MessageSyntax.Braces;
import org.metataxis.language.message.MessageSyntax.Percent;
import org.metataxis.language.unit.KeyPlacement;
import org.metataxis.language.unit.Piece;
import org.metataxis.language.unit.Rewriting;
import org.metataxis.language.unit.TargetHabits;
import org.metataxis.language.unit.Unit;

class MessageTranslatorTest {
  private final List<String> units = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  /** Returns a translator that changes each stretch of text between tags. */
  private MessageTranslator into(String language, UnaryOperator<String> change) {
    return new MessageTranslator(
        new Rewriting() {
          @Override
          public String language() {
            return language;
          }

          @Override
          public TargetHabits habits() {
            return TargetHabits.of(language);
          }

          @Override
          public Optional<List<Piece>> translate(List<Piece> unit) {
            units.add(new Unit(unit).marked().text());
            List<Piece> written = new ArrayList<>();
            StringBuilder text = new StringBuilder();
            for (Piece piece : unit) {
              if (piece.isText()) {
                text.append(piece.data());
              } else {
                written.addAll(List.of(Piece.text(change.apply(text.toString())), piece));
                text.setLength(0);
              }
            }
            written.add(Piece.text(change.apply(text.toString())));
            return Optional.of(written);
          }

          @Override
          public void warn(String cause) {
            warnings.add(cause);
          }

          @Override
          public Optional<String> note() {
            return Optional.empty();
          }
        });
  }

  @Test
  void aPrintfCodeStaysForTheUsualFormAndIsANumberForTheOthers() {
    PluralCategories russian = PluralCategories.of("ru");
    List<List<Integer>> forms = russian.ofCounts().stream().map(russian::numbers).toList();

    assertThat(
            into(
                    "ru",
                    text ->
                        text.replace("2 days", "2 дня")
                            .replace("%d days", "%d дней")
                            .replace("1 day", "1 день"))
                .translate("%d day", "%d days", forms, MessageSyntax.UNKNOWN))
        .contains(List.of("%d день", "%d дня", "%d дней"));
  }

  @ParameterizedTest
  @CsvSource({
    "one day, <b>{total}</b> days, <b>{total}</b> day",
    "<b>one</b> day, <b>{total}</b> days, <b>{total}</b> day",
    "last day, last <b><i>{total}</i></b> days, last <b><i>{total}</i></b> day",
    "one long day, {total} long days, {total} long day"
  })
  void theNumberIsFoundInTagsAndBeforeAnAdjective(String one, String other, String counted) {
    PluralCategories russian = PluralCategories.of("ru");
    List<List<Integer>> forms = List.of(russian.numbers("one"), russian.numbers("few"));

    assertThat(into("ru", text -> text).translate(one, other, forms, MessageSyntax.UNKNOWN))
        .contains(List.of(counted, other));
    assertThat(units).anyMatch(unit -> unit.contains("2 "));
  }

  private String translated(String message, MessageSyntax syntax, UnaryOperator<String> change) {
    return into("de", change)
        .translate(message, syntax.recognisedIn(List.of(message)))
        .orElse("none");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '¬',
      textBlock =
          """
      Open %[2]s with %T or %w          ¦ %[2]s; %T; %w
      On %1$tF, %#@files@ and %(a-b)s   ¦ %1$tF; %#@files@; %(a-b)s
      %A, %B %e at %H:%M                ¦ %A; %B; %e; %H:%M
      %title% for %count%, %s%d%%       ¦ %title%; %count%; %s; %d
      Hi :Name (:a_b), [[c]] @:d.e.     ¦ :Name; :a_b; [[c]]; @:d.e
      See $t(a, {"n": {{n}} }) or {0:d} ¦ $t(a, {"n": {{n}} }); {0:d}
      Use :ref:`a-b`, ``c d`` or `e`    ¦ :ref:`a-b`; ``c d``; `e`
      5% of `them', at 12:30, cost $12  ¦ ¬¬
      """)
  void theArgumentsOfEachSyntaxAreFound(String sentence, String arguments) {
    assertThat(
            SentenceArguments.in(sentence).stream()
                .map(one -> sentence.substring(one.start(), one.end()))
                .collect(Collectors.joining("; ")))
        .isEqualTo(arguments);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      Open <b>the</b> <1>file</1>              ¦ Open the file
      [Open](a.md) **the** `file <b.html>`_    ¦ Open the file
      [b]Open[/b] {#i}the{/i} :guilabel:`file` ¦ Open the file
      Usage: copy <file> [a|b] *.txt           ¦ Usage: copy <file> [a|b] *.txt
      {% if a %}Open{% endif %} {{#b}}it{{/b}} ¦ Open it
      Save &As...                              ¦ Save As...
      Set max_size for R&D                     ¦ Set max_size for R&D
      """)
  void markupAndKeysComeOffAndGoBack(String message, String unit) {
    assertThat(translated(message, MessageSyntax.UNKNOWN, text -> text.replace('e', 'é')))
        .isEqualTo(
            message.replace('e', 'é').replace("guilabél", "guilabel").replace("éndif", "endif"));
    assertThat(units).containsExactly(unit);
  }

  @Test
  void argumentsThatChangeTheirOrderAreNumberedAsTheirSyntaxHasIt() {
    UnaryOperator<String> swap = text -> text.replaceAll("(\\S+) of (\\S+)", "$2 von $1");

    assertThat(translated("%5.1f of %w", MessageSyntax.UNKNOWN, swap))
        .isEqualTo("%[2]w von %5.1[1]f");
    assertThat(translated("{:s} of {}", MessageSyntax.UNKNOWN.with(Braces.DOUBLED), swap))
        .isEqualTo("{1} von {0:s}");
    assertThat(
            translated("{} or {}", MessageSyntax.UNKNOWN.with(Braces.DOUBLED), text -> text + "!"))
        .isEqualTo("{} or {}!");
    assertThat(translated("%s of %d", MessageSyntax.UNKNOWN.with(Percent.ORDERED, true), swap))
        .isEqualTo("none");
  }

  @Test
  void aPatternOfADateIsNotTranslated() {
    assertThat(translated("MMM d, yyyy", MessageSyntax.UNKNOWN, text -> "x"))
        .isEqualTo("MMM d, yyyy");
    assertThat(translated("%a %H:%M", MessageSyntax.UNKNOWN, text -> "x")).isEqualTo("%a %H:%M");
  }

  @Test
  void whatATranslationContainsStaysText() {
    UnaryOperator<String> term = text -> text.replace("x", "l'a {b} 100 %");

    assertThat(
            translated(
                "x", MessageSyntax.UNKNOWN.with(Percent.POSIX, true).with(Braces.DOUBLED), term))
        .isEqualTo("l'a {{b}} 100 %%");
    assertThat(translated("x {0}", MessageSyntax.UNKNOWN.with(Braces.JAVA), term))
        .isEqualTo("l''a '{'b'}' 100 % {0}");
  }

  @ParameterizedTest
  @CsvSource({"Open {a}, {a}, ''", "Open it, it, {b}", "Open <b>it</b>, it, ''", "It, It, ''"})
  void aMessageThatWouldChangeGetsAWarningAndNoTranslation(String message, String old, String now) {
    assertThat(translated(message, MessageSyntax.UNKNOWN, text -> text.replace(old, now)))
        .isEqualTo("none");
    assertThat(warnings).singleElement().asString().contains(message, "untranslated");
  }

  @Test
  void eachBranchIsTranslatedWithinItsSentence() {
    assertThat(
            translated(
                "It has {0,choice,0#no file|1<{0} files}.",
                MessageSyntax.UNKNOWN, text -> text.replace("has no", "lacks a")))
        .isEqualTo("It {0,choice,0#lacks a file|1<has {0} files}.");
    assertThat(units).containsExactly("It has no file.", "It has {0} files.", "It has 2 files.");
  }

  @Test
  void aNumberKeepsItsMeaningInTheBranchesOfAnother() {
    String message =
        "{a, plural, one {# cat} other {# cats}} in {b, plural, one {# box} other {# boxes}}";
    String written =
        translated(
            message, MessageSyntax.UNKNOWN, text -> text.replaceAll("(.*) in (.*)", "$2 with $1"));

    assertThat(com.ibm.icu.text.MessageFormat.format(written, Map.of("a", 7, "b", 1)))
        .isEqualTo("1 box with 7 cats");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      ja ¦ =0 {none} other {# rows/2}
      de ¦ =0 {none} one {One row} other {# rows/2}
      fr ¦ =0 {none} one {# row/1} many {# rows} other {# rows/2}
      ru ¦ =0 {none} one {# row/1} few {# rows/2} many {# rows/5} other {# rows}
      """)
  void aPluralGetsTheCategoriesOfItsLanguageAndANumberOfEach(String language, String branches) {
    assertThat(
            into(language, text -> text.replaceAll("^(\\d) (.*)", "$1 $2/.$1"))
                .translate(
                    "{n, plural, =0 {none} one {One row} other {# rows}}", MessageSyntax.UNKNOWN)
                .map(text -> text.replace("/.", "/")))
        .hasValue("{n, plural, " + branches + "}");
  }

  @ParameterizedTest
  @CsvSource({
    "de, _Open, Öffnen, _Öffnen",
    "de, _Save, Alles speichern, Alles _speichern",
    "de, &Find, Suchen & Ersetzen, &Suchen && Ersetzen",
    "ja, E&xit..., 終了..., 終了(&X)...",
    "en, 開く(_O), Open, _Open"
  })
  void anAccessKeyGoesBackOnce(String language, String message, String words, String written) {
    assertThat(into(language, text -> words).translate(message, MessageSyntax.UNKNOWN))
        .hasValue(written);
  }

  @Test
  void aKeyWithinAWordNeedsACatalogThatHasKeys() {
    MessageSyntax desktop = MessageSyntax.UNKNOWN.recognisedIn(List.of("_Open", "Pre_view"));
    MessageTranslator translator = into("de", text -> text);
    Stream.of("Pre_view", "Page_Down", "LC_ALL").forEach(one -> translator.translate(one, desktop));
    translator.translate("Pre_view", MessageSyntax.UNKNOWN);

    assertThat(units).containsExactly("Preview", "Page_Down", "LC_ALL", "Pre_view");
  }

  @Test
  void trainingSeesWhatTranslationIsAsked() {
    assertThat(PlainPair.of("Pre_view <b>all</b>", "<b>全</b>表示(_V)"))
        .isEqualTo(new PlainPair("Preview all", "全表示", KeyPlacement.BRACKETS));
    assertThat(PlainPair.of("Set max_size", "Setze max_size").target()).isEqualTo("Setze max_size");
    assertThat(FormPairs.numbered("%s: %d file", "%s: %d files", "%s: %d файла", List.of(2, 3), 3))
        .hasValue(new FormPairs.FormPair("%s: 2 files", "%s: 2 файла"));
  }

  @Test
  void anyTextIsWrittenSoThatItReadsTheSame() {
    Random random = new Random(1);
    MessageTranslator russian = into("ru", one -> one);
    String[] bits =
        "{ } {n,plural, {0,choice, 0# other{ | ' % s <b> </b> ** ` _ & a # $t( ) \ud83d"
            .split(" ", -1);
    for (int round = 0; round < 1000; round++) {
      String text =
          random
              .ints(1 + round % 12, 0, bits.length)
              .mapToObj(i -> bits[i])
              .collect(Collectors.joining());
      Message source = Message.read(text, MessageSyntax.UNKNOWN);
      source
          .write(source.parts(), KeyPlacement.LETTER)
          .ifPresent(
              written ->
                  assertThat(codes(Message.readSettled(written, source.syntax())))
                      .as(text)
                      .isEqualTo(codes(source)));
      assertThat(russian.translate(text, MessageSyntax.UNKNOWN).isPresent() || !warnings.isEmpty())
          .isTrue();
      warnings.clear();
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "-%u%n",
        "{width}×{height}",
        "yyyy",
        "MMMM D, YYYY [at] h:mm A",
        "EEEE d 'at' h:mm a",
        "^[a-z]+$"
      })
  void signsAndPatternsAreCopied(String message) {
    assertThat(translated(message, MessageSyntax.UNKNOWN, text -> "other")).isEqualTo(message);
    assertThat(units).isEmpty();
  }

  @Test
  void punctuationBetweenArgumentsIsTranslated() {
    assertThat(translated("%s - %s: %s", MessageSyntax.UNKNOWN, text -> text.replace(":", " :")))
        .isEqualTo("%s - %s : %s");
  }

  @Test
  void aTranslationThatKeepsNothingButTheArgumentsIsRefused() {
    assertThat(translated("%d files", MessageSyntax.UNKNOWN, text -> "%d")).isEqualTo("none");
    assertThat(translated("%s at %s", MessageSyntax.UNKNOWN, text -> "%s %s")).isEqualTo("%s %s");
  }

  @Test
  void aContinuationDoesNotRunIntoTheWordBeforeIt() {
    assertThat(translated(", and ", MessageSyntax.UNKNOWN, text -> "und ")).isEqualTo(", und ");
    assertThat(translated(", and ", MessageSyntax.UNKNOWN, text -> "、")).isEqualTo("、");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      textBlock =
          """
      a &Bc\tCtrl+O                      ¦ &Bc a\tCtrl+O
      a b\tDel                           ¦ b a\tDel
      a b (*.png *.jpg);;c d (*)         ¦ b a (*.png *.jpg);;d c (*)
      a b (*.txt)|*.txt|c d|*.a;*.*      ¦ b a (*.txt)|*.txt|d c|*.a;*.*
      """)
  void aShortcutAndThePatternsOfAFilterKeepTheirPlaces(String message, String expected) {
    UnaryOperator<String> backwards =
        text -> Stream.of(text.split("\\s", -1)).reduce((a, b) -> b + " " + a).orElseThrow();
    assertThat(translated(message, MessageSyntax.UNKNOWN, backwards)).isEqualTo(expected);
  }

  @Test
  void polyglotsFourBarsPartAlternatives() {
    assertThat(
            translated(
                "One file |||| Many files",
                MessageSyntax.UNKNOWN,
                text -> text.replace("file", "row")))
        .isEqualTo("One row |||| Many rows");
    assertThat(units).containsExactly("One file", "Many files");
  }

  @Test
  void aWholeTranslationThatKeepsTheShortcutIsPreferred() {
    assertThat(
            translated(
                "Open\tCtrl+O",
                MessageSyntax.UNKNOWN,
                text -> text.replace("Open\tCtrl", "Öffnen\tStrg")))
        .isEqualTo("Öffnen\tStrg+O");
  }

  private static String codes(Message message) {
    return Parts.leaves(message.parts()).map(Parts::code).collect(Collectors.joining());
  }
}
