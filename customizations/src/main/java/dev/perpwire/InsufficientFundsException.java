package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;

/** The account lacks the balance or margin for this. */
public final class InsufficientFundsException extends RejectedException {
  private static final long serialVersionUID = 1;

  /** Not API: for Perpwire's own use. */
  @Internal
  public InsufficientFundsException(Failure failure) {
    super(failure);
  }
}
