package dev.perpwire.internal.http;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** The bytes under a {@link PlainJsonReader}, cut into names, strings and numbers. */
final class PlainText {
  private static final VarHandle EIGHT_BYTES =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
  private static final long IN_EACH_BYTE = 0x0101_0101_0101_0101L;
  private static final int LONGEST_NUMBER = 64;
  private static final int DIGITS_IN_A_LONG = 18;
  private static final int LONGEST_KEPT_NAME = 2 * Long.BYTES;
  private static final int NAME_SLOT_BITS = 8;
  private static final long SCATTER = 0x9E37_79B9_7F4A_7C15L;

  /** Ends in zeros, which are valid nowhere, so no loop need watch for the end. */
  private final byte[] bytes;

  private final int length;
  private int position;

  /** A name and its bytes. Rows and replies repeat theirs, and hashing each one anew is slow. */
  private record Name(String text, long head, long tail) {}

  /** Shared without a lock: an entry is immutable, and a lost one is only made again. */
  private static final @Nullable Name[] NAMES = new Name[1 << NAME_SLOT_BITS];

  PlainText(byte[] utf8) {
    length = utf8.length;
    bytes = Arrays.copyOf(utf8, length + LONGEST_KEPT_NAME);
  }

  void rewind() {
    position = 0;
  }

  static void require(boolean plain) {
    if (!plain) {
      throw new IllegalStateException("not plain JSON");
    }
  }

  byte current() {
    return bytes[position];
  }

  /** Moves up to the next byte that is no white space, and returns it. */
  byte skipSpace() {
    byte next = bytes[position];
    while (next <= ' ' && (next == ' ' || next == '\n' || next == '\r' || next == '\t')) {
      next = bytes[++position];
    }
    return next;
  }

  boolean isSpent() {
    return position == length;
  }

  void skip(char expected) {
    require(bytes[position++] == expected);
  }

  void skip(String expected) {
    for (int i = 0; i < expected.length(); i++) {
      skip(expected.charAt(i));
    }
  }

  String string() {
    int start = position + 1;
    return cut(start, passClosingQuote(start));
  }

  String name() {
    int start = position + 1;
    int end = passClosingQuote(start);
    if (end - start > LONGEST_KEPT_NAME) {
      return cut(start, end);
    }
    long head = packed(start, end);
    long tail = packed(start + Long.BYTES, end);
    int slot = (int) (((head + tail) * SCATTER) >>> (Long.SIZE - NAME_SLOT_BITS));
    Name name = NAMES[slot];
    if (name == null || name.head != head || name.tail != tail) {
      name = new Name(cut(start, end), head, tail);
      NAMES[slot] = name;
    }
    return name.text;
  }

  String number() {
    int start = position;
    int whole = bytes[start] == '-' ? start + 1 : start;
    int end = bytes[whole] == '0' ? whole + 1 : afterDigits(whole);
    position = bytes[end] == '.' ? afterDigits(end + 1) : end;
    require(position - start <= LONGEST_NUMBER);
    return cut(start, position);
  }

  /** A quoted decimal with no sign that fits a long, or else null without moving. */
  @Nullable BigDecimal shortDecimal() {
    if (bytes[position] != '"') {
      return null;
    }
    int start = position + 1;
    int end = start;
    int point = -1;
    long digits = 0;
    for (byte next = bytes[end]; next != '"'; next = bytes[++end]) {
      if (next >= '0' && next <= '9') {
        digits = digits * 10 + (next - '0');
      } else if (next == '.' && point < 0) {
        point = end;
      } else {
        return null;
      }
    }
    if (end == start || end - start > DIGITS_IN_A_LONG || point == start || point == end - 1) {
      return null;
    }
    position = end + 1;
    return BigDecimal.valueOf(digits, point < 0 ? 0 : end - 1 - point);
  }

  /** Returns the quote's index, having seen only printable ASCII and no backslash before it. */
  private int passClosingQuote(int start) {
    int at = start;
    long stops = stopsIn(at);
    while (stops == 0) {
      at += Long.BYTES;
      stops = stopsIn(at);
    }
    int end = at + Long.numberOfTrailingZeros(stops) / Byte.SIZE;
    require(bytes[end] == '"');
    position = end + 1;
    return end;
  }

  /**
   * Of the eight bytes at {@code index}, sets the top bit of the first that is a quote, a
   * backslash, a control character or not ASCII: just these go below zero or have it set already.
   */
  private long stopsIn(int index) {
    long word = (long) EIGHT_BYTES.get(bytes, index);
    long quotes = (word ^ ('"' * IN_EACH_BYTE)) - IN_EACH_BYTE;
    long backslashes = (word ^ ('\\' * IN_EACH_BYTE)) - IN_EACH_BYTE;
    long controls = word - ' ' * IN_EACH_BYTE;
    return (quotes | backslashes | controls | word) & (IN_EACH_BYTE << 7);
  }

  /** The eight bytes at {@code index}, with zeros in place of those from {@code end} on. */
  private long packed(int index, int end) {
    long word = (long) EIGHT_BYTES.get(bytes, index);
    int count = Math.max(0, end - index);
    return count >= Long.BYTES ? word : word & ((1L << (count * Byte.SIZE)) - 1);
  }

  private int afterDigits(int start) {
    int end = start;
    while (bytes[end] >= '0' && bytes[end] <= '9') {
      end++;
    }
    require(end > start);
    return end;
  }

  @SuppressWarnings("deprecation") // Right for ASCII, and small enough to be inlined.
  private String cut(int start, int end) {
    return new String(bytes, 0, start, end - start);
  }
}
