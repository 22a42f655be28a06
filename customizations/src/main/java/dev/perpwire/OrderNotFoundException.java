package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;

/** The venue knows no such order. That does not prove that one still on its way will not land. */
public final class OrderNotFoundException extends RejectedException {
  private static final long serialVersionUID = 1;

  /** Not API: for Perpwire's own use. */
  @Internal
  public OrderNotFoundException(Failure failure) {
    super(failure);
  }
}
