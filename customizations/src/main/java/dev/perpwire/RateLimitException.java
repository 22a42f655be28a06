package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The venue refused a call as too frequent, or the client would have had to wait too long. */
public final class RateLimitException extends PerpwireException {
  private static final long serialVersionUID = 1;

  private final @Nullable Duration retryAfter;
  private final boolean ban;

  /** Not API: for Perpwire's own use. */
  @Internal
  public RateLimitException(Failure failure, @Nullable Duration retryAfter, boolean ban) {
    super(failure);
    this.retryAfter = retryAfter;
    this.ban = ban;
  }

  /** How long until the call could go through, if that is known. */
  public Optional<Duration> retryAfter() {
    return Optional.ofNullable(retryAfter);
  }

  /** Whether the venue has banned this address (HTTP 418). Calls fail at once while that lasts. */
  public boolean isBan() {
    return ban;
  }
}
