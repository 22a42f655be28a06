package dev.perpwire.build.codegen;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Everything that the templates print for one document. */
final class Views {
  record Api(
      String packageName,
      String name,
      List<String> doc,
      List<OperationView> operations,
      List<String> imports) {}

  record Document(
      String name,
      @Nullable String defaultUrl,
      @Nullable String keyHeader,
      @Nullable String defaultStreamUrl,
      List<StreamDocument.Channel> channels,
      List<OperationView> operations,
      List<String> imports) {}

  private final JsonNode root;
  private final StreamDocument streams;
  private final String name;
  private final Types types;
  private final List<Endpoint> endpoints = new ArrayList<>();

  Views(JsonNode root, StreamDocument streams, String name) {
    this.root = root;
    this.streams = streams;
    this.name = name;
    types = new Types(root);
    streams.addModels(root, types);
    for (var path : root.required("paths").properties()) {
      for (var method : path.getValue().properties()) {
        endpoints.add(new Endpoint(path.getKey(), method.getKey(), method.getValue(), types));
      }
    }
  }

  /** Every request, and every named schema that a request, a reply or a message reaches. */
  List<ModelView> models() {
    List<ModelView> models = new ArrayList<>();
    endpoints.forEach(endpoint -> models.add(endpoint.request()));
    for (String next = types.nextNamed(); next != null; next = types.nextNamed()) {
      JsonNode schema = types.named(next);
      String description = schema.path("description").asText();
      models.add(
          schema.has("enum")
              ? ModelView.enumeration(next, schema)
              : ModelView.object(next, schema, description, Member.of(schema), null, types));
    }
    return models;
  }

  Api api(String tag, String packageName) {
    Imports imports = new Imports(packageName);
    List<OperationView> operations =
        endpoints.stream().filter(e -> e.tag().equals(tag)).map(e -> e.view(imports)).toList();
    String description =
        root.path("tags")
            .valueStream()
            .filter(declared -> declared.path("name").asText().equals(tag))
            .map(declared -> declared.path("description").asText())
            .findFirst()
            .orElseThrow(() -> new IllegalStateException("Undeclared tag " + tag));
    return new Api(
        packageName,
        name + Names.pascal(tag),
        Names.javadoc(description),
        operations,
        imports.names());
  }

  Document document() {
    Imports imports = new Imports("");
    List<OperationView> operations = endpoints.stream().map(e -> e.view(imports)).toList();
    JsonNode server = root.path("servers").path(0);
    return new Document(
        name,
        server.has("variables") ? null : server.path("url").textValue(),
        root.at("/components/securitySchemes/apiKey/name").textValue(),
        streams.defaultUrl(),
        streams.channels(),
        operations,
        imports.names());
  }
}
