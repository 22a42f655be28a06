package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The time ran out before an order was seen to end. It may still trade. */
public final class OrderNotFinalException extends PerpwireException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Order latest;

  /** Not API: for Perpwire's own use. */
  @Internal
  public OrderNotFinalException(Failure failure, @Nullable Order latest) {
    super(failure);
    this.latest = latest;
  }

  /** The order as it was last read, if any reading succeeded. */
  public Optional<Order> latest() {
    return Optional.ofNullable(latest);
  }
}
