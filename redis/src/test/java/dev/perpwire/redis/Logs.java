package dev.perpwire.redis;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;

/** What any logger writes while this is open. */
final class Logs implements AutoCloseable {
  private final PrintStream original = System.err;
  private final ByteArrayOutputStream written = new ByteArrayOutputStream();

  Logs() {
    System.setErr(new PrintStream(written, true, UTF_8));
  }

  String text() {
    return written.toString(UTF_8);
  }

  List<String> warnings() {
    return text().lines().filter(line -> line.matches(".* (WARN|ERROR) .*")).toList();
  }

  /** Waits until so many lines hold the words. */
  void await(int count, String words) {
    Waits.until(() -> text().lines().filter(line -> line.contains(words)).count() >= count);
  }

  void clear() {
    written.reset();
  }

  @Override
  public void close() {
    System.setErr(original);
  }
}
