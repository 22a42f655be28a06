package dev.perpwire.sandbox.internal;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;

/** A JSON object under construction. Decimals become strings of plain digits. */
public final class Row {
  private final JsonObject members = new JsonObject();

  public Row put(String name, Object value) {
    members.add(name, toJson(value));
    return this;
  }

  public Row putIfPresent(String name, Optional<?> value) {
    value.ifPresent(present -> put(name, present));
    return this;
  }

  /** Adds an id, a time or a count that the venue sends as a string. */
  public Row text(String name, long value) {
    return put(name, Long.toString(value));
  }

  public Row without(String name) {
    members.remove(name);
    return this;
  }

  /** Gives several members the same value. */
  public Row putEach(Object value, String... names) {
    for (String name : names) {
      put(name, value);
    }
    return this;
  }

  public static JsonElement toJson(Object value) {
    return switch (value) {
      case Row row -> row.members;
      case BigDecimal decimal -> new JsonPrimitive(decimal.stripTrailingZeros().toPlainString());
      case Number number -> new JsonPrimitive(number);
      case Boolean flag -> new JsonPrimitive(flag);
      case String text -> new JsonPrimitive(text);
      case List<?> list -> {
        JsonArray array = new JsonArray(list.size());
        list.forEach(item -> array.add(toJson(item)));
        yield array;
      }
      case null, default -> (JsonElement) value;
    };
  }
}
