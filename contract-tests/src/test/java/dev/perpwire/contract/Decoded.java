package dev.perpwire.contract;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.perpwire.wire.OpenEnum;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Compares a reply with the Java value made of it. It reads the public accessors and no codec, so a
 * fault that encoding and decoding share cannot cancel out.
 */
final class Decoded {
  private static final Pattern SNAKE = Pattern.compile("_(.)");

  private final Spec spec;

  private Decoded(Spec spec) {
    this.spec = spec;
  }

  /** Asserts that every value of {@code reply} is declared, and is in {@code decoded} exactly. */
  static void assertHoldsAllOf(Endpoint endpoint, JsonElement reply, Object decoded) {
    JsonObject schema = endpoint.replySchema();
    JsonElement payload = reply;
    if (Json.flag(schema, "x-envelope")) {
      payload = reply.getAsJsonObject().get("data");
      schema = schema.getAsJsonObject("properties").getAsJsonObject("data");
    }
    if (decoded == null) {
      assertThat(String.valueOf(payload)).as("%s returned nothing", endpoint).isIn("null", "{}");
    } else {
      new Decoded(endpoint.spec()).compare(endpoint + " $", schema, payload, decoded);
    }
  }

  /** The same for a message of a stream. */
  static void assertHoldsAllOf(Spec spec, JsonObject schema, JsonElement sent, Object decoded) {
    new Decoded(spec).compare("$", schema, sent, decoded);
  }

  private void compare(String at, JsonElement declared, JsonElement sent, Object value) {
    JsonObject schema = spec.resolve(declared);
    if (sent.isJsonNull()) {
      assertThat(value).as(at).isIn(null, List.of(), Map.of());
    } else if (schema.has("oneOf")) {
      compareList(at, listBranchOf(schema), flatten(schema, sent), value);
    } else if (schema.has("x-columns")) {
      compareModel(at, schema.getAsJsonObject("x-columns"), byColumn(at, schema, sent), value);
    } else if (sent instanceof JsonArray items) {
      compareList(at, schema, items, value);
    } else if (sent instanceof JsonObject members && value instanceof Map<?, ?> map) {
      assertThat(List.<Object>copyOf(map.keySet()))
          .as(at)
          .containsExactlyElementsOf(members.keySet());
      JsonElement entry = schema.get("additionalProperties");
      members.asMap().forEach((key, item) -> compare(at + "." + key, entry, item, map.get(key)));
    } else if (sent instanceof JsonObject members) {
      compareModel(at, schema.getAsJsonObject("properties"), members, value);
    } else {
      compareScalar(at, schema, sent.getAsString(), value);
    }
  }

  private void compareList(String at, JsonObject schema, JsonArray sent, Object value) {
    List<?> items = (List<?>) value;
    assertThat(items).as(at).hasSize(sent.size());
    for (int i = 0; i < sent.size(); i++) {
      compare(at + "[" + i + "]", schema.get("items"), sent.get(i), items.get(i));
    }
  }

  private void compareModel(String at, JsonObject properties, JsonObject sent, Object model) {
    assertThat(Reflection.call(model, "unknownFields")).as("unknown at " + at).isEqualTo(Map.of());
    for (var member : sent.entrySet()) {
      String name = member.getKey();
      assertThat(properties.keySet()).as("declared at " + at).contains(name);
      String main = Json.text(properties.getAsJsonObject(name), "x-alias-of", name);
      String camel = SNAKE.matcher(main).replaceAll(next -> next.group(1).toUpperCase(Locale.ROOT));
      Object value =
          Reflection.call(model, Json.text(properties.getAsJsonObject(main), "x-name", camel));
      compare(at + "." + name, properties.get(name), member.getValue(), value);
    }
  }

  private static void compareScalar(String at, JsonObject schema, String text, Object value) {
    if (value instanceof OpenEnum constant) {
      String spelling =
          schema.has("x-enum-aliases")
              ? Json.text(schema.getAsJsonObject("x-enum-aliases"), text, text)
              : text;
      assertThat(constant.value()).as(at).isEqualTo(spelling);
      assertThat(constant.isKnown()).as("%s: %s is a listed value", at, text).isTrue();
    } else if (value instanceof Boolean flag) {
      assertThat(text).as(at).isIn(flag ? List.of("true", "1") : List.of("false", "0"));
    } else if (Json.text(schema, "format").startsWith("decimal") && !text.isEmpty()) {
      assertThat(value).as(at).isEqualTo(new BigDecimal(text));
    } else {
      assertThat(Objects.toString(value, "")).as(at).isEqualTo(text);
    }
  }

  private JsonObject listBranchOf(JsonObject schema) {
    return branches(schema).filter(branch -> branch.has("items")).findFirst().orElseThrow();
  }

  /** The items of a list, of a single item, or of lists by key. */
  private JsonArray flatten(JsonObject schema, JsonElement sent) {
    if (sent instanceof JsonArray list) {
      return list;
    }
    JsonArray items = new JsonArray();
    if (branches(schema).anyMatch(branch -> branch.has("properties"))) {
      items.add(sent);
    } else {
      sent.getAsJsonObject().asMap().values().forEach(list -> items.addAll(list.getAsJsonArray()));
    }
    return items;
  }

  private Stream<JsonObject> branches(JsonObject schema) {
    return schema.getAsJsonArray("oneOf").asList().stream().map(spec::resolve);
  }

  private static JsonObject byColumn(String at, JsonObject schema, JsonElement sent) {
    List<String> names = List.copyOf(schema.getAsJsonObject("x-columns").keySet());
    List<JsonElement> cells = sent.getAsJsonArray().asList();
    assertThat(cells).as(at).hasSizeLessThanOrEqualTo(names.size());
    JsonObject row = new JsonObject();
    IntStream.range(0, cells.size()).forEach(i -> row.add(names.get(i), cells.get(i)));
    return row;
  }
}
