package dev.perpwire;

import java.util.List;

/**
 * Hears how a flatten or a cancel-all is getting on. Every method has a default.
 *
 * <p>It is called on a thread of the client's, one event at a time and in order. The work does not
 * wait for it, but the call's result waits up to a second for it to catch up. What it throws is
 * logged.
 */
public interface ExitListener {
  /** An order has been cancelled. */
  default void onCanceled(Order order) {}

  /** A position, given as it was last read, has gone. */
  default void onClosed(Position position) {}

  /**
   * What the call is waiting for and trying again. It is told at most once a second, when the kinds
   * of problem have changed. The list is never empty.
   */
  default void onWaiting(List<FlattenResult.Problem> problems) {}
}
