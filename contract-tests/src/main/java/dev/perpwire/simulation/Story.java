package dev.perpwire.simulation;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.perpwire.virtual.VirtualTime;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** All that happens in a run: as a digest, and for a person to read if the run is traced. */
final class Story {
  private static final int LINE_LENGTH = 220;

  private final MessageDigest digest;
  private final VirtualTime time;
  private final @Nullable Consumer<String> reader;

  Story(VirtualTime time, @Nullable Consumer<String> reader) {
    this.time = time;
    this.reader = reader;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("Every JDK has it", e);
    }
  }

  /** A step that is told as it is. */
  void tell(String who, String what) {
    record(what);
    show(who, () -> what);
  }

  /** Adds to the digest alone. */
  void record(String whole) {
    digest.update(ByteBuffer.allocate(Long.BYTES).putLong(time.nanos()).array());
    digest.update(whole.getBytes(UTF_8));
  }

  /** Adds to the trace alone: the short form of what has been recorded. */
  void show(String who, Supplier<String> what) {
    if (reader != null) {
      String text = what.get();
      String line =
          text.length() > LINE_LENGTH && !who.equals("BROKEN") && !who.equals("seed")
              ? text.substring(0, LINE_LENGTH) + "..."
              : text;
      reader.accept(String.format(Locale.ROOT, "%8s  %-7s %s", seconds(time.nanos()), who, line));
    }
  }

  /** Ends the story. */
  String digest() {
    return HexFormat.of().formatHex(digest.digest(), 0, 8);
  }

  static String seconds(long nanos) {
    return BigDecimal.valueOf(nanos / 1_000_000, 3).toPlainString();
  }
}
