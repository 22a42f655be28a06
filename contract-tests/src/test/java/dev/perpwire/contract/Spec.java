package dev.perpwire.contract;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.perpwire.Venue;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** A published document, read without any of the generator's code. */
final class Spec {
  private static final Map<Venue, Spec> BY_VENUE = new ConcurrentHashMap<>();

  private final Venue venue;
  private final JsonObject root;
  private final List<Endpoint> endpoints = new ArrayList<>();

  private Spec(Venue venue, String format) {
    this.venue = venue;
    root = Json.published(format + "/" + name());
    JsonObject paths = root.has("paths") ? root.getAsJsonObject("paths") : new JsonObject();
    for (var path : paths.entrySet()) {
      for (var method : path.getValue().getAsJsonObject().entrySet()) {
        String verb = method.getKey().toUpperCase(Locale.ROOT);
        endpoints.add(new Endpoint(this, verb, path.getKey(), method.getValue().getAsJsonObject()));
      }
    }
  }

  static Spec of(Venue venue) {
    return BY_VENUE.computeIfAbsent(venue, key -> new Spec(key, "openapi"));
  }

  /** The same venue's AsyncAPI document. */
  Spec streams() {
    return new Spec(venue, "asyncapi");
  }

  static Spec named(String name) {
    return of(Venue.valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_')));
  }

  /** Every operation of every document. */
  static Stream<Endpoint> everyEndpoint() {
    return Stream.of(Venue.values()).flatMap(venue -> of(venue).endpoints.stream());
  }

  Venue venue() {
    return venue;
  }

  String name() {
    return venue.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  boolean isEdgex() {
    return name().startsWith("edgex");
  }

  List<Endpoint> endpoints() {
    return endpoints;
  }

  Endpoint endpoint(String id) {
    return endpoints.stream().filter(it -> it.id().equals(id)).findFirst().orElseThrow();
  }

  Optional<Endpoint> endpointAt(String verb, String path) {
    return endpoints.stream()
        .filter(it -> it.verb().equals(verb) && it.path().equals(path))
        .findFirst();
  }

  /** The placement that new code should use. */
  Endpoint placement() {
    return endpoints.stream().filter(it -> it.method().equals("place")).findFirst().orElseThrow();
  }

  /** The names of the credentials that travel in the given place: "header" or "query". */
  List<String> credentialsIn(String place) {
    return root
        .getAsJsonObject("components")
        .getAsJsonObject("securitySchemes")
        .asMap()
        .values()
        .stream()
        .map(JsonElement::getAsJsonObject)
        .filter(scheme -> Json.text(scheme, "in").equals(place))
        .map(scheme -> Json.text(scheme, "name"))
        .toList();
  }

  /** Follows references, keeping what stands beside a one-member {@code allOf}. */
  JsonObject resolve(JsonElement element) {
    JsonObject node = element.getAsJsonObject();
    if (node.has("$ref")) {
      JsonObject target = root;
      for (String step : Json.text(node, "$ref").substring(2).split("/", -1)) {
        target = target.getAsJsonObject(step);
      }
      return resolve(target);
    }
    if (!node.has("allOf")) {
      return node;
    }
    JsonObject merged = Json.with(resolve(node.getAsJsonArray("allOf").get(0)), node);
    merged.remove("allOf");
    return merged;
  }

  JsonObject document() {
    return root;
  }
}
