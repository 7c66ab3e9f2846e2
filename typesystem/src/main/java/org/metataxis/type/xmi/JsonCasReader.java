package org.metataxis.type.xmi;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.Comparator;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.uima.UIMAException;
import org.apache.uima.cas.CAS;
import org.apache.uima.cas.FeatureStructure;
import org.apache.uima.cas.SofaFS;
import org.apache.uima.json.jsoncas2.model.FeatureStructures;
import org.apache.uima.json.jsoncas2.model.Views;
import org.apache.uima.json.jsoncas2.ref.FeatureStructureToIdIndex;
import org.apache.uima.json.jsoncas2.ser.CasDeserializer;
import org.apache.uima.json.jsoncas2.ser.FeatureDeserializer;
import org.apache.uima.json.jsoncas2.ser.FeatureStructureDeserializer;
import org.apache.uima.json.jsoncas2.ser.FeatureStructuresAsArrayDeserializer;
import org.apache.uima.json.jsoncas2.ser.TypeDeserializer;
import org.apache.uima.json.jsoncas2.ser.TypeSystemDeserializer;
import org.apache.uima.json.jsoncas2.ser.ViewsDeserializer;
import org.apache.uima.resource.metadata.FeatureDescription;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;

/** Reads a JSON CAS with the parts of UIMA's reader, around that reader's faults. */
final class JsonCasReader {
  private static final String STRUCTURES = "%FEATURE_STRUCTURES";

  private JsonCasReader() {}

  static CAS read(byte[] bytes, CasFile.Blanks blanks) throws UIMAException, IOException {
    JsonNode json = new JsonMapper().readTree(bytes);
    CAS cas = blanks.with(JsonTypes.of(json));
    SimpleModule parts =
        new SimpleModule()
            .addDeserializer(CAS.class, new CasDeserializer())
            .addDeserializer(FeatureStructure.class, new InOwnView(cas))
            .addDeserializer(FeatureStructures.class, new FeatureStructuresAsArrayDeserializer())
            .addDeserializer(FeatureDescription.class, new FeatureDeserializer())
            .addDeserializer(TypeDescription.class, new TypeDeserializer())
            .addDeserializer(TypeSystemDescription.class, new TypeSystemDeserializer())
            .addDeserializer(Views.class, new ViewsDeserializer());
    new JsonMapper()
        .registerModule(parts)
        .readerFor(CAS.class)
        .withAttribute(CasDeserializer.CONTEXT_CAS, cas)
        .readValue(ordered(json));
    return cas;
  }

  /** UIMA's reader wants types, wants the parts in this order, and refuses a header's version. */
  private static JsonNode ordered(JsonNode json) {
    ObjectNode ordered = JsonNodeFactory.instance.objectNode();
    if (json.path("%HEADER").has("offset-encoding")) {
      ordered
          .putObject("%HEADER")
          .set("offset-encoding", json.path("%HEADER").get("offset-encoding"));
    }
    ordered.putObject("%TYPES");
    Stream.of("%TYPES", STRUCTURES, "%VIEWS")
        .filter(json::has)
        .forEach(part -> ordered.set(part, json.get(part)));
    if (json.get(STRUCTURES) instanceof ArrayNode structures) {
      StreamSupport.stream(structures.spliterator(), false)
          .sorted(
              Comparator.comparing(one -> !one.path("%TYPE").asText().equals(CAS.TYPE_NAME_SOFA)))
          .map(JsonCasReader::withIdentityFirst)
          .forEachOrdered(ordered.putArray(STRUCTURES)::add);
    }
    return ordered;
  }

  /** JSON's keys have no order, but UIMA's reader wants a structure's id and type first. */
  private static JsonNode withIdentityFirst(JsonNode structure) {
    if (!(structure instanceof ObjectNode fields)) {
      return structure;
    }
    ObjectNode ordered = fields.objectNode();
    Stream.of("%ID", "%TYPE").filter(fields::has).forEach(key -> ordered.set(key, fields.get(key)));
    return ordered.setAll(fields);
  }

  /** UIMA's reader makes every annotation in the initial view, whatever its sofa. */
  private static final class InOwnView extends FeatureStructureDeserializer {
    private static final long serialVersionUID = 1;

    private final transient CAS initial;
    private transient CAS view;

    InOwnView(CAS cas) {
      initial = cas;
      view = cas;
    }

    @Override
    public FeatureStructure deserialize(JsonParser parser, DeserializationContext context)
        throws IOException {
      JsonNode structure = context.readTree(parser);
      view =
          FeatureStructureToIdIndex.get(context)
              .get(structure.path("@sofa").asInt(-1))
              .map(sofa -> initial.getView((SofaFS) sofa))
              .orElse(initial);
      try (JsonParser again = structure.traverse(parser.getCodec())) {
        again.nextToken();
        return super.deserialize(again, context);
      }
    }

    @Override
    protected CAS getCas(DeserializationContext context) {
      return view;
    }
  }
}
