package dev.perpwire.internal.system;

import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.spi.AbstractInterruptibleChannel;

/**
 * Aborts a call when its thread is interrupted. A thread blocked on a socket would not notice, and
 * a channel is the JDK's only way to be told.
 */
final class InterruptHook extends AbstractInterruptibleChannel {
  private final Runnable onInterrupt;

  private InterruptHook(Runnable onInterrupt) {
    this.onInterrupt = onInterrupt;
  }

  static void during(Runnable blockingWork, Runnable onInterrupt) {
    InterruptHook hook = new InterruptHook(onInterrupt);
    hook.begin();
    try {
      blockingWork.run();
    } finally {
      try {
        hook.end(true);
      } catch (AsynchronousCloseException e) {
        // The call knows, and a reply that arrived all the same must not be thrown away.
      }
    }
  }

  @Override
  protected void implCloseChannel() {
    onInterrupt.run();
  }
}
