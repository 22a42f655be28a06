package dev.perpwire.internal.value;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import dev.perpwire.OrderRequest;
import dev.perpwire.PerpwireException;
import dev.perpwire.internal.wire.Printable;
import java.util.Collection;
import java.util.Map;

/** The {@code toJson()} of every value. */
public final class ValueJson {
  private ValueJson() {}

  /** Writes a value's record, or a map of members by name. */
  public static String of(Object value) {
    return Printable.of(tree(value).toString());
  }

  private static JsonElement tree(Object value) {
    if (value instanceof Record record) {
      return tree(ValueText.members(record));
    }
    if (value instanceof Map<?, ?> members) {
      JsonObject object = new JsonObject();
      members.forEach((name, member) -> object.add(name.toString(), tree(member)));
      return object;
    }
    if (value instanceof Collection<?> items) {
      JsonArray array = new JsonArray();
      items.forEach(item -> array.add(tree(item)));
      return array;
    }
    if (value instanceof PerpwireException failure) {
      JsonObject object = new JsonObject();
      object.addProperty("type", failure.getClass().getSimpleName());
      object.addProperty("message", failure.getMessage());
      failure.code().ifPresent(code -> object.addProperty("code", code));
      return object;
    }
    return switch (value) {
      case OrderRequest request -> JsonParser.parseString(request.toJson());
      case Boolean flag -> new JsonPrimitive(flag);
      case Integer count -> new JsonPrimitive(count);
      default -> new JsonPrimitive(ValueText.plain(value));
    };
  }
}
