package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;

/** The venue refused the timestamp even after a fresh look at its clock. Nothing was executed. */
public final class ClockSkewException extends PerpwireException {
  private static final long serialVersionUID = 1;

  /** Not API: for Perpwire's own use. */
  @Internal
  public ClockSkewException(Failure failure) {
    super(failure);
  }
}
