package dev.perpwire.internal.wire;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import dev.perpwire.wire.OpenEnum;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Reads an open enum from a string or a number. */
public abstract class EnumCodec<E extends OpenEnum> extends Codec<E> {
  private final boolean numeric;

  protected EnumCodec(boolean numeric) {
    this.numeric = numeric;
  }

  protected abstract E of(String value);

  @Override
  protected final @Nullable E decode(JsonReader in) throws IOException {
    String text = in.nextString();
    return text.isEmpty() ? null : of(text);
  }

  @Override
  protected final void encode(JsonWriter out, E constant) throws IOException {
    if (numeric && constant.value().matches("-?[0-9]{1,18}")) {
      out.value(Long.parseLong(constant.value()));
    } else {
      out.value(constant.value());
    }
  }
}
