package dev.perpwire.internal.wire;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Codecs for lists and maps. Both come out unmodifiable and in the order sent. */
final class Containers {
  private Containers() {}

  /** What an object means where a list is expected. */
  enum ObjectForm {
    MISFIT,
    ONLY_ITEM,
    LISTS_BY_KEY
  }

  static final class ListOf<T> extends Codec<List<T>> {
    private final Codec<T> item;
    private final ObjectForm objectForm;

    ListOf(Codec<T> item, ObjectForm objectForm) {
      this.item = item;
      this.objectForm = objectForm;
    }

    @Override
    protected List<T> decode(JsonReader in) throws IOException {
      List<T> items = new ArrayList<>();
      if (objectForm == ObjectForm.MISFIT || in.peek() != JsonToken.BEGIN_OBJECT) {
        readArray(in, items);
      } else if (objectForm == ObjectForm.ONLY_ITEM) {
        items.add(readItem(in));
      } else {
        in.beginObject();
        while (in.hasNext()) {
          in.skipValue(); // The key, which each item repeats.
          readArray(in, items);
        }
        in.endObject();
      }
      return items.isEmpty() ? List.of() : Collections.unmodifiableList(items);
    }

    private void readArray(JsonReader in, List<T> items) throws IOException {
      in.beginArray();
      while (in.hasNext()) {
        items.add(readItem(in));
      }
      in.endArray();
    }

    private T readItem(JsonReader in) throws IOException {
      T value = item.read(in);
      if (value == null) {
        throw misfit(in, "expected an item", "nothing");
      }
      return value;
    }

    @Override
    protected void encode(JsonWriter out, List<T> items) throws IOException {
      out.beginArray();
      for (T value : items) {
        item.write(out, value);
      }
      out.endArray();
    }
  }

  static final class MapOf<V> extends Codec<Map<String, V>> {
    private final Codec<V> value;

    MapOf(Codec<V> value) {
      this.value = value;
    }

    @Override
    protected Map<String, V> decode(JsonReader in) throws IOException {
      Map<String, V> entries = new LinkedHashMap<>();
      in.beginObject();
      while (in.hasNext()) {
        String key = in.nextName();
        if (in.peek() == JsonToken.NULL) {
          in.nextNull();
          throw misfit(in, "expected an entry", "nothing");
        }
        V next = value.read(in);
        if (next != null) {
          entries.put(key, next);
        }
      }
      in.endObject();
      return Collections.unmodifiableMap(entries);
    }

    @Override
    protected void encode(JsonWriter out, Map<String, V> entries) throws IOException {
      out.beginObject();
      for (Map.Entry<String, V> entry : entries.entrySet()) {
        value.write(out.name(entry.getKey()), entry.getValue());
      }
      out.endObject();
    }
  }
}
