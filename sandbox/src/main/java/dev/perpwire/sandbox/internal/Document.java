package dev.perpwire.sandbox.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The operations of one bundled OpenAPI document. */
public final class Document {
  private static final Map<String, Document> LOADED = new ConcurrentHashMap<>();
  private static final List<String> METHODS = List.of("get", "post", "put", "delete");

  private final JsonObject root;
  private final Map<String, Operation> operations = new LinkedHashMap<>();

  private Document(JsonObject root) {
    this.root = root;
    for (Map.Entry<String, JsonElement> path : member(root, "paths").entrySet()) {
      for (String method : METHODS) {
        JsonObject source = member(path.getValue().getAsJsonObject(), method);
        if (!source.isEmpty()) {
          Operation operation = read(method.toUpperCase(Locale.ROOT), path.getKey(), source);
          operations.put(operation.method() + " " + operation.path(), operation);
        }
      }
    }
  }

  public static Document load(String name) {
    return LOADED.computeIfAbsent("/dev/perpwire/spec/openapi/" + name + ".json", Document::parse);
  }

  public Collection<Operation> operations() {
    return Collections.unmodifiableCollection(operations.values());
  }

  public Optional<Operation> find(String method, String path) {
    return Optional.ofNullable(operations.get(method + " " + path));
  }

  public boolean hasPath(String path) {
    return member(root, "paths").has(path);
  }

  private static Document parse(String resource) {
    InputStream stream = Document.class.getClassLoader().getResourceAsStream(resource.substring(1));
    if (stream == null) {
      throw new IllegalStateException(resource + " is missing: put perpwire-spec on the classpath");
    }
    try (Reader reader = new InputStreamReader(stream, UTF_8)) {
      return new Document(JsonParser.parseReader(reader).getAsJsonObject());
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot read " + resource, e);
    }
  }

  private Operation read(String method, String path, JsonObject source) {
    String id = source.get("operationId").getAsString();
    return new Operation(
        id,
        method,
        path,
        !items(source, "security").isEmpty() && !isSet(source, "x-takes-identity"),
        source.get("x-weight").getAsInt(),
        isSet(source, "x-spends-order"),
        required(source),
        items(source, "parameters").stream().map(this::parameter).toList(),
        example(id, member(source, "responses", "200", "content", "application/json")));
  }

  private List<String> required(JsonObject source) {
    Stream<JsonElement> inQuery =
        items(source, "parameters").stream()
            .map(JsonElement::getAsJsonObject)
            .filter(parameter -> isSet(parameter, "required"))
            .filter(parameter -> parameter.get("in").getAsString().equals("query"))
            .map(parameter -> parameter.get("name"));
    JsonObject body = member(source, "requestBody", "content", "application/json", "schema");
    return Stream.concat(inQuery, items(body, "required").stream())
        .map(JsonElement::getAsString)
        .toList();
  }

  private QueryParameter parameter(JsonElement element) {
    JsonObject parameter = element.getAsJsonObject();
    JsonObject schema = member(parameter, "schema");
    JsonObject value = schema.has("items") ? member(schema, "items") : schema;
    String type = text(value, "type", "");
    boolean isInt = text(value, "format", "").equals("int32");
    return new QueryParameter(
        parameter.get("name").getAsString(),
        isSet(parameter, "required"),
        schema.has("items"),
        Pattern.compile(text(value, "pattern", type.equals("boolean") ? "^(true|false)$" : "")),
        items(value, "enum").stream().map(JsonElement::getAsString).toList(),
        text(schema, "type", "").equals("integer"),
        number(schema, "minimum", 0),
        number(schema, "maximum", isInt ? Integer.MAX_VALUE : Long.MAX_VALUE));
  }

  private JsonElement example(String id, JsonObject content) {
    if (content.has("example")) {
      return content.get("example");
    }
    return member(content, "examples").keySet().stream()
        .findFirst()
        .map(name -> member(content, "examples", name).get("value"))
        .orElseThrow(() -> new IllegalStateException(id + " has no example of a 200 reply"));
  }

  /** Walks down through objects and references; what is absent reads as empty. */
  private JsonObject member(JsonObject from, String... names) {
    JsonObject current = from;
    for (String name : names) {
      current = current.has(name) ? current.getAsJsonObject(name) : new JsonObject();
      if (current.has("$ref")) {
        current = member(root, current.get("$ref").getAsString().substring(2).split("/", -1));
      }
    }
    return current;
  }

  private static List<JsonElement> items(JsonObject from, String name) {
    return from.has(name) ? from.getAsJsonArray(name).asList() : List.of();
  }

  private static String text(JsonObject from, String name, String fallback) {
    return from.has(name) ? from.get(name).getAsString() : fallback;
  }

  private static long number(JsonObject from, String name, long fallback) {
    return from.has(name) ? from.get(name).getAsLong() : fallback;
  }

  private static boolean isSet(JsonObject from, String name) {
    return from.has(name) && from.get(name).getAsBoolean();
  }
}
