package org.metataxis.server.protocol;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import org.eclipse.jetty.http.MultiPart;
import org.metataxis.server.http.Call;
import org.metataxis.server.http.CallParameters;
import org.metataxis.server.http.Json;
import org.metataxis.server.http.Refusal;
import org.metataxis.server.http.Reply;
import org.metataxis.server.http.Route;
import org.metataxis.server.service.FileJob;
import org.metataxis.server.service.Services;

/** DeepL's documents, which are uploaded, asked after and downloaded in calls of their own. */
record DeepLDocuments(Services services) {
  List<Route> routes() {
    return List.of(
        Route.post("/v2/document", this::upload),
        Route.getOrPost("/v2/document/{id}", this::status),
        Route.getOrPost("/v2/document/{id}/result", call -> named(call).fetch()));
  }

  private Reply upload(Call call) throws IOException {
    CallParameters given = call.parameters();
    MultiPart.Part file = call.file("file");
    String name = given.find("filename").orElse(file.getFileName());
    if (given.find("output_format").filter(ending -> !name.endsWith("." + ending)).isPresent()) {
      throw Refusal.badRequest("A file comes back in its own format. Leave out output_format");
    }
    DeepLOptions options = DeepLOptions.of(given, services.glossaries());
    FileJob job = services.files().submit(file, name, options.direction(), options.glossary());
    return Reply.json(Json.object().put("document_id", job.id()).put("document_key", job.key()));
  }

  private Reply status(Call call) {
    FileJob job = named(call);
    ObjectNode json = Json.object().put("document_id", job.id());
    FileJob.Outcome outcome = job.outcome().orElse(null);
    if (outcome == null) {
      return Reply.json(json.put("status", job.hasStarted() ? "translating" : "queued"));
    }
    Refusal failure = outcome.failure();
    return Reply.json(
        failure == null
            ? json.put("status", "done").put("billed_characters", outcome.characters())
            : json.put("status", "error")
                .put("error_message", failure.words())
                .put("message", failure.words()));
  }

  private FileJob named(Call call) {
    return services.files().find(call.variable("id"), call.parameters().get("document_key"));
  }
}
