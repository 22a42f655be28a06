package dev.perpwire.sandbox;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/** Lists where a value breaks a schema. Stricter than OpenAPI: an undeclared member is a fault. */
record SchemaCheck(JsonObject document) {
  List<String> ofReply(JsonObject operation, Answer answer) {
    JsonElement response =
        operation.getAsJsonObject("responses").get(Integer.toString(answer.status()));
    if (response == null) {
      return List.of("undeclared status " + answer.status());
    }
    return faults(
        new Answer(0, resolve(response)).at("content.application/json.schema").json(),
        answer.json(),
        "");
  }

  List<String> faults(JsonElement reference, JsonElement value, String where) {
    JsonObject schema = resolve(reference);
    if (value.isJsonNull()) {
      return schema.has("nullable") || allows(schema, "null")
          ? List.of()
          : List.of(where + " is null");
    }
    List<String> faults = new ArrayList<>();
    list(schema, "allOf").forEach(part -> faults.addAll(faults(part, value, where)));
    for (String choice : List.of("oneOf", "anyOf")) {
      if (schema.has(choice)
          && list(schema, choice).stream()
              .noneMatch(part -> faults(part, value, where).isEmpty())) {
        faults.add(where + " fits no alternative");
      }
    }
    if ((schema.has("type") && !allows(schema, typeOf(value)))
        || (schema.has("const") && !schema.get("const").equals(value))
        || (schema.has("enum") && !list(schema, "enum").contains(value))
        || (schema.has("not") && faults(schema.get("not"), value, where).isEmpty())
        || (schema.has("pattern")
            && !Pattern.compile(schema.get("pattern").getAsString())
                .matcher(value.getAsString())
                .find())) {
      faults.add(where + " cannot be " + value);
    } else if (schema.has("items")) {
      value
          .getAsJsonArray()
          .forEach(item -> faults.addAll(faults(schema.get("items"), item, where + "[]")));
    } else if (schema.has("type") && value instanceof JsonObject object) {
      list(schema, "required").stream()
          .filter(name -> !object.has(name.getAsString()))
          .forEach(name -> faults.add(where + " lacks " + name));
      object
          .asMap()
          .forEach((name, member) ->
              faults.addAll(memberFaults(schema, name, member, where + "." + name)));
    }
    return faults;
  }

  private List<String> memberFaults(
      JsonObject schema, String name, JsonElement member, String where) {
    if (new JsonPrimitive(true).equals(schema.get("additionalProperties"))
        && !schema.getAsJsonObject("properties").has(name)) {
      return List.of();
    }
    JsonElement declared =
        schema.has("properties")
            ? schema.getAsJsonObject("properties").get(name)
            : schema.get("additionalProperties");
    return declared == null ? List.of(where + " is not declared") : faults(declared, member, where);
  }

  JsonObject resolve(JsonElement schema) {
    JsonElement reference = schema.getAsJsonObject().get("$ref");
    JsonElement target =
        reference == null
            ? schema
            : new Answer(0, document)
                .at(reference.getAsString().substring(2).replace('/', '.'))
                .json();
    return target.getAsJsonObject();
  }

  private static boolean allows(JsonObject schema, String type) {
    JsonElement declared = schema.get("type");
    JsonPrimitive wanted = new JsonPrimitive(type);
    return declared instanceof JsonArray types ? types.contains(wanted) : wanted.equals(declared);
  }

  private static String typeOf(JsonElement value) {
    if (value instanceof JsonPrimitive primitive) {
      return primitive.isString() ? "string" : primitive.isBoolean() ? "boolean" : "integer";
    }
    return value.isJsonArray() ? "array" : "object";
  }

  private static List<JsonElement> list(JsonObject schema, String name) {
    return schema.has(name) ? schema.getAsJsonArray(name).asList() : List.of();
  }
}
