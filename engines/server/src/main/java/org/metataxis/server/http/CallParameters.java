package org.metataxis.server.http;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jetty.util.UrlEncoded;

/** A request's parameters, whether they came in the query, in a form or as JSON. */
public final class CallParameters {
  private final ObjectNode values = Json.object();

  CallParameters() {}

  /** Adds a field of a form. One that is repeated becomes a list. */
  void add(String name, String value) {
    JsonNode earlier = values.get(name);
    if (earlier == null) {
      values.put(name, value);
    } else {
      (earlier instanceof ArrayNode list ? list : values.putArray(name).add(earlier)).add(value);
    }
  }

  void addForm(String encoded) {
    try {
      UrlEncoded.decodeUtf8To(encoded, 0, encoded.length(), this::add, false, false, false);
    } catch (IllegalArgumentException e) {
      throw Refusal.badRequest("The parameters are not percent-encoded UTF-8");
    }
  }

  void addAll(ObjectNode json) {
    values.setAll(json);
  }

  /** Tells whether a parameter came at all. */
  public boolean has(String name) {
    return values.has(name);
  }

  /** Tells whether a parameter came as a list. */
  public boolean isList(String name) {
    return values.path(name).isArray();
  }

  /** Returns all values of a parameter. */
  public List<String> all(String name) {
    JsonNode value = values.path(name);
    if (value.isMissingNode() || value.isNull()) {
      return List.of();
    }
    return (value.isArray() ? value.valueStream() : Stream.of(value))
        .map(one -> text(name, one))
        .toList();
  }

  private static String text(String name, JsonNode value) {
    if (value.isContainerNode() || value.isNull()) {
      throw Refusal.badRequest("The parameter " + name + " must be text");
    }
    if (value
        .asText()
        .codePoints()
        .anyMatch(point -> Character.getType(point) == Character.SURROGATE)) {
      throw Refusal.badRequest("The parameter " + name + " has half of a surrogate pair");
    }
    return value.asText();
  }

  /** Returns the names that a parameter lists, in several values or between commas. */
  public Set<String> names(String name) {
    return all(name).stream()
        .flatMap(value -> Stream.of(value.split(",", -1)))
        .map(String::strip)
        .collect(Collectors.toSet());
  }

  /** Returns a parameter's one value, unless it is missing or empty. */
  public Optional<String> find(String name) {
    List<String> different = all(name).stream().distinct().toList();
    if (different.size() > 1) {
      throw Refusal.badRequest("The parameter " + name + " must have one value");
    }
    return different.stream().findFirst().filter(value -> !value.isEmpty());
  }

  /** Returns a parameter's one value, which must be there. */
  public String get(String name) {
    return find(name).orElseThrow(() -> missing(name));
  }

  /** Returns all values of a parameter that must have some. */
  public List<String> getAll(String name) {
    List<String> given = all(name);
    if (given.isEmpty()) {
      throw missing(name);
    }
    return given;
  }

  /** Returns a parameter that must be one of some words, of which the first is the default. */
  public String choice(String name, String... words) {
    String chosen = find(name).orElse(words[0]).toLowerCase(Locale.ROOT);
    if (!List.of(words).contains(chosen)) {
      throw Refusal.badRequest(
          "The parameter " + name + " must be one of " + String.join(", ", words));
    }
    return chosen;
  }

  /** Returns a parameter that counts something, or 0. */
  public int count(String name) {
    String digits = find(name).orElse("0");
    if (!digits.matches("\\d{1,9}")) {
      throw Refusal.badRequest("The parameter " + name + " must be a whole number from 0 on");
    }
    return Integer.parseInt(digits);
  }

  private static Refusal missing(String name) {
    return Refusal.badRequest("The parameter " + name + " is missing or empty");
  }
}
