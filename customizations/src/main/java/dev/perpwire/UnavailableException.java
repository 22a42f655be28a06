package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;

/**
 * The venue failed to serve a read, or has suspended what a write asked for. Nothing was executed.
 */
public final class UnavailableException extends PerpwireException {
  private static final long serialVersionUID = 1;

  /** Not API: for Perpwire's own use. */
  @Internal
  public UnavailableException(Failure failure) {
    super(failure);
  }
}
