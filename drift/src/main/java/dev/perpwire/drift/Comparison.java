package dev.perpwire.drift;

import static java.util.Comparator.comparing;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import dev.perpwire.internal.wire.Codec;
import dev.perpwire.internal.wire.Codecs;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;

/** Walks one reply beside its schema. Paths name the schema's parts, never an index or map key. */
final class Comparison {
  private final Document document;
  private final ReplyRedactor redactor;
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Set<String> emptyLists = new LinkedHashSet<>();
  private final Set<String> filledLists = new LinkedHashSet<>();

  private Comparison(Document document, ReplyRedactor redactor) {
    this.document = document;
    this.redactor = redactor;
  }

  static List<Finding> of(
      Document document, ReplyRedactor redactor, JsonElement schema, JsonElement reply) {
    Comparison comparison = new Comparison(document, redactor);
    comparison.compare("$", schema, reply);
    comparison.emptyLists.removeAll(comparison.filledLists);
    comparison.emptyLists.forEach(path -> comparison.add(Verdict.FITS, path, "was empty"));
    return comparison.findings.stream().sorted(comparing(Finding::verdict).reversed()).toList();
  }

  private void compare(String path, JsonElement reference, JsonElement value) {
    JsonObject schema = branchFor(document.resolve(reference), value);
    String type = Json.text(schema, "type", "any");
    if (type.equals("object") && value instanceof JsonObject object) {
      compareObject(path, schema, object);
    } else if (type.equals("array") && value instanceof JsonArray array) {
      compareArray(path, schema, array);
    } else if (isScalar(type) && value instanceof JsonPrimitive scalar) {
      compareScalar(path, schema, scalar);
    } else if (!type.equals("any")) {
      add(Verdict.WRONG_TYPE, path, mismatch(schema, value));
    }
  }

  /** The documents offer a choice only between shapes of different JSON types. */
  private JsonObject branchFor(JsonObject schema, JsonElement value) {
    List<JsonObject> branches = Json.at(schema, "oneOf").map(document::resolve).toList();
    return branches.stream()
        .filter(branch -> Json.text(branch, "type", "").equals(typeOf(value)))
        .findFirst()
        .orElse(branches.isEmpty() ? schema : branches.get(0));
  }

  private void compareObject(String path, JsonObject schema, JsonObject object) {
    JsonObject properties = schema.getAsJsonObject("properties");
    for (Map.Entry<String, JsonElement> member : object.entrySet()) {
      String name = member.getKey();
      if (properties != null && properties.has(name)) {
        compareUnlessNull(path + "." + name, properties.get(name), member.getValue());
      } else if (schema.get("additionalProperties") instanceof JsonObject values) {
        compareUnlessNull(path + ".*", values, member.getValue());
      } else if (properties != null) {
        add(Verdict.NEW_FIELD, path + "." + redactor.fieldName(name), kindOf(member.getValue()));
      }
    }
    Json.values(schema, "required")
        .filter(name -> !object.has(name) || object.get(name).isJsonNull())
        .forEach(name -> add(Verdict.GONE, path + "." + name, "is required, but was not sent"));
  }

  private void compareArray(String path, JsonObject schema, JsonArray array) {
    if (schema.get("x-columns") instanceof JsonObject columns) {
      compareRow(path, columns, Integer.parseInt(Json.text(schema, "minItems", "0")), array);
      return;
    }
    (array.isEmpty() ? emptyLists : filledLists).add(path);
    array.forEach(item -> compare(path + "[]", schema.get("items"), item));
  }

  private void compareRow(String path, JsonObject columns, int required, JsonArray row) {
    List<String> names = new ArrayList<>(columns.keySet());
    for (int position = 0; position < names.size(); position++) {
      String name = names.get(position);
      if (position < row.size() && !row.get(position).isJsonNull()) {
        compare(path + "." + name, columns.get(name), row.get(position));
      } else if (position < required) {
        add(Verdict.GONE, path + "." + name, "is required, but was not sent");
      }
    }
    if (row.size() > names.size()) {
      add(Verdict.NEW_FIELD, path, "has more than " + names.size() + " columns");
    }
  }

  private void compareUnlessNull(String path, JsonElement schema, JsonElement value) {
    if (!value.isJsonNull()) {
      compare(path, schema, value);
    }
  }

  private void compareScalar(String path, JsonObject schema, JsonPrimitive value) {
    String text = value.getAsString();
    if (!clientReads(schema, value)) {
      add(Verdict.WRONG_TYPE, path, mismatch(schema, value));
    } else if (schema.has("enum")
        && !text.isEmpty()
        && Json.values(schema, "enum").noneMatch(text::equals)) {
      add(Verdict.NEW_ENUM_VALUE, path, "= " + redactor.token(text));
    } else if (!isSpelledAsDocumented(schema, value)) {
      add(Verdict.FITS, path, mismatch(schema, value) + ", which the Java client reads");
    }
  }

  private static boolean clientReads(JsonObject schema, JsonPrimitive value) {
    try {
      var _ = codecOf(schema).fromJsonTree(value);
      return true;
    } catch (JsonParseException | IllegalStateException unreadable) {
      return false;
    }
  }

  private static Codec<?> codecOf(JsonObject schema) {
    String format = Json.text(schema, "format", "");
    return switch (Json.text(schema, "type", "")) {
      case "boolean" -> Codecs.FLAG;
      case "number" -> Codecs.DECIMAL;
      case "integer" -> format.equals("int32") ? Codecs.INTEGER : Codecs.LONG;
      default ->
          switch (format) {
            case "decimal", "decimal-or-blank" -> Codecs.DECIMAL;
            case "int64" -> Codecs.ID;
            case "epoch-millis", "epoch-seconds", "count" -> Codecs.LONG;
            default -> Codecs.TEXT;
          };
    };
  }

  private static boolean isSpelledAsDocumented(JsonObject schema, JsonPrimitive value) {
    return Json.text(schema, "type", "").replace("integer", "number").equals(typeOf(value))
        && Pattern.compile(Json.text(schema, "pattern", "")).matcher(value.getAsString()).find();
  }

  private static boolean isScalar(String type) {
    return !Set.of("object", "array", "any").contains(type);
  }

  private static String mismatch(JsonObject schema, JsonElement value) {
    String type = Json.text(schema, "type", "");
    String format = schema.has("format") ? " (" + Json.text(schema, "format", "") + ")" : "";
    String sent = type.equals(typeOf(value)) ? "another " + type : typeOf(value);
    return "should be " + type + format + ", but is " + sent;
  }

  private static String kindOf(JsonElement value) {
    return "(" + typeOf(value) + ")";
  }

  private static String typeOf(JsonElement value) {
    if (value instanceof JsonPrimitive scalar) {
      return scalar.isBoolean() ? "boolean" : scalar.isNumber() ? "number" : "string";
    }
    return value.isJsonNull() ? "null" : value.isJsonArray() ? "array" : "object";
  }

  private void add(Verdict verdict, String path, String what) {
    findings.add(new Finding(verdict, path + " " + what));
  }
}
