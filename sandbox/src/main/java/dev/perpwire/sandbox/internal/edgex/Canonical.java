package dev.perpwire.sandbox.internal.edgex;

import static java.util.stream.Collectors.joining;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.perpwire.sandbox.internal.Parameters;
import dev.perpwire.sandbox.internal.http.Request;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/** The text that a request's signature covers. */
final class Canonical {
  private Canonical() {}

  /**
   * The vendor's own clients disagree on whether a query is signed escaped or not, so both readings
   * are returned where they differ.
   */
  static List<String> readings(String timestamp, Request request, JsonObject body) {
    String head = timestamp + request.method() + request.path();
    if (!request.method().equals("GET")) {
      return List.of(head + flat(body));
    }
    return Stream.<UnaryOperator<String>>of(Parameters::decode, UnaryOperator.identity())
        .map(decoder -> head + sorted(Parameters.pairs(request.query(), decoder), value -> value))
        .distinct()
        .toList();
  }

  private static String flat(JsonElement value) {
    if (value instanceof JsonObject object) {
      return sorted(object.asMap(), Canonical::flat);
    }
    if (value instanceof JsonArray array) {
      return array.asList().stream().map(Canonical::flat).collect(joining("&"));
    }
    return value.isJsonNull() ? "" : value.getAsString();
  }

  private static <T> String sorted(Map<String, T> members, Function<T, String> text) {
    return new TreeMap<>(members)
        .entrySet().stream()
            .map(member -> member.getKey() + "=" + text.apply(member.getValue()))
            .collect(joining("&"));
  }
}
