package dev.perpwire.internal.wire;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.perpwire.wire.ApiRequest;
import dev.perpwire.wire.OpenEnum;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import okhttp3.MediaType;
import okhttp3.RequestBody;
import org.jspecify.annotations.Nullable;
import retrofit2.Converter;
import retrofit2.Retrofit;

/** Spells a request's values for a query or a JSON body. */
public final class Parameters extends Converter.Factory {
  private static final MediaType JSON = MediaType.get("application/json");

  @Override
  public Converter<?, String> stringConverter(Type type, Annotation[] on, Retrofit retrofit) {
    return Parameters::text;
  }

  @Override
  public Converter<JsonObject, RequestBody> requestBodyConverter(
      Type type, Annotation[] onParameter, Annotation[] onMethod, Retrofit retrofit) {
    return body -> RequestBody.create(body.toString().getBytes(UTF_8), JSON);
  }

  /** The items joined by commas, or null if there are none. */
  public static @Nullable String commaList(String name, List<?> items) {
    StringJoiner list = new StringJoiner(",");
    for (Object item : items) {
      String text = text(item);
      if (text.isEmpty() || text.contains(",")) {
        throw new IllegalArgumentException("An item of " + name + " is empty or holds a comma");
      }
      list.add(text);
    }
    return items.isEmpty() ? null : list.toString();
  }

  /**
   * The query parameters that are no field of the request. Of those supplied, only the declared.
   */
  public static Map<String, String> others(
      ApiRequest<?> request, JsonObject supplied, String... declared) {
    if (supplied.isEmpty()) {
      return request.extraParameters();
    }
    Map<String, String> others = new LinkedHashMap<>(request.extraParameters());
    for (String name : declared) {
      if (supplied.has(name)) {
        others.put(name, supplied.get(name).getAsString());
      }
    }
    return others;
  }

  /** The request as JSON, with the supplied fields laid over it. */
  public static JsonObject body(ApiRequest<?> request, JsonObject supplied) {
    JsonObject body = Codecs.toTree(request);
    overlay(body, supplied);
    return body;
  }

  private static void overlay(JsonObject base, JsonObject changes) {
    for (Map.Entry<String, JsonElement> change : changes.entrySet()) {
      if (base.get(change.getKey()) instanceof JsonObject inner
          && change.getValue() instanceof JsonObject innerChanges) {
        overlay(inner, innerChanges);
      } else {
        base.add(change.getKey(), change.getValue());
      }
    }
  }

  private static String text(Object value) {
    if (value instanceof BigDecimal decimal) {
      return Decimals.plain(decimal);
    }
    return value instanceof OpenEnum constant
        ? constant.value()
        : Fields.wellFormed(value.toString());
  }
}
