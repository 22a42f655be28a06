package dev.perpwire.build.spec;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;

/** Rewrites OpenAPI 3.0 schemas as the JSON Schema that AsyncAPI takes, so both can share files. */
final class JsonSchemas {
  private static final List<String> HOLD_ONE = List.of("items", "additionalProperties");
  private static final List<String> HOLD_MANY =
      List.of("properties", "x-columns", "allOf", "oneOf", "anyOf");

  private JsonSchemas() {}

  /** Converts every schema of an AsyncAPI document in place. */
  static void convertAll(JsonNode document) {
    document.at("/components/schemas").forEach(JsonSchemas::convert);
    for (JsonNode channel : document.path("channels")) {
      channel.path("messages").forEach(message -> convert(message.path("payload")));
      convert(channel.at("/bindings/ws/query"));
      convert(channel.at("/bindings/ws/headers"));
    }
  }

  private static void convert(JsonNode node) {
    if (!(node instanceof ObjectNode schema)) {
      return;
    }
    JsonNode type = schema.get("type");
    if (schema.path("nullable").asBoolean() && type != null) {
      schema.putArray("type").add(type).add("null");
    }
    schema.remove("nullable");
    JsonNode example = schema.remove("example");
    if (example != null) {
      schema.putArray("examples").add(example);
    }
    HOLD_ONE.forEach(keyword -> convert(schema.path(keyword)));
    HOLD_MANY.forEach(keyword -> schema.path(keyword).forEach(JsonSchemas::convert));
  }
}
