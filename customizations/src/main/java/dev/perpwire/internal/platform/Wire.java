package dev.perpwire.internal.platform;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import okhttp3.Request;

/** Carries HTTP requests. It decides nothing: each {@link Outgoing} says whether it may leave. */
public interface Wire {
  /**
   * Makes one exchange. The future fails with whatever kept the reply's head from arriving, and
   * ends early if the request is aborted.
   */
  CompletableFuture<HttpReply> send(Outgoing request);

  void close();

  /** A request on its way. A wire calls {@code begin}, {@code sign} and {@code claim} in turn. */
  interface Outgoing {
    /** Unsigned. */
    Request request();

    boolean isWrite();

    /** Whether the caller's thread will wait anyway, and so can do the work. */
    boolean isBlocking();

    /** Requests whose lanes are not equal must never wait for each other. */
    Object lane();

    /** Gives the time for the whole exchange, or throws if it must not start any more. */
    Duration begin() throws IOException;

    /** Stamps and signs. It comes after every wait, and after all that may change the request. */
    Request sign(Request request) throws IOException;

    /**
     * Takes the right to send, just before the first byte. A write gets it once, and a read once
     * for each signing.
     */
    void claim() throws IOException;

    /** Gives that right back, as not a byte was written. */
    void unclaim();

    /** The peer has promised that it did not process what was sent. */
    void refusedByPeer();

    /** The thread of a blocking call was interrupted. */
    void interrupted();

    boolean isAborted();

    /** Runs {@code hook} on an abort, at once if there has been one. */
    void onAbort(Runnable hook);

    void offAbort(Runnable hook);
  }
}
