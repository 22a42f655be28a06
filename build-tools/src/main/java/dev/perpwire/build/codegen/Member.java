package dev.perpwire.build.codegen;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A property, column or parameter, as the document defines it. */
record Member(String wireName, JsonNode definition, JsonNode schema, boolean listedAsRequired) {

  /** The properties or columns of a schema. */
  static List<Member> of(JsonNode schema) {
    boolean positional = schema.has("x-columns");
    Set<String> required =
        schema.path("required").valueStream().map(JsonNode::asText).collect(Collectors.toSet());
    List<Member> members = new ArrayList<>();
    for (var entry : schema.path(positional ? "x-columns" : "properties").properties()) {
      boolean isRequired =
          positional
              ? members.size() < schema.path("minItems").asInt()
              : required.contains(entry.getKey());
      members.add(new Member(entry.getKey(), entry.getValue(), entry.getValue(), isRequired));
    }
    return members;
  }

  static Member parameter(JsonNode parameter) {
    if (!parameter.path("in").asText().equals("query")) {
      throw new IllegalStateException("Only query parameters are supported: " + parameter);
    }
    return new Member(
        parameter.get("name").asText(),
        parameter,
        parameter.get("schema"),
        parameter.path("required").asBoolean());
  }

  boolean isSuppliedByClient() {
    return definition.path("x-client").asText().equals("supplies");
  }

  boolean isRequiredOfCaller() {
    return listedAsRequired && !definition.has("x-client");
  }

  List<String> otherSpellings(List<Member> siblings) {
    return Stream.concat(
            siblings.stream()
                .filter(other -> other.aliasOf().equals(wireName))
                .map(Member::wireName),
            definition.path("x-also-spelled").valueStream().map(JsonNode::asText))
        .toList();
  }

  String aliasOf() {
    return definition.path("x-alias-of").asText();
  }
}
