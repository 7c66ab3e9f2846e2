package org.metataxis.core.explain;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import it.unimi.dsi.fastutil.objects.Reference2IntOpenHashMap;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;

/** Writes what the page's script draws a sentence from. Trees are flat lists, in preorder. */
final class SentenceJson {
  private final JsonFactory factory = new JsonFactory();

  String of(SentenceSide source, List<TranslatedSentence> translations) throws IOException {
    StringWriter text = new StringWriter();
    try (JsonGenerator json = factory.createGenerator(text)) {
      json.writeStartObject();
      writeWording(json, "source", source);
      json.writeArrayFieldStart("translations");
      for (TranslatedSentence translation : translations) {
        writeTranslation(json, source, translation);
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    return text.toString();
  }

  private static void writeTranslation(
      JsonGenerator json, SentenceSide source, TranslatedSentence translation) throws IOException {
    SentenceSide target = SentenceSide.of(translation);
    List<Step> steps = translation.derivation().preorder();
    json.writeStartObject();
    writeWording(json, "target", target);
    writeScore(json, translation.score());
    writeInts(json, "sourceSteps", source.owners(steps, Step::source));
    writeInts(json, "targetSteps", target.owners(steps, Step::target));
    json.writeArrayFieldStart("links");
    Alignment links = translation.alignment();
    for (int link = 0; link < links.size(); link++) {
      json.writeArray(new int[] {links.source(link), links.target(link)}, 0, 2);
    }
    json.writeEndArray();
    writeSteps(json, steps);
    json.writeEndObject();
  }

  private static void writeSteps(JsonGenerator json, List<Step> steps) throws IOException {
    var positions = new Reference2IntOpenHashMap<Step>();
    steps.forEach(step -> positions.put(step, positions.size()));
    json.writeArrayFieldStart("steps");
    for (Step step : steps) {
      json.writeStartObject();
      json.writeStringField("kind", step.kind().label());
      json.writeStringField("rule", HtmlEscapes.printable(step.rule()));
      writeScore(json, step.score());
      writeInts(json, "source", step.source().start(), step.source().end());
      writeInts(json, "target", step.target().start(), step.target().end());
      writeInts(json, "children", step.children().stream().mapToInt(positions::getInt).toArray());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private static void writeWording(JsonGenerator json, String field, SentenceSide wording)
      throws IOException {
    AnalyzedSentence sentence = wording.sentence();
    json.writeObjectFieldStart(field);
    json.writeStringField("text", HtmlEscapes.printable(wording.text()));
    writeStrings(json, "words", sentence.words());
    writeInts(json, "offsets", wording.offsets().stream().mapToInt(Integer::intValue).toArray());
    if (sentence.tags().stream().anyMatch(tag -> !tag.equals(AnalyzedSentence.NO_LABEL))) {
      writeStrings(json, "tags", sentence.tags());
    }
    DependencyTree tree = sentence.dependencies();
    if (tree != null) {
      writeInts(json, "heads", IntStream.range(0, tree.size()).map(tree::head).toArray());
      writeStrings(
          json, "relations", IntStream.range(0, tree.size()).mapToObj(tree::relation).toList());
    } else if (sentence.constituents() != null) {
      writePhrases(json, sentence.constituents());
    }
    json.writeEndObject();
  }

  private static void writePhrases(JsonGenerator json, ConstituentTree top) throws IOException {
    json.writeArrayFieldStart("phrases");
    Deque<ConstituentTree> open = new ArrayDeque<>(List.of(top));
    while (!open.isEmpty()) {
      ConstituentTree phrase = open.pop();
      json.writeStartObject();
      json.writeStringField("label", HtmlEscapes.printable(phrase.label()));
      writeInts(json, "span", phrase.start(), phrase.end());
      json.writeEndObject();
      for (int child = phrase.children().size() - 1; child >= 0; child--) {
        open.push(phrase.children().get(child));
      }
    }
    json.writeEndArray();
  }

  /** The page shows two decimals, and further digits would only make it larger. */
  private static void writeScore(JsonGenerator json, double score) throws IOException {
    json.writeNumberField("score", Math.round(score * 1e4) / 1e4);
  }

  private static void writeInts(JsonGenerator json, String field, int... values)
      throws IOException {
    json.writeFieldName(field);
    json.writeArray(values, 0, values.length);
  }

  private static void writeStrings(JsonGenerator json, String field, List<String> values)
      throws IOException {
    json.writeFieldName(field);
    json.writeArray(
        values.stream().map(HtmlEscapes::printable).toArray(String[]::new), 0, values.size());
  }
}
