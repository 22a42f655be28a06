package dev.perpwire.build.codegen;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Maps one document's schemas to Java types, and notes the named ones that need a class. */
final class Types {
  private final JsonNode document;
  private final Deque<String> pending = new ArrayDeque<>();
  private final Set<String> seen = new HashSet<>();

  Types(JsonNode document) {
    this.document = document;
  }

  /** The next named schema that some mapped type mentions, or null when all were handed out. */
  @Nullable String nextNamed() {
    return pending.poll();
  }

  JsonNode named(String name) {
    return document.requiredAt("/components/schemas/" + name);
  }

  /** Follows references, and the one-member {@code allOf} that lets a reference be described. */
  JsonNode resolve(JsonNode node) {
    JsonNode bare = unwrap(node);
    return bare.has("$ref")
        ? resolve(document.requiredAt(bare.get("$ref").asText().substring(1)))
        : bare;
  }

  JavaType of(JsonNode node) {
    JsonNode schema = resolve(node);
    if (schema.has("enum") || schema.has("x-columns") || !schema.path("properties").isEmpty()) {
      return model(unwrap(node), schema);
    }
    if (schema.has("oneOf")) {
      return flattened(schema.get("oneOf"));
    }
    String format = schema.path("format").asText();
    return switch (typeOf(schema)) {
      case "string" -> text(format);
      case "boolean" -> JavaType.scalar("Boolean", "FLAG");
      case "integer" ->
          format.equals("int64")
              ? JavaType.scalar("Long", "LONG")
              : JavaType.scalar("Integer", "INTEGER");
      case "number" -> throw new IllegalStateException("Use a decimal string instead of " + schema);
      case "array" -> of(schema.path("items")).inList("listOf");
      default ->
          schema.path("additionalProperties").isObject()
              ? of(schema.get("additionalProperties")).inMap()
              : JavaType.RAW_JSON;
    };
  }

  /** AsyncAPI writes a type that may be null as a list, with {@code "null"} last. */
  static String typeOf(JsonNode schema) {
    JsonNode type = schema.path("type");
    return (type.isArray() ? type.path(0) : type).asText();
  }

  private static JavaType text(String format) {
    return switch (format) {
      case "decimal", "decimal-or-blank" -> JavaType.scalar("java.math.BigDecimal", "DECIMAL");
      case "int64", "id-list" -> JavaType.scalar("String", "ID");
      case "epoch-millis", "epoch-seconds", "count" -> JavaType.scalar("Long", "QUOTED_LONG");
      default -> JavaType.scalar("String", "TEXT");
    };
  }

  private JavaType model(JsonNode reference, JsonNode schema) {
    if (!reference.has("$ref")) {
      throw new IllegalStateException("An object or enum needs a name: " + schema);
    }
    String name = reference.get("$ref").asText().replaceAll(".*/", "");
    if (seen.add(name)) {
      pending.add(name);
    }
    return JavaType.model(Names.modelPackage(schema) + "." + name);
  }

  /** A list that may also arrive as its only item, or as lists under keys. */
  private JavaType flattened(JsonNode branches) {
    List<JavaType> types = branches.valueStream().map(this::of).toList();
    for (JavaType type : types) {
      if (type.element() != null && types.size() == 2) {
        if (types.contains(type.element())) {
          return type.element().inList("listOrOneOf");
        }
        if (types.contains(type.inMap())) {
          return type.element().inList("listOrGroupsOf");
        }
      }
    }
    throw new IllegalStateException("No Java type for oneOf " + branches);
  }

  private static JsonNode unwrap(JsonNode node) {
    return node.path("allOf").size() == 1 && !node.has("properties")
        ? node.get("allOf").get(0)
        : node;
  }
}
