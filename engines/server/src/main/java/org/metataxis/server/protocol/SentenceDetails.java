package org.metataxis.server.protocol;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.function.Supplier;
import org.metataxis.core.engine.SentenceResult;
import org.metataxis.core.explain.Grounds;
import org.metataxis.core.output.FormatContext;
import org.metataxis.core.output.FormatWriter;
import org.metataxis.core.output.OutputFormat;
import org.metataxis.core.result.TranslatedSentence;
import org.metataxis.server.http.Json;
import org.metataxis.server.service.TextAnswer;

/** Writes all that is known of a text's sentences, in the formats of the command. */
final class SentenceDetails {
  private SentenceDetails() {}

  /** Returns the page that explains the sentences. */
  static String explanation(TextAnswer answer, Supplier<Grounds> grounds) {
    return written(answer, OutputFormat.HTML, grounds);
  }

  private static String written(TextAnswer answer, OutputFormat format, Supplier<Grounds> grounds) {
    StringWriter out = new StringWriter();
    FormatContext context =
        new FormatContext(answer.pair().source(), answer.pair().target(), "", false, warning -> {})
            .explainedBy(grounds);
    try {
      FormatWriter writer =
          format.open(out, OutputStream.nullOutputStream(), "Explanation", context);
      for (SentenceResult sentence : answer.sentences()) {
        writer.write(sentence.result());
      }
      writer.finish();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  /**
   * Returns the command's lines of JSON, with what it takes to show a sentence as it is written.
   */
  static ArrayNode of(TextAnswer answer) {
    Iterator<String> lines =
        written(answer, OutputFormat.JSONL, () -> Grounds.NONE).lines().iterator();
    return Json.array(
        answer.sentences(),
        sentence -> {
          ObjectNode json = Json.parse(lines.next(), "a sentence").put("text", sentence.source());
          Iterator<JsonNode> written = json.path("translations").elements();
          for (TranslatedSentence translation : sentence.translations()) {
            ArrayNode offsets = ((ObjectNode) written.next()).putArray("offsets");
            translation.offsets().forEach(offsets::add);
          }
          return json;
        });
  }
}
