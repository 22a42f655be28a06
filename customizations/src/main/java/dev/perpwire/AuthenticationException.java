package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;

/** The credentials are missing, wrong, or not allowed to do this. Nothing was executed. */
public final class AuthenticationException extends PerpwireException {
  private static final long serialVersionUID = 1;

  /** Not API: for Perpwire's own use. */
  @Internal
  public AuthenticationException(Failure failure) {
    super(failure);
  }
}
