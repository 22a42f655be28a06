package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;

/**
 * The thread was interrupted, the client closed, or a cancel-all or flatten withdrew the order,
 * before the call could change anything. An interrupted thread keeps its flag.
 */
public final class AbortedException extends PerpwireException {
  private static final long serialVersionUID = 1;

  /** Not API: for Perpwire's own use. */
  @Internal
  public AbortedException(Failure failure) {
    super(failure);
  }
}
