package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;

/** An order breaks one of the venue's rules, such as its list of symbols, tick or minimum size. */
public class InvalidOrderException extends InvalidRequestException {
  private static final long serialVersionUID = 1;

  /** Not API: for Perpwire's own use. */
  @Internal
  public InvalidOrderException(Failure failure) {
    super(failure);
  }
}
