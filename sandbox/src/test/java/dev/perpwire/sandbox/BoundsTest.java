package dev.perpwire.sandbox;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Sends each read with one parameter at, or just past, each edge that its document draws. */
class BoundsTest {
  /** V1 limits the distance between two parameters, which only a description can say. */
  private static final String RANGE_OF_90_DAYS =
      "list(Position|Collateral)Transactions filterEndCreatedTimeExclusive=.*";

  @ParameterizedTest
  @EnumSource
  void whatTheDocumentAllowsIsTaken(SandboxVenue venue) {
    assertThat(verdicts(venue, Wire::unlimited, BoundsTest::allowed).entrySet())
        .hasSizeGreaterThan(50)
        .filteredOn(verdict -> !verdict.getValue())
        .isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void inStrictModeExactlyThatIsTaken(SandboxVenue venue) {
    assertThat(verdicts(venue, Wire::strict, BoundsTest::allowed).entrySet())
        .filteredOn(it -> !it.getValue() && !it.getKey().matches(RANGE_OF_90_DAYS))
        .isEmpty();
    assertThat(verdicts(venue, Wire::strict, BoundsTest::forbidden).entrySet())
        .hasSizeGreaterThan(30)
        .filteredOn(Map.Entry::getValue)
        .isEmpty();
  }

  private static List<String> allowed(JsonObject parameter, JsonObject schema) {
    List<String> values = new ArrayList<>(List.of(exampleOf(parameter)));
    if (schema.has("enum")) {
      schema.getAsJsonArray("enum").forEach(value -> values.add(value.getAsString()));
    } else if (schema.get("type").getAsString().equals("integer")) {
      values.add(schema.has("minimum") ? schema.get("minimum").getAsString() : "-1");
      values.add(Long.toString(maximumOf(schema)));
    } else if (schema.has("format") && schema.get("format").getAsString().startsWith("epoch")) {
      values.addAll(List.of("0", Long.toString(Long.MAX_VALUE)));
    }
    return values;
  }

  private static List<String> forbidden(JsonObject parameter, JsonObject schema) {
    List<String> values = new ArrayList<>();
    if (parameter.has("required") && parameter.get("required").getAsBoolean()) {
      values.add("");
    }
    if (schema.has("enum") || schema.has("pattern")) {
      values.addAll(List.of("x", "-1", "1".repeat(20)));
    } else if (schema.get("type").getAsString().equals("boolean")) {
      values.add("x");
    } else if (schema.get("type").getAsString().equals("integer")) {
      values.add(Long.toString(schema.get("minimum").getAsLong() - 1));
      values.add(Long.toUnsignedString(maximumOf(schema) + 1));
    }
    return values;
  }

  private static long maximumOf(JsonObject schema) {
    boolean isInt = schema.get("format").getAsString().equals("int32");
    long ofFormat = isInt ? Integer.MAX_VALUE : Long.MAX_VALUE;
    return schema.has("maximum") ? schema.get("maximum").getAsLong() : ofFormat;
  }

  /** For each request, whether the sandbox took its parameters. */
  private static Map<String, Boolean> verdicts(
      SandboxVenue venue,
      UnaryOperator<Sandbox.Builder> mode,
      BiFunction<JsonObject, JsonObject, List<String>> values) {
    Map<String, Boolean> verdicts = new TreeMap<>();
    try (Wire wire = Wire.to(venue, mode)) {
      wire.send(wire.restingOrder("bounds"));
      String ownOrder = "orderId=" + wire.lastOrder().id();
      for (String id : wire.operations.keySet()) {
        JsonArray parameters = wire.operations.get(id).getAsJsonArray("parameters");
        if (parameters == null || !wire.method(id).equals("GET")) {
          continue;
        }
        List<JsonObject> varied =
            parameters.asList().stream()
                .map(JsonElement::getAsJsonObject)
                .filter(parameter -> !nameOf(parameter).equals("accountId"))
                .toList();
        String examples =
            varied.stream().map(it -> nameOf(it) + "=" + exampleOf(it)).collect(joining("&"));
        for (JsonObject parameter : varied) {
          for (String value : values.apply(parameter, valueSchema(venue, parameter))) {
            String change = nameOf(parameter) + "=" + value;
            String query = (examples + "&" + change).replaceAll("orderId=\\d{18}\\b", ownOrder);
            String code = codeOf(wire.call(id, query));
            verdicts.put(id + " " + change + ": " + code, code.equals("SUCCESS"));
          }
        }
      }
    }
    return verdicts;
  }

  private static String codeOf(Answer answer) {
    return answer.json() instanceof JsonObject reply && reply.has("code")
        ? answer.code()
        : "SUCCESS";
  }

  private static String nameOf(JsonObject parameter) {
    return parameter.get("name").getAsString();
  }

  private static String exampleOf(JsonObject parameter) {
    JsonObject owner = parameter.has("example") ? parameter : parameter.getAsJsonObject("schema");
    return owner.get("example") instanceof JsonArray items
        ? items.asList().stream().map(JsonElement::getAsString).collect(joining(","))
        : owner.get("example").getAsString();
  }

  private static JsonObject valueSchema(SandboxVenue venue, JsonObject parameter) {
    JsonObject schema = parameter.getAsJsonObject("schema");
    return new SchemaCheck(SpecJar.document(venue))
        .resolve(schema.has("items") ? schema.get("items") : schema);
  }
}
