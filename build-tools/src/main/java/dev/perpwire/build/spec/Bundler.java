package dev.perpwire.build.spec;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.dataformat.yaml.YAMLMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;

/** Folds one root file and all that it refers to into one document, as spec/README.md says. */
final class Bundler {
  private static final YAMLMapper YAML =
      YAMLMapper.builder()
          .enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION)
          .enable(DeserializationFeature.USE_BIG_DECIMAL_FOR_FLOATS)
          .build();

  private final Path sources;
  private final Map<Path, JsonNode> files = new HashMap<>();
  private final Map<String, Path> origins = new HashMap<>();
  private final Map<String, JsonNode> components = new TreeMap<>();

  private Bundler(Path sources) {
    this.sources = sources;
  }

  static ObjectNode bundle(Path sources, Path root) {
    return new Bundler(sources.toAbsolutePath().normalize())
        .document(root.toAbsolutePath().normalize());
  }

  private ObjectNode document(Path root) {
    ObjectNode document = (ObjectNode) expand(read(root), root);
    components.forEach((pointer, value) -> {
      String[] kindAndName = pointer.split("/", 2);
      document.withObject("/components/" + kindAndName[0]).set(kindAndName[1], value);
    });
    // Path files are shared by venues that authenticate differently, so the root states security.
    for (JsonNode path : document.path("paths")) {
      for (JsonNode operation : path) {
        if (operation.has("operationId") && !operation.has("security")) {
          ((ObjectNode) operation).set("security", document.get("security"));
        }
      }
    }
    replaceExamples(document);
    return document;
  }

  /** Files are shared by venues whose ids differ, so a root can put its own into the examples. */
  private static void replaceExamples(ObjectNode document) {
    JsonNode replacements = document.remove("x-replace-examples");
    if (replacements == null) {
      return;
    }
    for (JsonNode owner : document.findParents("example")) {
      ((ObjectNode) owner).set("example", replace(owner.get("example"), replacements));
    }
  }

  private static JsonNode replace(JsonNode value, JsonNode replacements) {
    if (value instanceof ObjectNode object) {
      object.properties().forEach(it -> it.setValue(replace(it.getValue(), replacements)));
    } else if (value instanceof ArrayNode array) {
      for (int i = 0; i < array.size(); i++) {
        array.set(i, replace(array.get(i), replacements));
      }
    } else if (value.isTextual() && replacements.has(value.asText())) {
      return replacements.get(value.asText());
    }
    return value;
  }

  private JsonNode expand(JsonNode node, Path file) {
    if (node.isArray()) {
      ArrayNode copy = YAML.createArrayNode();
      node.forEach(element -> copy.add(expand(element, file)));
      return copy;
    }
    if (!node.isObject()) {
      return node;
    }
    ObjectNode own = YAML.createObjectNode();
    for (Map.Entry<String, JsonNode> member : node.properties()) {
      own.set(member.getKey(), expand(member.getValue(), file));
    }
    if (own.has("operationId")) {
      own.put("x-dialect", dialectOf(file));
    }
    JsonNode reference = own.remove("$ref");
    return reference == null ? own : follow(reference.asText(), own, file);
  }

  private JsonNode follow(String reference, ObjectNode siblings, Path from) {
    if (reference.startsWith("#/channels/") || reference.startsWith("#/components/")) {
      // AsyncAPI has an operation point at its channel, messages and security schemes.
      return siblings.put("$ref", reference);
    }
    String[] parts = reference.split("#", 2);
    Path file = parts[0].isEmpty() ? from : from.resolveSibling(parts[0]).normalize();
    String pointer = parts.length == 2 ? parts[1] : "";
    JsonNode target = read(file).at(pointer);
    if (target.isMissingNode()) {
      throw new IllegalStateException(from + ": nothing at " + reference);
    }
    boolean topLevel = pointer.lastIndexOf('/') == 0;
    if (topLevel && file.resolveSibling("").endsWith("schemas")) {
      ObjectNode link = component("schemas" + pointer, target, file);
      if (siblings.isEmpty()) {
        return link;
      }
      siblings.putArray("allOf").add(link); // OpenAPI 3.0 ignores the siblings of a $ref.
      return siblings;
    }
    if (topLevel && file.endsWith("responses.yaml") && siblings.isEmpty()) {
      return component("responses" + pointer, target, file);
    }
    return overlay(expand(target, file), siblings);
  }

  private ObjectNode component(String pointer, JsonNode source, Path file) {
    Path origin = origins.putIfAbsent(pointer, file);
    if (origin == null) {
      ObjectNode expanded = (ObjectNode) expand(source, file);
      if (pointer.startsWith("schemas/")) {
        expanded.put("x-dialect", dialectOf(file));
      }
      components.put(pointer, expanded);
    } else if (!origin.equals(file)) {
      throw new IllegalStateException(pointer + " is defined in both " + origin + " and " + file);
    }
    return YAML.createObjectNode().put("$ref", "#/components/" + pointer);
  }

  /** Objects merge member by member; examples, references and all else are replaced whole. */
  private static JsonNode overlay(JsonNode base, JsonNode changes) {
    if (changes.isObject() && changes.isEmpty()) {
      return base;
    }
    if (!(base instanceof ObjectNode merged)
        || !changes.isObject()
        || base.has("$ref")
        || changes.has("$ref")) {
      return changes;
    }
    for (Map.Entry<String, JsonNode> change : changes.properties()) {
      String name = change.getKey();
      if (change.getValue().isNull()) {
        merged.remove(name);
      } else if (name.startsWith("example") || !merged.has(name)) {
        merged.set(name, change.getValue());
      } else {
        merged.set(name, overlay(merged.get(name), change.getValue()));
      }
    }
    return merged;
  }

  private String dialectOf(Path file) {
    return sources.relativize(file).getName(0).toString();
  }

  private JsonNode read(Path file) {
    return files.computeIfAbsent(
        file,
        path -> {
          try {
            return YAML.readTree(path.toFile());
          } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + path + ": " + e.getMessage(), e);
          }
        });
  }
}
