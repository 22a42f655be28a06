package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The client order id belongs to an earlier order. The new order was not placed. */
public final class DuplicateOrderException extends RejectedException {
  private static final long serialVersionUID = 1;

  private final transient @Nullable Order existing;

  /** Not API: for Perpwire's own use. */
  @Internal
  public DuplicateOrderException(Failure failure) {
    this(failure, null);
  }

  /** Not API: for Perpwire's own use. */
  @Internal
  public DuplicateOrderException(Failure failure, @Nullable Order existing) {
    super(failure);
    this.existing = existing;
  }

  /**
   * The earlier order. {@link Orders} looks it up; it is absent if that failed, and on a typed
   * client.
   */
  public Optional<Order> existing() {
    return Optional.ofNullable(existing);
  }
}
