package dev.perpwire.sandbox;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;

/** The documents and vectors in the spec's jar. */
final class SpecJar {
  private static final Map<String, JsonObject> FILES = new ConcurrentHashMap<>();

  private SpecJar() {}

  static Answer vectors(String name) {
    return new Answer(200, read("vectors/" + name));
  }

  static JsonObject document(SandboxVenue venue) {
    return read("openapi/" + venue.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  static JsonObject streams(SandboxVenue venue) {
    return read("asyncapi/" + venue.name().toLowerCase(Locale.ROOT).replace('_', '-'));
  }

  static JsonObject controlDocument() {
    return read("sandbox/sandbox-control");
  }

  static Map<String, JsonObject> operations(SandboxVenue venue) {
    return operations(document(venue));
  }

  /** Each operation by its id, with its {@code method} and {@code path} added. */
  static Map<String, JsonObject> operations(JsonObject document) {
    Map<String, JsonObject> operations = new TreeMap<>();
    for (var path : document.getAsJsonObject("paths").entrySet()) {
      for (var method : path.getValue().getAsJsonObject().entrySet()) {
        JsonObject operation = method.getValue().getAsJsonObject().deepCopy();
        operation.addProperty("method", method.getKey().toUpperCase(Locale.ROOT));
        operation.addProperty("path", path.getKey());
        operations.put(operation.get("operationId").getAsString(), operation);
      }
    }
    return operations;
  }

  private static JsonObject read(String name) {
    return FILES.computeIfAbsent(
        name,
        _ -> {
          try (InputStream in =
              SpecJar.class.getResourceAsStream("/dev/perpwire/spec/" + name + ".json")) {
            return JsonParser.parseString(new String(in.readAllBytes(), UTF_8)).getAsJsonObject();
          } catch (IOException e) {
            throw new UncheckedIOException(e);
          }
        });
  }
}
