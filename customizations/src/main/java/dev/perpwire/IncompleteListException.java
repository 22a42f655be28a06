package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;

/** A list may go on beyond what was delivered: the venue cannot page it, or its cursor is stuck. */
public final class IncompleteListException extends PerpwireException {
  private static final long serialVersionUID = 1;

  /** Not API: for Perpwire's own use. */
  @Internal
  public IncompleteListException(Failure failure) {
    super(failure);
  }
}
