package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;

/**
 * The reply to a read is not what the spec describes. The message names the field or quotes the
 * start of the reply.
 */
public final class UnreadableReplyException extends PerpwireException {
  private static final long serialVersionUID = 1;

  /** Not API: for Perpwire's own use. */
  @Internal
  public UnreadableReplyException(Failure failure) {
    super(failure);
  }
}
