package dev.perpwire.internal.wire;

import com.google.gson.JsonObject;
import com.google.gson.annotations.JsonAdapter;
import dev.perpwire.wire.ApiRequest;
import java.lang.reflect.Constructor;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;

/** The codecs that generated code names. */
public final class Codecs {
  public static final Codec<String> TEXT = new Scalars.Text();
  public static final Codec<String> ID = new Scalars.Id();
  public static final Codec<BigDecimal> DECIMAL = new Scalars.Decimal();
  public static final Codec<Long> LONG = new Scalars.Whole<>(BigDecimal::longValueExact, false);
  public static final Codec<Long> QUOTED_LONG =
      new Scalars.Whole<>(BigDecimal::longValueExact, true);
  public static final Codec<Integer> INTEGER =
      new Scalars.Whole<>(BigDecimal::intValueExact, false);
  public static final Codec<Boolean> FLAG = new Scalars.Flag();
  public static final Codec<String> RAW_JSON = new Scalars.RawJson();
  public static final Codec<Void> NOTHING = new Scalars.Nothing();

  private static final ClassValue<Object> GENERATED =
      new ClassValue<>() {
        @Override
        protected Object computeValue(Class<?> type) {
          try {
            Constructor<?> adapter =
                type.getAnnotation(JsonAdapter.class).value().getDeclaredConstructor();
            adapter.setAccessible(true);
            return adapter.newInstance();
          } catch (ReflectiveOperationException e) {
            throw new LinkageError("No adapter for " + type, e);
          }
        }
      };

  private Codecs() {}

  /** The codec of a generated class. */
  @SuppressWarnings("unchecked") // A class's @JsonAdapter is the codec of that class.
  public static <T> Codec<T> of(Class<? extends T> type) {
    return (Codec<T>) GENERATED.get(type);
  }

  public static <T> Codec<List<T>> listOf(Codec<T> item) {
    return new Containers.ListOf<>(item, Containers.ObjectForm.MISFIT);
  }

  public static <T> Codec<List<T>> listOrOneOf(Codec<T> item) {
    return new Containers.ListOf<>(item, Containers.ObjectForm.ONLY_ITEM);
  }

  public static <T> Codec<List<T>> listOrGroupsOf(Codec<T> item) {
    return new Containers.ListOf<>(item, Containers.ObjectForm.LISTS_BY_KEY);
  }

  public static <V> Codec<Map<String, V>> mapOf(Codec<V> value) {
    return new Containers.MapOf<>(value);
  }

  /** A request's fields by wire name. */
  public static JsonObject toTree(ApiRequest<?> request) {
    return Codecs.<Object>of(request.getClass()).toJsonTree(request).getAsJsonObject();
  }
}
