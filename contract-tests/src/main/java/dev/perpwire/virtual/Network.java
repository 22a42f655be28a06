package dev.perpwire.virtual;

import dev.perpwire.sandbox.internal.http.Reply;
import dev.perpwire.sandbox.internal.http.Request;
import java.time.Duration;

/** What lies between a virtual process and its venue. By default it is instant and never fails. */
public interface Network {
  /** What a request finds when it asks for a connection. */
  enum Connection {
    GOOD,
    /** There is none to be had. */
    REFUSED,
    /** It turns out to be closed before a byte is written, and the next one is good. */
    STALE,
    /** The peer resets the stream, and promises that it has not processed the request. */
    RESET
  }

  /** The venue's answer to a request or a handshake that has just arrived. */
  Reply answer(Request request);

  default Connection connect() {
    return Connection.GOOD;
  }

  /** The time for one request or reply. */
  default Duration latency() {
    return Duration.ZERO;
  }

  /** The time for one message on a socket. None overtakes another. */
  default Duration frameLatency() {
    return latency();
  }

  /** A request's first byte has left the process. */
  default void sent(Request request) {}

  /** The process has read a whole reply. */
  default void received(Request request, Reply reply) {}

  /** A request asked for the right to be sent again, and was denied. */
  default void repeatRefused(boolean isWrite) {}

  /** A message on a socket has reached the other end. */
  default void delivered(boolean toVenue, String text) {}
}
