package dev.perpwire.internal.wire;

import com.google.gson.ToNumberPolicy;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.math.BigDecimal;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Codecs for single values. Venues quote numbers and flags at whim and send "" for none, so all of
 * that is read; anything else fails by the field's name.
 */
final class Scalars {
  private Scalars() {}

  static final class Text extends Codec<String> {
    @Override
    protected String decode(JsonReader in) throws IOException {
      return in.nextString();
    }

    @Override
    protected void encode(JsonWriter out, String value) throws IOException {
      out.value(Fields.wellFormed(value));
    }
  }

  static final class Id extends Codec<String> {
    /** Thousands of ids are remembered, to tell what is new. */
    private static final int MAX_LENGTH = 256;

    @Override
    protected @Nullable String decode(JsonReader in) throws IOException {
      boolean bare = in.peek() == JsonToken.NUMBER;
      String text = in.nextString();
      if (bare && !text.chars().allMatch(c -> c == '-' || Character.isDigit(c))) {
        // An id such as 1.5E18 has been through a double, and is some other order's by now.
        throw misfit(in, "expected an id", text);
      }
      if (text.length() > MAX_LENGTH) {
        throw misfit(in, "expected an id of at most " + MAX_LENGTH + " characters", text);
      }
      return text.isEmpty() ? null : text;
    }

    @Override
    protected void encode(JsonWriter out, String value) throws IOException {
      out.value(value);
    }
  }

  static final class Decimal extends Codec<BigDecimal> {
    @Override
    protected @Nullable BigDecimal decode(JsonReader in) throws IOException {
      BigDecimal usual = in instanceof DecimalReader quick ? quick.nextShortDecimal() : null;
      if (usual != null) {
        return usual;
      }
      String text = in.nextString();
      try {
        return text.isEmpty() ? null : Decimals.parse(text);
      } catch (NumberFormatException e) {
        throw misfit(in, e.getMessage(), text);
      }
    }

    @Override
    protected void encode(JsonWriter out, BigDecimal value) throws IOException {
      out.value(Decimals.plain(value));
    }
  }

  static final class Whole<N extends Number> extends Codec<N> {
    private final Function<BigDecimal, N> narrow;
    private final boolean quoted;

    Whole(Function<BigDecimal, N> narrow, boolean quoted) {
      this.narrow = narrow;
      this.quoted = quoted;
    }

    @Override
    protected @Nullable N decode(JsonReader in) throws IOException {
      String text = in.nextString();
      try {
        return text.isEmpty() ? null : narrow.apply(Decimals.parse(text));
      } catch (NumberFormatException | ArithmeticException e) {
        throw misfit(in, "expected a whole number in range", text);
      }
    }

    @Override
    protected void encode(JsonWriter out, N value) throws IOException {
      if (quoted) {
        out.value(value.toString());
      } else {
        out.value(value.longValue());
      }
    }
  }

  static final class Flag extends Codec<Boolean> {
    @Override
    protected Boolean decode(JsonReader in) throws IOException {
      if (in.peek() == JsonToken.BOOLEAN) {
        return in.nextBoolean();
      }
      String text = in.nextString();
      return switch (text) {
        case "true", "1" -> true;
        case "false", "0" -> false;
        default -> throw misfit(in, "expected true, false, 1 or 0", text);
      };
    }

    @Override
    protected void encode(JsonWriter out, Boolean value) throws IOException {
      out.value(value);
    }
  }

  /** Any value, kept as its JSON text. Copied token by token, as a tree can be far larger. */
  static final class RawJson extends Codec<String> {
    @Override
    protected String decode(JsonReader in) throws IOException {
      StringWriter text = new StringWriter();
      copy(in, new JsonWriter(text));
      return text.toString();
    }

    @Override
    protected void encode(JsonWriter out, String json) throws IOException {
      copy(new JsonReader(new StringReader(json)), out);
    }

    private static void copy(JsonReader in, JsonWriter out) throws IOException {
      switch (in.peek()) {
        case BEGIN_ARRAY -> {
          in.beginArray();
          out.beginArray();
          while (in.hasNext()) {
            copy(in, out);
          }
          in.endArray();
          out.endArray();
        }
        case BEGIN_OBJECT -> {
          in.beginObject();
          out.beginObject();
          while (in.hasNext()) {
            copy(in, out.name(in.nextName()));
          }
          in.endObject();
          out.endObject();
        }
        case NUMBER -> out.value(ToNumberPolicy.LAZILY_PARSED_NUMBER.readNumber(in));
        case BOOLEAN -> out.value(in.nextBoolean());
        case NULL -> {
          in.nextNull();
          out.nullValue();
        }
        default -> out.value(in.nextString());
      }
    }
  }

  /** The reply of an operation that has nothing to say. */
  static final class Nothing extends Codec<Void> {
    @Override
    protected @Nullable Void decode(JsonReader in) throws IOException {
      in.skipValue();
      return null;
    }

    @Override
    protected void encode(JsonWriter out, Void value) throws IOException {
      out.nullValue();
    }
  }
}
