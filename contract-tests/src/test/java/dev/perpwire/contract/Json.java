package dev.perpwire.contract;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.util.List;

/** JSON for fixtures, which are written with single quotes to spare the backslashes. */
final class Json {
  private Json() {}

  @SuppressWarnings("AnnotateFormatMethod") // Templates come from tables, not only from literals.
  static String quoted(String template, Object... values) {
    return template.formatted(values).replace('\'', '"');
  }

  static JsonObject object(String template, Object... values) {
    return JsonParser.parseString(quoted(template, values)).getAsJsonObject();
  }

  static BigDecimal decimal(String digits) {
    return new BigDecimal(digits);
  }

  /** A file of the perpwire-spec jar. */
  static JsonObject published(String name) {
    String resource = "/dev/perpwire/spec/" + name + ".json";
    try (InputStream in = requireNonNull(Json.class.getResourceAsStream(resource), resource)) {
      return JsonParser.parseString(new String(in.readAllBytes(), UTF_8)).getAsJsonObject();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static List<JsonObject> objects(JsonElement array) {
    return array.getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject).toList();
  }

  static String text(JsonObject owner, String name) {
    return text(owner, name, "");
  }

  static String text(JsonObject owner, String name, String otherwise) {
    return owner.has(name) ? owner.get(name).getAsString() : otherwise;
  }

  static boolean flag(JsonObject owner, String name) {
    return owner.has(name) && owner.get(name).getAsBoolean();
  }

  /** A copy of {@code base} with the members of {@code changes} laid over it. */
  static JsonObject with(JsonObject base, JsonObject changes) {
    JsonObject copy = base.deepCopy();
    changes.asMap().forEach(copy::add);
    return copy;
  }
}
