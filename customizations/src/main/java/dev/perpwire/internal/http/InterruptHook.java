package dev.perpwire.internal.http;

import dev.perpwire.internal.flight.Flight;
import java.nio.channels.AsynchronousCloseException;
import java.nio.channels.spi.AbstractInterruptibleChannel;

/**
 * Aborts a flight when its thread is interrupted. A thread blocked on a socket would not notice,
 * and a channel is the JDK's only way to be told.
 */
final class InterruptHook extends AbstractInterruptibleChannel {
  private final Flight flight;

  private InterruptHook(Flight flight) {
    this.flight = flight;
  }

  static void during(Flight flight, Runnable blockingWork) {
    InterruptHook hook = new InterruptHook(flight);
    hook.begin();
    try {
      blockingWork.run();
    } finally {
      try {
        hook.end(true);
      } catch (AsynchronousCloseException e) {
        // The flight knows, and a reply that arrived all the same must not be thrown away.
      }
    }
  }

  @Override
  protected void implCloseChannel() {
    flight.interrupted();
  }
}
