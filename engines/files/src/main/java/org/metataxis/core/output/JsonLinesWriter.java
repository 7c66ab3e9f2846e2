package org.metataxis.core.output;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import it.unimi.dsi.fastutil.objects.Reference2IntOpenHashMap;
import java.io.IOException;
import java.io.Writer;
import java.util.List;
import org.metataxis.core.result.Doubt;
import org.metataxis.core.result.FeatureVector;
import org.metataxis.core.result.NearMatch;
import org.metataxis.core.result.Step;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.core.text.Alignment;
import org.metataxis.core.text.AnalyzedSentence;
import org.metataxis.language.pipeline.PipelineResult;

/** A JSON object per sentence, with each translation's features, alignment and derivation. */
final class JsonLinesWriter implements FormatWriter {
  private final JsonGenerator json;
  private long index;

  JsonLinesWriter(Writer out) throws IOException {
    JsonFactory factory =
        JsonFactory.builder().disable(StreamWriteFeature.FLUSH_PASSED_TO_STREAM).build();
    json = factory.createGenerator(out).setRootValueSeparator(null);
  }

  @Override
  public void write(PipelineResult sentence) throws IOException {
    json.writeStartObject();
    json.writeNumberField("id", index++);
    writeWords("source", sentence.source());
    if (sentence.failure() != null) {
      json.writeStringField("failure", sentence.failure());
    }
    json.writeArrayFieldStart("translations");
    for (TranslatedSentence translation : sentence.translations()) {
      writeTranslation(translation);
    }
    json.writeEndArray();
    json.writeEndObject();
    json.writeRaw('\n');
    json.flush();
  }

  private void writeTranslation(TranslatedSentence translation) throws IOException {
    json.writeStartObject();
    json.writeStringField("text", translation.text());
    writeWords("tokens", translation.target());
    json.writeNumberField("score", translation.score());
    json.writeNumberField("confidence", translation.confidence());
    json.writeArrayFieldStart("doubts");
    for (Doubt doubt : translation.doubts()) {
      json.writeStartObject();
      json.writeStringField("kind", doubt.kind().label());
      json.writeFieldName("source");
      writePair(doubt.source().start(), doubt.source().end());
      json.writeEndObject();
    }
    json.writeEndArray();
    if (translation.match().isPresent()) {
      writeMatch(translation.match().get());
    }
    json.writeObjectFieldStart("features");
    FeatureVector features = translation.features();
    for (int i = 0; i < features.names().size(); i++) {
      json.writeNumberField(features.names().get(i), features.value(i));
    }
    json.writeEndObject();
    json.writeArrayFieldStart("alignment");
    Alignment alignment = translation.alignment();
    for (int link = 0; link < alignment.size(); link++) {
      writePair(alignment.source(link), alignment.target(link));
    }
    json.writeEndArray();
    writeDerivation(translation.derivation());
    json.writeEndObject();
  }

  private void writeMatch(NearMatch match) throws IOException {
    json.writeObjectFieldStart("match");
    json.writeStringField("source", match.source());
    json.writeStringField("target", match.target());
    json.writeNumberField("similarity", match.similarity());
    json.writeStringField("origin", match.origin().label());
    json.writeEndObject();
  }

  /** Writes a flat list, because JSON parsers limit nesting and a derivation can be very deep. */
  private void writeDerivation(Step top) throws IOException {
    List<Step> steps = top.preorder();
    var positions = new Reference2IntOpenHashMap<Step>();
    for (int i = 0; i < steps.size(); i++) {
      positions.put(steps.get(i), i);
    }
    json.writeArrayFieldStart("derivation");
    for (Step step : steps) {
      json.writeStartObject();
      json.writeStringField("kind", step.kind().label());
      json.writeStringField("rule", step.rule());
      json.writeFieldName("source");
      writePair(step.source().start(), step.source().end());
      json.writeFieldName("target");
      writePair(step.target().start(), step.target().end());
      json.writeNumberField("score", step.score());
      json.writeArrayFieldStart("children");
      for (Step child : step.children()) {
        json.writeNumber(positions.getInt(child));
      }
      json.writeEndArray();
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  private void writeWords(String field, AnalyzedSentence sentence) throws IOException {
    json.writeFieldName(field);
    json.writeArray(sentence.words().toArray(String[]::new), 0, sentence.size());
  }

  private void writePair(int first, int second) throws IOException {
    json.writeArray(new int[] {first, second}, 0, 2);
  }
}
