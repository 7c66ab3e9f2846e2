package org.metataxis.core.explain;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import org.metataxis.base.Internal;
import org.metataxis.core.result.Doubt;
import org.metataxis.core.result.NearMatch;
import org.metataxis.core.result.Span;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.language.markup.ReviewNote;

/**
 * Streams an HTML page that needs no other file and no network. The list of sentences is plain
 * HTML. Each sentence carries its trees, links and derivations as JSON, which the page's script
 * reads only when that sentence is opened. Add the sentences in order, then call {@link #finish()}.
 * The output must be encoded as UTF-8, and is never closed.
 */
public final class ExplanationPage {
  private static final List<StepKind> FLAGGED =
      List.of(StepKind.UNKNOWN, StepKind.GUESS, StepKind.PSEUDO, StepKind.TERM);

  private final Writer out;
  private final String sourceLanguage;
  private final String targetLanguage;
  private final SentenceJson json;
  private long sentences;

  /** Starts a page. The languages are codes such as {@code zh}, by which a browser picks fonts. */
  public ExplanationPage(Writer out, String title, String sourceLanguage, String targetLanguage)
      throws IOException {
    this(out, title, sourceLanguage, targetLanguage, Grounds.NONE);
  }

  /** Starts a page that also shows training pairs, and why each alternative lost. */
  @Internal
  public ExplanationPage(
      Writer out, String title, String sourceLanguage, String targetLanguage, Grounds grounds)
      throws IOException {
    this.json = new SentenceJson(grounds);
    this.out = out;
    this.sourceLanguage = sourceLanguage;
    this.targetLanguage = targetLanguage;
    out.write(head(title));
  }

  private static String head(String title) throws IOException {
    return String.format(
        Locale.ROOT,
        """
      <!DOCTYPE html>
      <html lang="en">
      <head>
      <meta charset="utf-8">
      <meta http-equiv="Content-Security-Policy" \
      content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
      <meta name="viewport" content="width=device-width, initial-scale=1">
      <title>%1$s – Metataxis</title>
      <style>
      %2$s</style>
      <script>
      'use strict';
      %3$s
      %4$s
        %5$s</script>
      </head>
      <body>
      <header>
      <h1>%1$s</h1>
      <p>Open a sentence to see why it was translated so. Point at a rule to light up its words. \
      Keys: ↑ ↓ move, Enter opens, Tab goes on to the rules, Esc closes.</p>
      <p><span class="badge unknown">unknown</span> passed through &ensp;\
      <span class="badge guess">guess</span> from its parts, stem or sound &ensp;\
        <span class="badge pseudo">pseudo</span> no learned rule matched &ensp;\
      <span class="badge term">term</span> required or kept as it is &ensp;\
      <span class="badge memory">memory</span> known whole &ensp;\
        <span class="badge match">match</span> a similar sentence's translation, repaired &ensp;\
        <span class="badge learned">learned</span> on the spot, from similar pairs. \
        Each line ends with further doubts and the confidence.</p>
      </header>
      <main>
      """,
        HtmlEscapes.text(title),
        resource("page.css"),
        resource("figure.js"),
        resource("grounds.js"),
        resource("page.js"));
  }

  /**
   * Adds the next sentence. One without words is left out, but keeps its number.
   *
   * @param text the sentence as it was written
   * @param translations at least one, best first
   */
  public void add(String text, AnalyzedSentence source, List<TranslatedSentence> translations)
      throws IOException {
    sentences++;
    if (source.size() == 0) {
      return;
    }
    TranslatedSentence best = translations.get(0);
    List<Step> steps = best.derivation().preorder();
    SentenceSide written = SentenceSide.find(text, source);
    writeSummary(
        marked(written, steps, Step::source),
        marked(SentenceSide.of(best), steps, Step::target),
        best.match().map(ExplanationPage::badge).orElse("") + flags(steps) + doubts(best, source));
    out.write("<script type=\"application/json\">");
    out.write(HtmlEscapes.scriptData(json.of(written, translations)));
    out.write("</script></details>\n");
  }

  /** Adds the next sentence as one that could not be translated. */
  public void addFailure(String text, String cause) throws IOException {
    sentences++;
    writeSummary(HtmlEscapes.text(text), "", "<span class=\"badge failed\">failed</span>");
    out.write("<div class=\"detail\"><p>" + HtmlEscapes.text(cause) + "</p></div></details>\n");
  }

  /** Completes the page. */
  public void finish() throws IOException {
    out.write("</main>\n</body>\n</html>\n");
  }

  private void writeSummary(String source, String target, String flags) throws IOException {
    out.write("<details id=\"s" + sentences + "\"><summary>");
    out.write("<span class=\"number\">" + sentences + "</span>");
    out.write(cell("source", sourceLanguage, source) + cell("target", targetLanguage, target));
    out.write("<span class=\"flags\">" + flags + "</span></summary>");
  }

  private static String cell(String side, String language, String html) {
    return String.format(
        Locale.ROOT,
        "<span class=\"%s\" lang=\"%s\" dir=\"auto\">%s</span>",
        side,
        HtmlEscapes.text(language),
        html);
  }

  /** Returns a text as HTML in which the words of flagged rules stand out. */
  private static String marked(SentenceSide wording, List<Step> steps, Function<Step, Span> side) {
    int[] owners = wording.owners(steps, side);
    StringBuilder html = new StringBuilder();
    int reached = 0;
    for (int word = 0; word < owners.length; word++) {
      if (owners[word] >= 0 && FLAGGED.contains(steps.get(owners[word]).kind())) {
        int start = wording.offsets().get(word);
        String form = wording.sentence().words().get(word);
        html.append(HtmlEscapes.text(wording.text().substring(reached, start)))
            .append("<span class=\"word " + steps.get(owners[word]).kind().label() + "\">")
            .append(HtmlEscapes.text(form))
            .append("</span>");
        reached = start + form.length();
      }
    }
    return html.append(HtmlEscapes.text(wording.text().substring(reached))).toString();
  }

  private static String badge(NearMatch match) {
    return "<span class=\"badge match\">" + match.percent() + "% match</span> ";
  }

  private static String flags(List<Step> steps) {
    StringJoiner html = new StringJoiner(" ");
    for (StepKind kind : FLAGGED) {
      long count = steps.stream().filter(step -> step.kind() == kind).count();
      if (count > 0) {
        String label = kind.label();
        html.add("<span class=\"badge " + label + "\">" + count + " " + label + "</span>");
      }
    }
    return html.toString();
  }

  /** Returns the doubts that no kind of step shows, and the confidence. */
  private static String doubts(TranslatedSentence translation, AnalyzedSentence source) {
    StringBuilder html = new StringBuilder();
    for (Doubt doubt : translation.doubts()) {
      if (doubt.kind() != Doubt.Kind.UNKNOWN && doubt.kind() != Doubt.Kind.GUESS) {
        String words =
            String.join(" ", source.words().subList(doubt.source().start(), doubt.source().end()));
        html.append(
            " <span class=\"doubt\">"
                + HtmlEscapes.text(ReviewNote.doubt(doubt.kind().label(), words))
                + "</span>");
      }
    }
    return html
        + String.format(
            Locale.ROOT,
            " <span class=\"confidence\" title=\"confidence\">%.2f</span>",
            translation.confidence());
  }

  private static String resource(String name) throws IOException {
    try (InputStream in = ExplanationPage.class.getResourceAsStream(name)) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    }
  }
}
