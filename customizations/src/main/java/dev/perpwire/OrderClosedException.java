package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;

/**
 * A cancel or a replace came too late: the order had already been filled or had otherwise ended.
 */
public final class OrderClosedException extends RejectedException {
  private static final long serialVersionUID = 1;

  /** Not API: for Perpwire's own use. */
  @Internal
  public OrderClosedException(Failure failure) {
    super(failure);
  }
}
