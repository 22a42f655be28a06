package dev.perpwire.build.codegen;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the generator takes from a venue's AsyncAPI document. */
record StreamDocument(JsonNode root) {
  static final StreamDocument NONE = new StreamDocument(MissingNode.getInstance());

  record Channel(String name, String path) {}

  static StreamDocument read(Path file) {
    try {
      return new StreamDocument(new JsonMapper().readTree(file.toFile()));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + file, e);
    }
  }

  /**
   * Lends the OpenAPI document the schemas that it lacks, and asks for a class for each message.
   */
  void addModels(JsonNode openApi, Types types) {
    ObjectNode schemas = openApi.withObject("/components/schemas");
    root.at("/components/schemas")
        .properties()
        .forEach(schema -> schemas.putIfAbsent(schema.getKey(), schema.getValue()));
    for (JsonNode channel : root.path("channels")) {
      for (JsonNode message : channel.path("messages")) {
        message.required("payload").findParents("$ref").forEach(types::of);
      }
    }
  }

  /** The first server, unless the user must name the host. */
  @Nullable String defaultUrl() {
    return root.path("servers")
        .valueStream()
        .findFirst()
        .filter(server -> !server.has("variables"))
        .map(server ->
            server.required("protocol").asText() + "://" + server.required("host").asText())
        .orElse(null);
  }

  List<Channel> channels() {
    return root.path("channels")
        .propertyStream()
        .map(it -> new Channel(it.getKey(), it.getValue().required("address").asText()))
        .toList();
  }
}
