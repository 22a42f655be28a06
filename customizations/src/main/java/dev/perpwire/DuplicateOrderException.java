package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;

/** The client order id belongs to an earlier order. The new order was not placed. */
public final class DuplicateOrderException extends RejectedException {
  private static final long serialVersionUID = 1;

  /** Not API: for Perpwire's own use. */
  @Internal
  public DuplicateOrderException(Failure failure) {
    super(failure);
  }
}
