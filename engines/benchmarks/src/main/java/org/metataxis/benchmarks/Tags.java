package org.metataxis.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.metataxis.core.engine.Model;
import org.metataxis.core.engine.TextTranslator;
import org.metataxis.core.metrics.Bleu;
import org.metataxis.core.metrics.Tokenization;

/**
 * Measures how well inline tags are placed, and what they cost: {@code Tags SHARED MODEL
 * [dev|test]}. It prints the figures of {@code docs/documents.md}.
 */
public final class Tags {
  private Tags() {}

  /** Translates the manual's test set, or dev, as HTML with and without its inline tags. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length < 2) {
      throw new IllegalArgumentException("usage: Tags SHARED MODEL [dev|test]");
    }
    String split =
        Path.of(arguments[0], "data", "manual", arguments.length > 2 ? arguments[2] : "test")
            .toString();
    TextTranslator translator = Model.load(arguments[1]).translator();
    String page = Files.readString(Path.of(split + ".en.html"));
    List<TaggedParagraph> sources = TaggedParagraph.read(Path.of(split + ".en.html"));
    List<TaggedParagraph> tagged = translate(translator, page);
    List<TaggedParagraph> plain =
        translate(translator, page.replaceAll("<br>", " ").replaceAll("<(?!/?p>)[^>]*>", ""));
    List<String> references = Files.readAllLines(Path.of(split + ".de.txt"));
    System.out.printf(
        Locale.ROOT,
        "%d of %d paragraphs keep their tags; tag F1 %.1f; BLEU %.1f with tags, %.1f without%n",
        IntStream.range(0, sources.size())
            .filter(i -> sources.get(i).tags().equals(tagged.get(i).tags()))
            .count(),
        sources.size(),
        TaggedParagraph.f1(sources, tagged, TaggedParagraph.read(Path.of(split + ".de.html"))),
        bleu(tagged, references),
        bleu(plain, references));
  }

  private static List<TaggedParagraph> translate(TextTranslator translator, String html)
      throws IOException {
    Path in = Files.writeString(Files.createTempFile("source", ".html"), html);
    Path out = Files.createTempFile("target", ".html");
    try {
      translator.translate(in, out);
      return TaggedParagraph.read(out);
    } finally {
      Files.delete(in);
      Files.delete(out);
    }
  }

  private static double bleu(List<TaggedParagraph> translations, List<String> references) {
    Bleu bleu = new Bleu(Tokenization.MTEVAL_13A, false);
    double[] sums = new double[Bleu.STATISTICS];
    for (int i = 0; i < translations.size(); i++) {
      double[] own = bleu.statistics(translations.get(i).text(), List.of(references.get(i)));
      Arrays.setAll(sums, at -> sums[at] + own[at]);
    }
    return bleu.score(sums);
  }
}
