package dev.perpwire.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.time.Duration;
import java.util.List;
import java.util.function.LongSupplier;

/**
 * Tells how long a file has gone untouched. Any change of the file is a beat, whatever time it
 * bears, and only time in which this process was looking counts. So neither a change of the clock
 * nor a pause of the whole machine looks like silence. Not thread-safe.
 */
final class Heartbeat {
  /** A longer gap between two looks was a pause of ours. */
  private static final Duration LONGEST_GAP = Duration.ofMillis(500);

  private final Path file;
  private final LongSupplier nanoTime;
  private List<Object> lastSeen;
  private long lookedAt;
  private Duration silence = Duration.ZERO;

  Heartbeat(Path file, LongSupplier nanoTime) throws IOException {
    this.file = file;
    this.nanoTime = nanoTime;
    lastSeen = read();
    lookedAt = nanoTime.getAsLong();
  }

  /** Looks at the file, and tells whether it has been touched since the last look. */
  boolean beats() {
    long now = nanoTime.getAsLong();
    silence = silence.plusNanos(Math.min(now - lookedAt, LONGEST_GAP.toNanos()));
    lookedAt = now;
    try {
      List<Object> seen = read();
      if (!seen.equals(lastSeen)) {
        lastSeen = seen;
        silence = Duration.ZERO;
        return true;
      }
    } catch (IOException gone) {
      // A file that has gone is not being touched.
    }
    return false;
  }

  Duration silence() {
    return silence;
  }

  private List<Object> read() throws IOException {
    BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
    if (!now.isRegularFile()) {
      throw new IOException("It is no file");
    }
    return List.of(now.lastModifiedTime(), now.size(), String.valueOf(now.fileKey()));
  }
}
