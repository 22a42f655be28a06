package dev.perpwire.sandbox.internal.stream;

import dev.perpwire.sandbox.internal.engine.BookListener;

/** One subscription of one socket. It hears of the book's changes, under the engine's lock. */
public interface Topic extends BookListener {
  /** The name of the subscription that a private socket begins with. */
  String ACCOUNT = "account";

  /** Sends whatever answers the subscription. */
  default void start(long now) {}

  /** Called after every look at the book, when no operation is half done. */
  default void flush(long now) {}
}
