package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;

/** The request is wrong as it stands, and repeating it will not help. Nothing was executed. */
public class InvalidRequestException extends PerpwireException {
  private static final long serialVersionUID = 1;

  /** Not API: for Perpwire's own use. */
  @Internal
  public InvalidRequestException(Failure failure) {
    super(failure);
  }
}
