package dev.perpwire.sandbox;

import dev.perpwire.sandbox.internal.stream.Frame;

/** A message that the sandbox is about to send on a socket, before any fault. */
public final class StreamFrame {
  /** What a frame carries. */
  public enum Kind {
    /** An order book, or changes to one. */
    BOOK,
    /** Public trades. */
    TRADES,
    /** The last 24 hours of one or more contracts. */
    TICKER,
    /** Candles. */
    CANDLES,
    /** Orders, fills, positions or balances. */
    ACCOUNT,
    /** A ping or a pong in JSON. Those of the WebSocket protocol itself are not frames here. */
    HEARTBEAT,
    /** A greeting, an acknowledgement or an error. */
    CONTROL,
    /** Any other market data: an index, funding, best prices or the listings. */
    OTHER
  }

  private final Frame frame;

  StreamFrame(Frame frame) {
    this.frame = frame;
  }

  /** What it carries. */
  public Kind kind() {
    return Kind.valueOf(frame.kind().name());
  }

  /** One of {@link SandboxStreams#subscriptions()}; empty for a heartbeat or a control frame. */
  public String topic() {
    return frame.topic();
  }

  /** Whether it is the first push, with which the venue answers a subscription. */
  public boolean isSnapshot() {
    return frame.snapshot();
  }

  /** The JSON, before any compression. */
  public String text() {
    return frame.text();
  }

  /** The kind and the topic. */
  @Override
  public String toString() {
    return (kind() + " " + topic()).strip();
  }
}
