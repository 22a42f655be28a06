package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;

/** No reply came to a read, or a write could not be sent at all. Nothing was executed. */
public final class ConnectionException extends PerpwireException {
  private static final long serialVersionUID = 1;

  /** Not API: for Perpwire's own use. */
  @Internal
  public ConnectionException(Failure failure) {
    super(failure);
  }
}
