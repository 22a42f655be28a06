package dev.perpwire.internal.wire;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** What every generated class would otherwise repeat. */
public final class Fields {
  private Fields() {}

  public static <T> T required(@Nullable T value, String name) {
    if (value == null) {
      throw new IllegalStateException(name + " is required");
    }
    return value;
  }

  public static <T> List<T> nonEmpty(List<T> items, String name) {
    return required(items.isEmpty() ? null : items, name);
  }

  public static void requireAny(String type, @Nullable Object... values) {
    if (Arrays.stream(values).allMatch(value -> value == null || isEmptyCollection(value))) {
      throw new IllegalStateException("none of the fields of " + type + " is there");
    }
  }

  public static <T> @Nullable T either(@Nullable T preferred, @Nullable T otherwise) {
    return preferred != null ? preferred : otherwise;
  }

  public static <T> List<T> copy(List<T> items, String name) {
    requireNonNull(items, name).forEach(item -> requireNonNull(item, "an item of " + name));
    return List.copyOf(items);
  }

  public static <V> Map<String, V> copy(Map<String, V> entries, String name) {
    Map<String, V> copy = new LinkedHashMap<>(requireNonNull(entries, name));
    if (copy.containsKey(null) || copy.containsValue(null)) {
      throw new NullPointerException("an entry of " + name);
    }
    return Collections.unmodifiableMap(copy);
  }

  public static Map<String, String> frozen(@Nullable Map<String, String> undeclared) {
    return undeclared == null ? Map.of() : copy(undeclared, "undeclared");
  }

  public static @Nullable Map<String, String> thawed(Map<String, String> undeclared) {
    return undeclared.isEmpty() ? null : new LinkedHashMap<>(undeclared);
  }

  public static Map<String, String> with(
      @Nullable Map<String, String> undeclared, String name, @Nullable String value) {
    Map<String, String> all = undeclared == null ? new LinkedHashMap<>() : undeclared;
    if (value != null) {
      all.put(name, value);
    }
    return all;
  }

  public static Map<String, String> withExtra(
      @Nullable Map<String, String> extras, String name, String value, String... declared) {
    if (requireNonNull(name, "name").isEmpty() || Arrays.asList(declared).contains(name)) {
      throw new IllegalArgumentException("'" + name + "' cannot be an extra parameter here");
    }
    return with(extras, name, requireNonNull(value, "value"));
  }

  /** Refuses half a surrogate pair, which UTF-8 would silently turn into a question mark. */
  static String wellFormed(String text) {
    for (int i = 0; i < text.length(); i += Character.charCount(text.codePointAt(i))) {
      if (Character.isSurrogate(text.charAt(i)) && Character.isBmpCodePoint(text.codePointAt(i))) {
        throw new IllegalArgumentException("A text holds half a surrogate pair at index " + i);
      }
    }
    return text;
  }

  /** Lists the fields that are set. Undeclared ones show by name alone: they might be secrets. */
  public static String describe(
      String type, Map<String, String> undeclared, @Nullable Object... namesAndValues) {
    StringJoiner text = new StringJoiner(", ", type + "{", "}");
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Object value = namesAndValues[i + 1];
      if (value != null && !isEmptyCollection(value)) {
        text.add(namesAndValues[i] + "=" + value);
      }
    }
    undeclared.keySet().forEach(name -> text.add(name + "=..."));
    return Printable.of(text.toString());
  }

  static boolean isEmptyCollection(Object value) {
    return (value instanceof List<?> list && list.isEmpty())
        || (value instanceof Map<?, ?> map && map.isEmpty());
  }
}
