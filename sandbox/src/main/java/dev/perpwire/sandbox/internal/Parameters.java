package dev.perpwire.sandbox.internal;

import static java.math.BigDecimal.ZERO;
import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonPrimitive;
import com.google.gson.Strictness;
import dev.perpwire.sandbox.internal.http.Request;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URLDecoder;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;

/** A request's decoded parameters. An empty value counts as absent; a bad one is a refusal. */
public final class Parameters {
  private static final Gson STRICT = new GsonBuilder().setStrictness(Strictness.STRICT).create();
  private static final Pattern DECIMAL = Pattern.compile("-?[0-9]{1,40}(\\.[0-9]{1,40})?");

  private final Map<String, String> values = new LinkedHashMap<>();
  private final Map<String, String> form = new LinkedHashMap<>();
  private JsonObject json = new JsonObject();
  private boolean readable = true;

  private Parameters() {}

  /** The request of an order that the venue made itself. */
  public static Parameters none() {
    return new Parameters();
  }

  /** A copy of the values, with some added or replaced. */
  public Parameters with(Map<String, String> changes) {
    Parameters copy = new Parameters();
    copy.values.putAll(values);
    copy.values.putAll(new TreeMap<>(changes));
    return copy;
  }

  /** Never fails, so that even a malformed request is recorded: see {@link #requireReadable}. */
  public static Parameters of(Request request) {
    Parameters parameters = new Parameters();
    try {
      parameters.read(request);
    } catch (IllegalArgumentException | JsonParseException e) {
      parameters.readable = false;
    }
    return parameters;
  }

  /** The members of a JSON object, such as a frame of a stream; empty for any other text. */
  public static Optional<Parameters> ofJson(String text) {
    Request request = new Request("POST", "", "", Map.of("content-type", "application/json"), text);
    return Optional.of(of(request)).filter(parameters -> parameters.readable);
  }

  private void read(Request request) {
    values.putAll(pairs(request.query(), Parameters::decode));
    if (request.method().equals("GET") || request.body().isEmpty()) {
      return;
    }
    if (request.hasForm()) {
      form.putAll(pairs(request.body(), Parameters::decode));
      form.keySet().removeAll(values.keySet());
      values.putAll(form);
    } else if (request.hasJson()) {
      if (!(STRICT.fromJson(request.body(), JsonElement.class) instanceof JsonObject object)) {
        throw new JsonParseException("Not an object");
      }
      json = object;
      addMembers("", object);
    }
  }

  private void addMembers(String prefix, JsonObject object) {
    for (Map.Entry<String, JsonElement> member : object.entrySet()) {
      String name = prefix + member.getKey();
      switch (member.getValue()) {
        case JsonObject nested -> addMembers(name + ".", nested);
        case JsonArray array -> values.putIfAbsent(name, String.join(",", texts(array)));
        case JsonPrimitive primitive -> values.putIfAbsent(name, primitive.getAsString());
        default -> {} // A null counts as absent.
      }
    }
  }

  /** Splits a query or a form. Of a repeated name, the first value counts. */
  public static Map<String, String> pairs(String text, UnaryOperator<String> decoder) {
    Map<String, String> pairs = new LinkedHashMap<>();
    for (String pair : text.split("&", -1)) {
      if (!pair.isEmpty()) {
        String[] parts = pair.split("=", 2);
        pairs.putIfAbsent(
            decoder.apply(parts[0]), parts.length == 2 ? decoder.apply(parts[1]) : "");
      }
    }
    return pairs;
  }

  public static String decode(String text) {
    return URLDecoder.decode(text, UTF_8);
  }

  public void requireReadable() {
    if (!readable) {
      throw Problem.MALFORMED.refusal("The query or the body cannot be decoded");
    }
  }

  public Map<String, String> asMap() {
    return Collections.unmodifiableMap(values);
  }

  /** The fields of a form body, in order, less those that the query also has. */
  public Map<String, String> form() {
    return Collections.unmodifiableMap(form);
  }

  /** The JSON body; empty if there is none. */
  public JsonObject json() {
    return json;
  }

  /** The members of one object in the JSON body. */
  public Parameters nested(String name) {
    if (!(json.get(name) instanceof JsonObject object)) {
      throw missing(name);
    }
    return membersOf(object);
  }

  /** The members of each object of an array in the JSON body. */
  public List<Parameters> objects(String name) {
    if (!(json.get(name) instanceof JsonArray array)
        || !array.asList().stream().allMatch(JsonElement::isJsonObject)) {
      throw malformed(name, "an array of objects");
    }
    return array.asList().stream().map(item -> membersOf(item.getAsJsonObject())).toList();
  }

  private static Parameters membersOf(JsonObject object) {
    Parameters members = new Parameters();
    members.addMembers("", object);
    return members;
  }

  public Optional<String> optional(String name) {
    return Optional.ofNullable(values.get(name)).filter(value -> !value.isEmpty());
  }

  public boolean has(String name) {
    return optional(name).isPresent();
  }

  public String text(String name) {
    return optional(name).orElseThrow(() -> missing(name));
  }

  public String text(String name, String fallback) {
    return optional(name).orElse(fallback);
  }

  public BigDecimal decimal(String name) {
    return parseDecimal(name, text(name));
  }

  public List<BigDecimal> decimals(String name) {
    return requiredList(name).stream().map(text -> parseDecimal(name, text)).toList();
  }

  private static BigDecimal parseDecimal(String name, String text) {
    if (!DECIMAL.matcher(text).matches()) {
      throw malformed(name, "a decimal in plain digits");
    }
    return new BigDecimal(text);
  }

  public BigDecimal decimalOrZero(String name) {
    return has(name) ? decimal(name) : ZERO;
  }

  /** A whole number from 0 to 2^63 - 1. */
  public long whole(String name) {
    String text = text(name);
    if (!text.chars().allMatch(c -> c >= '0' && c <= '9')
        || text.length() > 19
        || new BigInteger(text).bitLength() > 63) {
      throw malformed(name, "a whole number that is not negative");
    }
    return Long.parseLong(text);
  }

  /** Venues read zero as "not set" in cursors, times and page sizes. */
  public long positiveOr(String name, long fallback) {
    return has(name) && whole(name) > 0 ? whole(name) : fallback;
  }

  public boolean flag(String name) {
    return has(name) && oneOf(name, Problem.MALFORMED, "true", "false").equals("true");
  }

  public String oneOf(String name, Refusal.Reason otherwise, String... allowed) {
    if (!List.of(allowed).contains(text(name))) {
      throw otherwise.refusal("'" + name + "' must be one of " + List.of(allowed));
    }
    return text(name);
  }

  /** A JSON array, or a comma-separated value; empty if absent. */
  public List<String> list(String name) {
    if (json.get(name) instanceof JsonArray array) {
      return texts(array);
    }
    return optional(name).map(value -> List.of(value.split(",", -1))).orElse(List.of());
  }

  public List<String> requiredList(String name) {
    if (list(name).isEmpty()) {
      throw missing(name);
    }
    return list(name);
  }

  private static List<String> texts(JsonArray array) {
    return array.asList().stream()
        .map(item -> item.isJsonPrimitive() ? item.getAsString() : item.toString())
        .toList();
  }

  private static Refusal missing(String name) {
    return Problem.MISSING.refusal("Missing required parameter '" + name + "'");
  }

  private static Refusal malformed(String name, String expected) {
    return Problem.MALFORMED.refusal("'" + name + "' must be " + expected);
  }
}
