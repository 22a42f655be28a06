package dev.perpwire.internal.wire;

import com.google.gson.JsonParseException;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A Gson adapter for which JSON null means absent. */
public abstract class Codec<T> extends TypeAdapter<T> {
  protected abstract @Nullable T decode(JsonReader in) throws IOException;

  protected abstract void encode(JsonWriter out, T value) throws IOException;

  @Override
  public final @Nullable T read(JsonReader in) throws IOException {
    if (in.peek() == JsonToken.NULL) {
      in.nextNull();
      return null;
    }
    return decode(in);
  }

  @Override
  public final void write(JsonWriter out, @Nullable T value) throws IOException {
    if (value == null) {
      out.nullValue();
    } else {
      encode(out, value);
    }
  }

  /** Writes nothing for an absent value: to edgeX's signature a null member is not the same. */
  public final void writeMember(JsonWriter out, String name, @Nullable T value) throws IOException {
    if (value != null && !Fields.isEmptyCollection(value)) {
      encode(out.name(name), value);
    }
  }

  /** The failure for the value just read, naming its field. */
  static JsonParseException misfit(JsonReader in, @Nullable String problem, String text) {
    String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return new JsonParseException(in.getPreviousPath() + ": " + problem + ", got '" + shown + "'");
  }
}
