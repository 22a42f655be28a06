package dev.perpwire.internal.system;

import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Bounds what one WebSocket can make OkHttp hold. It would buffer a message of any size, and queue
 * a pong for every ping. The frames may be encrypted, so both are judged by the socket's traffic.
 */
final class SocketMeter {
  /** On the wire a message comes with framing, TLS records and the start of the next one. */
  private static final int WIRE_ALLOWANCE = 128 << 10;

  private static final int MAX_PONGS_A_SECOND = 100;

  private final int maxMessageBytes;
  private final LongSupplier nanoTime;
  private final Object writing = new Object();
  private final AtomicInteger unwrittenMessages = new AtomicInteger();
  private volatile @Nullable String excess;
  private long sinceLastMessage;
  private long secondStart;
  private int pongs;

  SocketMeter(int maxMessageBytes, LongSupplier nanoTime) {
    this.maxMessageBytes = maxMessageBytes;
    this.nanoTime = nanoTime;
    secondStart = nanoTime.getAsLong();
  }

  InputStream input(InputStream socket) {
    return new CountedInput(socket, this::countRead);
  }

  OutputStream output(OutputStream socket) {
    return new MeteredOutput(socket);
  }

  /** One of the coming writes is ours, and no pong. */
  void noteSending() {
    unwrittenMessages.incrementAndGet();
  }

  /** Says whether the message that has just ended is within the limit. */
  boolean admits(byte[] message) {
    sinceLastMessage = 0;
    return message.length <= maxMessageBytes;
  }

  /** The limit for which the socket was broken, if it was. */
  @Nullable String excess() {
    return excess;
  }

  String tooLarge() {
    return "it is larger than " + (maxMessageBytes >> 20) + " MiB";
  }

  private void countRead(int bytes) throws IOException {
    // A peer that does not take its pongs is not read either, and so falls silent.
    synchronized (writing) {
      sinceLastMessage += bytes;
    }
    if (sinceLastMessage > maxMessageBytes + WIRE_ALLOWANCE) {
      throw exceeded(tooLarge());
    }
  }

  private void countWrite() throws IOException {
    if (unwrittenMessages.getAndUpdate(count -> Math.max(0, count - 1)) > 0) {
      return;
    }
    long now = nanoTime.getAsLong();
    if (now - secondStart >= TimeUnit.SECONDS.toNanos(1)) {
      secondStart = now;
      pongs = 0;
    }
    if (++pongs > MAX_PONGS_A_SECOND) {
      throw exceeded("it comes with more than " + MAX_PONGS_A_SECOND + " pings a second");
    }
  }

  private IOException exceeded(String limit) {
    excess = limit;
    return new IOException("A message is past a limit: " + limit);
  }

  private final class MeteredOutput extends FilterOutputStream {
    MeteredOutput(OutputStream out) {
      super(out);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      synchronized (writing) {
        countWrite();
        out.write(bytes, offset, length);
      }
    }
  }
}
