package org.metataxis.core.explain;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import it.unimi.dsi.fastutil.objects.Reference2IntOpenHashMap;
import java.io.IOException;
import java.io.StringWriter;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.metataxis.core.result.NearMatch;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.StepKind;
import org.metataxis.core.result.TrainingPair;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.core.text.ConstituentTree;
import org.metataxis.core.text.DependencyTree;

/** Writes what the page's script draws a sentence from. Trees are flat lists, in preorder. */
final class SentenceJson {
  private static final int MOST_RULES_KEPT = 20_000;
  private static final List<StepKind> FROM_TRAINING =
      List.of(StepKind.LEXICALIZED, StepKind.GENERALIZED, StepKind.PHRASAL, StepKind.PHRASE);

  private final JsonFactory factory = new JsonFactory();
  private final Grounds grounds;
  private final Map<String, List<TrainingPair>> pairsByRule = new HashMap<>();

  SentenceJson(Grounds grounds) {
    this.grounds = grounds;
  }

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
      writeReasons(json, translations);
      writePairs(json, translations);
      json.writeEndObject();
    }
    return text.toString();
  }

  private void writeReasons(JsonGenerator json, List<TranslatedSentence> translations)
      throws IOException {
    json.writeArrayFieldStart("reasons");
    for (TranslatedSentence translation : translations) {
      json.writeStartArray();
      for (var reason : Reasons.of(translation, translations.get(0), grounds.weights())) {
        json.writeStartObject();
        json.writeStringField("what", reason.getKey());
        writeScore(json, reason.getValue());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndArray();
  }

  private void writePairs(JsonGenerator json, List<TranslatedSentence> translations)
      throws IOException {
    if (pairsByRule.size() > MOST_RULES_KEPT) {
      pairsByRule.clear();
    }
    List<String> rules =
        translations.stream()
            .flatMap(translation -> translation.derivation().preorder().stream())
            .filter(SentenceJson::isFromTraining)
            .map(Step::rule)
            .distinct()
            .toList();
    json.writeObjectFieldStart("pairs");
    for (String rule : rules) {
      json.writeArrayFieldStart(HtmlEscapes.printable(rule));
      for (TrainingPair pair : pairsByRule.computeIfAbsent(rule, grounds.pairs())) {
        json.writeStartObject();
        writeStrings(json, "source", pair.source());
        writeStrings(json, "target", pair.target());
        writeInts(
            json, "sourceMarks", pair.sourceMarks().stream().mapToInt(Integer::intValue).toArray());
        writeInts(
            json, "targetMarks", pair.targetMarks().stream().mapToInt(Integer::intValue).toArray());
        json.writeEndObject();
      }
      json.writeEndArray();
    }
    json.writeEndObject();
  }

  /** A rule that is learned on the spot comes from training pairs too, or from the project's. */
  private static boolean isFromTraining(Step step) {
    return step.kind() == StepKind.LEARNED
        ? step.features().value("learned.project") == 0
        : FROM_TRAINING.contains(step.kind());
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
    if (translation.match().isPresent()) {
      writeMatch(json, translation.match().get());
    }
    json.writeEndObject();
  }

  private static void writeMatch(JsonGenerator json, NearMatch match) throws IOException {
    json.writeObjectFieldStart("match");
    json.writeStringField("source", HtmlEscapes.printable(match.source()));
    json.writeStringField("target", HtmlEscapes.printable(match.target()));
    json.writeNumberField("percent", match.percent());
    json.writeStringField("origin", match.origin().label());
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
      if (step.trainingCount().isPresent()) {
        json.writeNumberField("seen", step.trainingCount().getAsInt());
      }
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
