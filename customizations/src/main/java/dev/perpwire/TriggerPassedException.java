package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;

/**
 * The price has already reached a stop's trigger, on a venue where that stop would wait for the
 * price to come back. It does not rest and has not traded, so do now what it was meant to do.
 */
public final class TriggerPassedException extends InvalidOrderException {
  private static final long serialVersionUID = 1;

  /** Not API: for Perpwire's own use. */
  @Internal
  public TriggerPassedException(Failure failure) {
    super(failure);
  }
}
