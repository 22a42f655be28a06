package dev.perpwire.drift;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

/** An operation that the document marks read-only. No other kind can be made, or so be called. */
record Read(String method, String path, JsonObject definition) {
  Read {
    if (!Json.isTrue(definition, "x-read-only")) {
      throw new IllegalArgumentException(method + " " + path + " is not marked read-only");
    }
  }

  String id() {
    return definition.get("operationId").getAsString();
  }

  boolean signed() {
    return Json.at(definition, "security").findAny().isPresent()
        && !definition.has("x-takes-identity");
  }

  JsonElement replySchema() {
    return Json.at(definition, "responses", "200", "content", "application/json", "schema")
        .findFirst()
        .orElseThrow();
  }
}
