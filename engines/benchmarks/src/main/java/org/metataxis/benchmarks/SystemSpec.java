package org.metataxis.benchmarks;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.metataxis.core.engine.TrainingOptions;

/**
 * One line of {@code systems.txt}, which describes the fields.
 *
 * @param from the system whose weights tuning starts from, if any
 * @param lenders for the file of each network that it does not train, the system that it takes it
 *     from
 * @param rounds the most rounds of tuning
 */
record SystemSpec(
    String name,
    String model,
    boolean strict,
    boolean untuned,
    Map<String, String> options,
    @Nullable String from,
    Map<String, String> lenders,
    int rounds,
    List<String> against,
    String table) {

  static final int USUAL_ROUNDS = -1;

  static List<SystemSpec> all() throws IOException {
    try (InputStream in =
        Objects.requireNonNull(SystemSpec.class.getResourceAsStream("systems.txt"))) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .filter(line -> !line.isBlank() && !line.startsWith("#"))
          .map(SystemSpec::parse)
          .toList();
    }
  }

  static SystemSpec parse(String line) {
    List<String> fields = List.of(line.strip().split("\\s+", -1));
    Map<String, String> options = new LinkedHashMap<>();
    fields.stream()
        .filter(field -> field.contains("="))
        .map(field -> field.split("=", 2))
        .forEach(option -> options.put(option[0], option[1]));
    return new SystemSpec(
        fields.get(0),
        fields.get(1),
        fields.contains("strict"),
        fields.contains("untuned"),
        options,
        values(fields, "from:").findFirst().orElse(null),
        SharedNetworks.lenders(
            values(fields, "networks:").findFirst(), values(fields, "sentence:").findFirst()),
        values(fields, "rounds:").mapToInt(Integer::parseInt).findFirst().orElse(USUAL_ROUNDS),
        values(fields, "against:").toList(),
        values(fields, "table:")
            .findFirst()
            .orElse(fields.contains("untuned") ? "none" : "models"));
  }

  private static Stream<String> values(List<String> fields, String prefix) {
    return fields.stream()
        .filter(field -> field.startsWith(prefix))
        .map(field -> field.substring(prefix.length()));
  }

  TrainingOptions training() {
    TrainingOptions training = TrainingOptions.of(model, "zh", "en").withStrict(strict);
    for (Map.Entry<String, String> option : options.entrySet()) {
      training = training.withOption(option.getKey(), option.getValue());
    }
    return SharedNetworks.leftOut(lenders.keySet(), training);
  }
}
