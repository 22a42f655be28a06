package dev.perpwire.sandbox;

import dev.perpwire.sandbox.internal.Engine;
import dev.perpwire.sandbox.internal.http.Reply;
import dev.perpwire.sandbox.internal.http.Request;
import java.time.Duration;
import java.util.function.Consumer;

/**
 * A sandbox that starts no thread and opens no socket, for a simulation on a virtual clock. The
 * same calls at the same times give the same replies and frames, in any JVM.
 */
final class PortlessSandbox {
  private final Sandbox sandbox;

  private PortlessSandbox(Sandbox sandbox) {
    this.sandbox = sandbox;
  }

  /** The builder's port is ignored. */
  static PortlessSandbox start(Sandbox.Builder builder) {
    return new PortlessSandbox(new Sandbox(builder, false));
  }

  /** Its addresses are well formed, but it does not listen on them. */
  Sandbox sandbox() {
    return sandbox;
  }

  Engine engine() {
    return sandbox.engine();
  }

  /**
   * The caller plays the reply's {@link Reply#delivery}, and opens its {@link Reply#upgrade} if it
   * has one. The request's header names must be in lower case.
   */
  Reply answer(Request request) {
    return sandbox.answer(request);
  }

  /**
   * Does what is due on the clock. {@link Engine#nextDue} tells when the agenda needs it; an open
   * socket needs it about once a second, for heartbeats and regular pushes.
   */
  void tick() {
    engine().tick();
  }

  /** From now on, REST reads leave out orders and fills younger than this. Writes see them. */
  void readLag(Duration lag) {
    engine()
        .withBook((book, now) -> {
          book.setReadLag(lag.toMillis());
          return lag;
        });
  }

  /**
   * Takes, in place of the log, what fails inside a request or a stream's fault. Any other
   * exception reaches the caller.
   */
  void onFailure(Consumer<Throwable> consumer) {
    sandbox.failures().sendTo(consumer);
  }
}
