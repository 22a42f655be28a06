package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;

/** The venue lists no such contract. Where the client finds that out, it names the nearest one. */
public final class UnknownSymbolException extends InvalidOrderException {
  private static final long serialVersionUID = 1;

  /** Not API: for Perpwire's own use. */
  @Internal
  public UnknownSymbolException(Failure failure) {
    super(failure);
  }
}
