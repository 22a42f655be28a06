package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A list may go on beyond what was delivered: the venue cannot page it, its cursor is stuck, or it
 * keeps no records that old.
 */
public final class IncompleteListException extends PerpwireException {
  private static final long serialVersionUID = 1;

  private final @Nullable Instant earliest;

  /** Not API: for Perpwire's own use. */
  @Internal
  public IncompleteListException(Failure failure) {
    this(failure, null);
  }

  /** Not API: for Perpwire's own use. */
  @Internal
  public IncompleteListException(Failure failure, @Nullable Instant earliest) {
    super(failure);
    this.earliest = earliest;
  }

  /** Where the venue's history begins, if that is what cut the list. It moves on as time passes. */
  public Optional<Instant> earliest() {
    return Optional.ofNullable(earliest);
  }
}
