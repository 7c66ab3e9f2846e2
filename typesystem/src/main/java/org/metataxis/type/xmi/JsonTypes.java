package org.metataxis.type.xmi;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import org.apache.uima.UIMAFramework;
import org.apache.uima.cas.CAS;
import org.apache.uima.resource.metadata.TypeDescription;
import org.apache.uima.resource.metadata.TypeSystemDescription;

/** The types that a JSON CAS declares. */
final class JsonTypes {
  private static final String ARRAY = "[]";

  private JsonTypes() {}

  static TypeSystemDescription of(JsonNode json) {
    TypeSystemDescription types =
        UIMAFramework.getResourceSpecifierFactory().createTypeSystemDescription();
    for (Map.Entry<String, JsonNode> declared : json.path("%TYPES").properties()) {
      if (!declared.getKey().startsWith("uima.cas.")
          && !declared.getKey().equals(CAS.TYPE_NAME_ANNOTATION)) {
        TypeDescription type =
            types.addType(
                declared.getKey(),
                "",
                declared.getValue().path("%SUPER_TYPE").asText(CAS.TYPE_NAME_TOP));
        declared.getValue().properties().stream()
            .filter(feature -> !feature.getKey().startsWith("%"))
            .forEach(feature -> add(feature.getKey(), feature.getValue(), type));
      }
    }
    return types;
  }

  private static void add(String name, JsonNode feature, TypeDescription type) {
    String range = feature.path("%RANGE").asText();
    String element =
        range.startsWith("uima.cas.FS") ? feature.path("%ELEMENT_TYPE").asText(null) : null;
    if (range.endsWith(ARRAY)) {
      String member = range.substring(0, range.length() - ARRAY.length());
      boolean primitive =
          member.matches("uima\\.cas\\.(Boolean|Byte|Short|Integer|Long|Float|Double|String)");
      range = primitive ? member + "Array" : CAS.TYPE_NAME_FS_ARRAY;
      element = primitive ? null : member;
    }
    JsonNode shared = feature.path("%MULTIPLE_REFERENCES_ALLOWED");
    type.addFeature(name, "", range, element, shared.isBoolean() ? shared.asBoolean() : null);
  }
}
