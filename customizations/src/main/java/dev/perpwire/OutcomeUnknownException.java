package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A write left the client, and nobody can say whether it took effect. Do not simply repeat it: an
 * order may be live, or may yet land. Keep looking for it by {@link #clientOrderId()}.
 *
 * <p>The cause is what left the outcome open.
 */
public final class OutcomeUnknownException extends PerpwireException {
  private static final long serialVersionUID = 1;

  private final @Nullable String clientOrderId;
  private final String[] lookups;

  /** Not API: for Perpwire's own use. */
  @Internal
  public OutcomeUnknownException(
      Failure failure, @Nullable String clientOrderId, List<String> lookups) {
    super(failure);
    this.clientOrderId = clientOrderId;
    this.lookups = lookups.toArray(String[]::new);
  }

  /** The id that the order was placed or cancelled under. Always there for a placement. */
  public Optional<String> clientOrderId() {
    return Optional.ofNullable(clientOrderId);
  }

  /** What each look-up saw, oldest first, for people to read. Empty if none could be made. */
  public List<String> lookups() {
    return List.of(lookups);
  }
}
