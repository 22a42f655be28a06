package dev.perpwire.internal.http;

import static dev.perpwire.internal.http.PlainText.require;

import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import dev.perpwire.internal.wire.DecimalReader;
import java.io.StringReader;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/**
 * A quicker reader for the JSON that venues nearly always send: well-formed ASCII with no escape or
 * exponent. At anything else it gives up with an {@link IllegalStateException}, and the caller
 * starts again with Gson's own reader. So it need explain nothing; it must only never accept a text
 * that Gson would refuse or read otherwise.
 *
 * <p>Each read also passes the separator that follows, so the text always stands at a token.
 */
final class PlainJsonReader extends JsonReader implements DecimalReader {
  private PlainText text;
  private int depth;

  /** A bit for each open container, the innermost lowest: set for an object. */
  private long objects;

  private boolean atName;
  private boolean finished;

  PlainJsonReader(byte[] utf8) {
    super(new StringReader("")); // A method that is not overridden fails, and so gives up too.
    text = new PlainText(utf8);
    text.skipSpace();
  }

  /** Turns to another text. A socket's messages are short, and a new reader would cost more. */
  void turnTo(byte[] utf8) {
    text = new PlainText(utf8);
  }

  /** Goes to the start of the text, wherever an earlier reading has stopped. */
  PlainJsonReader rewound() {
    text.rewind();
    depth = 0;
    atName = false;
    finished = false;
    text.skipSpace();
    return this;
  }

  /** Goes by the first byte. Reading the token checks the rest. */
  @Override
  public JsonToken peek() {
    return switch (text.current()) {
      case '"' -> atName ? JsonToken.NAME : JsonToken.STRING;
      case '{' -> JsonToken.BEGIN_OBJECT;
      case '}' -> JsonToken.END_OBJECT;
      case '[' -> JsonToken.BEGIN_ARRAY;
      case ']' -> JsonToken.END_ARRAY;
      case 't', 'f' -> JsonToken.BOOLEAN;
      case 'n' -> JsonToken.NULL;
      default -> finished ? JsonToken.END_DOCUMENT : JsonToken.NUMBER;
    };
  }

  @Override
  public boolean hasNext() {
    return !finished && !closes(text.current());
  }

  @Override
  public void beginArray() {
    enter('[', 0);
  }

  @Override
  public void beginObject() {
    enter('{', 1);
  }

  @Override
  public void endArray() {
    leave(']', 0);
  }

  @Override
  public void endObject() {
    leave('}', 1);
  }

  @Override
  public String nextName() {
    require(atName);
    String name = text.name();
    text.skipSpace();
    text.skip(':');
    require(!closes(text.skipSpace()));
    atName = false;
    return name;
  }

  @Override
  public String nextString() {
    require(!atName);
    String value = text.current() == '"' ? text.string() : text.number();
    endValue();
    return value;
  }

  @Override
  public @Nullable BigDecimal nextShortDecimal() {
    BigDecimal value = atName ? null : text.shortDecimal();
    if (value != null) {
      endValue();
    }
    return value;
  }

  @Override
  public boolean nextBoolean() {
    boolean value = text.current() == 't';
    text.skip(value ? "true" : "false");
    endValue();
    return value;
  }

  @Override
  public void nextNull() {
    text.skip("null");
    endValue();
  }

  @Override
  public void skipValue() {
    int level = depth;
    require(hasNext());
    do {
      switch (peek()) {
        case BEGIN_ARRAY -> beginArray();
        case BEGIN_OBJECT -> beginObject();
        case END_ARRAY -> endArray();
        case END_OBJECT -> endObject();
        case NAME -> nextName();
        case BOOLEAN -> nextBoolean();
        case NULL -> nextNull();
        default -> nextString();
      }
    } while (depth > level);
  }

  private void enter(char bracket, int objectBit) {
    text.skip(bracket);
    require(++depth <= Json.MAX_DEPTH);
    objects = objects << 1 | objectBit;
    if (!closes(text.skipSpace())) {
      beginItem();
    }
  }

  private void leave(char bracket, int objectBit) {
    text.skip(bracket);
    require(depth-- > 0 && (objects & 1) == objectBit);
    objects >>= 1;
    endValue();
  }

  private void beginItem() {
    byte first = text.skipSpace();
    atName = (objects & 1) == 1;
    require(atName ? first == '"' : !closes(first));
  }

  private void endValue() {
    byte next = text.skipSpace();
    if (depth == 0) {
      require(text.isSpent());
      finished = true;
    } else if (!closes(next)) {
      text.skip(',');
      beginItem();
    }
  }

  private static boolean closes(byte next) {
    return next == '}' || next == ']';
  }
}
