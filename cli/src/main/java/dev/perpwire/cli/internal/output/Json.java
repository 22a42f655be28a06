package dev.perpwire.cli.internal.output;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.perpwire.JsonWritable;
import dev.perpwire.internal.wire.Printable;
import java.time.Instant;
import java.util.List;

/** Builds documents from the values' own JSON. */
public final class Json {
  private Json() {}

  public static JsonObject of(JsonWritable value) {
    return JsonParser.parseString(value.toJson()).getAsJsonObject();
  }

  public static JsonArray of(List<? extends JsonWritable> values) {
    JsonArray array = new JsonArray();
    values.forEach(value -> array.add(of(value)));
    return array;
  }

  /** A line of a command that follows a feed. */
  public static JsonObject event(String kind, Instant time) {
    JsonObject event = new JsonObject();
    event.addProperty("event", kind);
    event.addProperty("time", time.toString());
    return event;
  }

  /** Gson leaves some control characters as they are, and a terminal would obey them. */
  static String line(JsonElement json) {
    return Printable.of(json.toString());
  }
}
