package dev.perpwire.drift;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.Venue;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * A venue's bundled OpenAPI or AsyncAPI document. It hands out no operation that could change
 * anything.
 */
final class Document {
  private final JsonObject root;

  private Document(JsonObject root) {
    this.root = root;
  }

  static Document of(Venue venue) {
    return load("openapi", venue).orElseThrow();
  }

  /** The venue's AsyncAPI document, if it has streams. */
  static Optional<Document> ofStreams(Venue venue) {
    return load("asyncapi", venue);
  }

  private static Optional<Document> load(String kind, Venue venue) {
    String resource = "dev/perpwire/spec/" + kind + "/" + nameOf(venue) + ".json";
    try (InputStream in = Document.class.getClassLoader().getResourceAsStream(resource)) {
      if (in == null) {
        return Optional.empty();
      }
      String json = new String(in.readAllBytes(), UTF_8);
      return Optional.of(new Document(JsonParser.parseString(json).getAsJsonObject()));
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

  /** Each socket, with the messages that the venue sends on it. */
  List<Socket> sockets() {
    Set<String> received =
        root.getAsJsonObject("operations").asMap().values().stream()
            .filter(operation -> Json.text(operation, "action", "").equals("receive"))
            .flatMap(operation -> Json.values(operation, "messages", "$ref"))
            .collect(toSet());
    List<Socket> sockets = new ArrayList<>();
    for (Map.Entry<String, JsonElement> channel : root.getAsJsonObject("channels").entrySet()) {
      Map<String, JsonObject> payloads = new LinkedHashMap<>();
      JsonObject messages = channel.getValue().getAsJsonObject().getAsJsonObject("messages");
      for (String name : messages.keySet()) {
        if (received.contains("#/channels/" + channel.getKey() + "/messages/" + name)) {
          payloads.put(name, resolve(messages.getAsJsonObject(name).get("payload")));
        }
      }
      sockets.add(
          new Socket(channel.getKey(), Json.text(channel.getValue(), "address", ""), payloads));
    }
    return sockets;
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
