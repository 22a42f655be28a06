package dev.perpwire.contract;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.perpwire.Venue;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Predicate;

/** One operation of a document. */
record Endpoint(Spec spec, String verb, String path, JsonObject definition) {
  Venue venue() {
    return spec.venue();
  }

  String id() {
    return Json.text(definition, "operationId");
  }

  String tag() {
    return definition.getAsJsonArray("tags").get(0).getAsString();
  }

  String method() {
    return Json.text(definition, "x-method", id());
  }

  boolean isSigned() {
    return !definition.getAsJsonArray("security").isEmpty()
        && !Json.flag(definition, "x-takes-identity");
  }

  boolean isReadOnly() {
    return definition.get("x-read-only").getAsBoolean();
  }

  boolean hasBody() {
    return definition.has("requestBody");
  }

  /** The query parameters or body properties, by wire name. */
  Map<String, JsonObject> inputs() {
    Map<String, JsonObject> inputs = new LinkedHashMap<>();
    if (hasBody()) {
      spec.resolve(media(definition.get("requestBody")).get("schema"))
          .getAsJsonObject("properties")
          .asMap()
          .forEach((name, schema) -> inputs.put(name, spec.resolve(schema)));
    } else if (definition.has("parameters")) {
      Json.objects(definition.get("parameters"))
          .forEach(parameter -> inputs.put(Json.text(parameter, "name"), parameter));
    }
    return inputs;
  }

  /** The example of the body, or of every query parameter, as it should be on the wire. */
  JsonObject wireExample() {
    if (hasBody()) {
      return media(definition.get("requestBody")).getAsJsonObject("example").deepCopy();
    }
    JsonObject example = new JsonObject();
    inputs()
        .forEach((name, parameter) -> {
          JsonObject schema = spec.resolve(parameter.get("schema"));
          JsonElement value = (parameter.has("example") ? parameter : schema).get("example");
          example.add(name, requireNonNull(value, this + " has no example of " + name));
        });
    return example;
  }

  /** The example without the fields that the client supplies. */
  JsonObject exampleRequest() {
    return exampleOf(input -> !Json.text(input, "x-client").equals("supplies"));
  }

  /** The example without the optional query parameters. */
  JsonObject leastRequest() {
    return hasBody()
        ? exampleRequest()
        : exampleOf(input -> Json.flag(input, "required") && !input.has("x-client"));
  }

  JsonElement exampleReply() {
    return reply().get("example").deepCopy();
  }

  JsonObject replySchema() {
    return spec.resolve(reply().get("schema"));
  }

  private JsonObject exampleOf(Predicate<JsonObject> wanted) {
    JsonObject example = wireExample();
    Map<String, JsonObject> inputs = inputs();
    example.keySet().removeIf(name -> !wanted.test(inputs.get(name)));
    return example;
  }

  private JsonObject reply() {
    return media(definition.getAsJsonObject("responses").get("200"));
  }

  private JsonObject media(JsonElement message) {
    return spec.resolve(message).getAsJsonObject("content").getAsJsonObject("application/json");
  }

  @Override
  public String toString() {
    return spec.name() + " " + id();
  }
}
