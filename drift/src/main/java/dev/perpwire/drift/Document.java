package dev.perpwire.drift;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.Venue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** A venue's bundled OpenAPI document. It hands out no operation that could change anything. */
final class Document {
  private final JsonObject root;

  private Document(JsonObject root) {
    this.root = root;
  }

  static Document of(Venue venue) {
    String resource = "dev/perpwire/spec/openapi/" + nameOf(venue) + ".json";
    try (InputStream in = Document.class.getClassLoader().getResourceAsStream(resource)) {
      String json = new String(requireNonNull(in, resource).readAllBytes(), UTF_8);
      return new Document(JsonParser.parseString(json).getAsJsonObject());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static String nameOf(Venue venue) {
    return venue.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Empty where the server is a template for the user to fill in. */
  Optional<String> defaultUrl() {
    return Json.values(root, "servers", "url").findFirst().filter(url -> !url.contains("{"));
  }

  List<Read> reads() {
    List<Read> reads = new ArrayList<>();
    for (Map.Entry<String, JsonElement> path : root.getAsJsonObject("paths").entrySet()) {
      for (Map.Entry<String, JsonElement> method : path.getValue().getAsJsonObject().entrySet()) {
        if (method.getValue() instanceof JsonObject operation
            && Json.isTrue(operation, "x-read-only")) {
          reads.add(new Read(method.getKey().toUpperCase(Locale.ROOT), path.getKey(), operation));
        }
      }
    }
    return reads;
  }

  /** Follows references, and the one-item {@code allOf} that the bundler puts around them. */
  JsonObject resolve(JsonElement schema) {
    JsonObject object = schema.getAsJsonObject();
    if (object.has("$ref")) {
      String[] steps = object.get("$ref").getAsString().substring("#/".length()).split("/", -1);
      return resolve(Json.at(root, steps).findFirst().orElseThrow());
    }
    return object.has("allOf") ? resolve(object.getAsJsonArray("allOf").get(0)) : object;
  }
}
