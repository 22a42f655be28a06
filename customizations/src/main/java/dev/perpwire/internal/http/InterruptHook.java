package dev.perpwire.internal.http;

import dev.perpwire.internal.call.CallContext;
import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.spi.AbstractInterruptibleChannel;

/**
 * Aborts a call when its thread is interrupted. A thread blocked on a socket would not notice, and
 * a channel is the JDK's only way to be told.
 */
final class InterruptHook extends AbstractInterruptibleChannel {
  private final CallContext context;

  private InterruptHook(CallContext context) {
    this.context = context;
  }

  static void during(CallContext context, Runnable blockingWork) {
    InterruptHook hook = new InterruptHook(context);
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
    context.interrupted();
  }
}
