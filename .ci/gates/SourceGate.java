import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * Finds the changes that can leave the wire as it was, and yet break a program on a generated client: the names, types
 * and order that become its source code, and the bounds that it enforces.
 */
class SourceGate {
  private final List<String> breaks = new ArrayList<>();

  static List<String> breaks(JsonNode before, JsonNode after) {
    SourceGate gate = new SourceGate();
    before.path("paths").properties().forEach(path -> path.getValue().fieldNames().forEachRemaining(method ->
        gate.compareOperation(
            method.toUpperCase(Locale.ROOT) + " " + path.getKey(),
            path.getValue().get(method),
            after.path("paths").path(path.getKey()).path(method))));
    gate.compareMembers("schema ", before.at("/components/schemas"), after.at("/components/schemas"));
    return gate.breaks;
  }

  private void compareOperation(String at, JsonNode older, JsonNode newer) {
    if (isGone(at, newer)) {
      return;
    }
    requireSame(at, older, newer, "operationId", "tags", "x-method", "x-request-name", "x-dialect");
    if (older.has("x-paging") && !newer.has("x-paging")) {
      breaks.add(at + " lost its x-paging");
    }
    if (mayBeUnsigned(older) && !mayBeUnsigned(newer)) {
      breaks.add(at + " must now be signed");
    }
    // Several generators take parameters by position, so a new one goes last.
    for (int position = 0; position < older.path("parameters").size(); position++) {
      JsonNode was = older.get("parameters").get(position);
      JsonNode is = newer.path("parameters").path(position);
      String parameter = at + ", parameter " + was.get("name").asText();
      if (was.get("name").equals(is.path("name"))) {
        requireSame(parameter, was, is, "x-name", "x-client");
        compareSchema(parameter, was.get("schema"), is.path("schema"));
      } else {
        breaks.add(parameter + " is gone from its position");
      }
    }
  }

  private void compareMembers(String prefix, JsonNode older, JsonNode newer) {
    older.fieldNames().forEachRemaining(name -> compareSchema(prefix + name, older.get(name), newer.path(name)));
  }

  private void compareSchema(String at, JsonNode older, JsonNode newer) {
    if (!older.isObject() || isGone(at, newer)) {
      return;
    }
    requireSame(at, older, newer, "type", "format", "x-name", "x-client", "x-alias-of", "x-dialect");
    if (!referenceOf(older).equals(referenceOf(newer))) {
      breaks.add(at + " refers to another schema");
    }
    compareBounds(at, older, newer);
    for (int i = 0; i < older.path("enum").size(); i++) {
      JsonNode constant = older.path("x-enum-varnames").path(i);
      if (!constant.equals(constantOf(newer, older.get("enum").get(i)))) {
        breaks.add(at + " no longer has " + older.get("enum").get(i) + " as " + constant.asText());
      }
    }
    compareMembers(at + ".", older.path("properties"), newer.path("properties"));
    compareMembers(at + ".", older.path("x-columns"), newer.path("x-columns"));
    compareSchema(at + "[]", older.path("items"), newer.path("items"));
    compareSchema(at + ".*", older.path("additionalProperties"), newer.path("additionalProperties"));
  }

  /** A lower bound that is absent counts as 0: no venue takes a negative count or time. */
  private void compareBounds(String at, JsonNode older, JsonNode newer) {
    for (String bound : List.of("minimum", "minLength", "minItems")) {
      if (newer.path(bound).asLong(0) > older.path(bound).asLong(0)) {
        breaks.add(at + " has a higher " + bound);
      }
    }
    for (String bound : List.of("maximum", "maxLength", "maxItems")) {
      if (newer.path(bound).asLong(Long.MAX_VALUE) < older.path(bound).asLong(Long.MAX_VALUE)) {
        breaks.add(at + " has a lower " + bound);
      }
    }
  }

  private boolean isGone(String at, JsonNode newer) {
    if (newer.isMissingNode()) {
      breaks.add(at + " is gone");
    }
    return newer.isMissingNode();
  }

  private void requireSame(String at, JsonNode older, JsonNode newer, String... members) {
    for (String member : members) {
      if (!older.path(member).equals(newer.path(member))) {
        breaks.add(at + " changed its " + member);
      }
    }
  }

  private static boolean mayBeUnsigned(JsonNode operation) {
    boolean optional = operation.path("security").isEmpty();
    for (JsonNode way : operation.path("security")) {
      optional |= way.isEmpty();
    }
    return optional;
  }

  private static String referenceOf(JsonNode schema) {
    return schema.path("$ref").asText(schema.at("/allOf/0/$ref").asText());
  }

  private static JsonNode constantOf(JsonNode schema, JsonNode value) {
    int i = 0;
    while (i < schema.path("enum").size() && !schema.get("enum").get(i).equals(value)) {
      i++;
    }
    return schema.path("x-enum-varnames").path(i);
  }
}
