package dev.perpwire.sandbox.internal.stream;

import dev.perpwire.sandbox.internal.Row;

/**
 * One message on its way to a client.
 *
 * @param topic the subscription that it belongs to; empty for heartbeats and replies
 * @param gzip whether it travels compressed, in a binary frame
 */
public record Frame(Kind kind, String topic, boolean snapshot, boolean gzip, String text) {
  /** What a frame carries. */
  public enum Kind {
    BOOK,
    TRADES,
    TICKER,
    CANDLES,
    ACCOUNT,
    HEARTBEAT,
    CONTROL,
    OTHER
  }

  public static Frame heartbeat(Row json) {
    return of(Kind.HEARTBEAT, "", false, json);
  }

  public static Frame control(Row json) {
    return of(Kind.CONTROL, "", false, json);
  }

  public static Frame account(boolean snapshot, Object json) {
    return of(Kind.ACCOUNT, Topic.ACCOUNT, snapshot, json);
  }

  public static Frame of(Kind kind, String topic, boolean snapshot, Object json) {
    return new Frame(kind, topic, snapshot, false, Row.toJson(json).toString());
  }

  public Frame withText(String other) {
    return new Frame(kind, topic, snapshot, gzip, other);
  }

  public Frame withGzip(boolean compressed) {
    return new Frame(kind, topic, snapshot, compressed, text);
  }
}
