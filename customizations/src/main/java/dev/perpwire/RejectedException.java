package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;

/**
 * The venue declined a request in the account's or the market's present state, or with a code that
 * this release does not know. Nothing was executed.
 */
public class RejectedException extends PerpwireException {
  private static final long serialVersionUID = 1;

  /** Not API: for Perpwire's own use. */
  @Internal
  public RejectedException(Failure failure) {
    super(failure);
  }
}
