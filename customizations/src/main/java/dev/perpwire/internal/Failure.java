package dev.perpwire.internal;

import dev.perpwire.AuthenticationException;
import dev.perpwire.OutcomeUnknownException;
import dev.perpwire.PerpwireException;
import org.jspecify.annotations.Nullable;

/** The contents of a {@code PerpwireException}. No text in it may hold a secret. */
public record Failure(
    String summary,
    @Nullable String code,
    @Nullable String venueMessage,
    @Nullable Integer httpStatus,
    @Nullable String traceId,
    @Nullable Throwable cause) {

  public static Failure of(String summary) {
    return new Failure(summary, null, null, null, null, null);
  }

  public static Failure of(String summary, Throwable cause) {
    return new Failure(summary, null, null, null, null, cause);
  }

  /** A new summary for what the venue said in {@code cause}. Doubt is not wrapped in doubt. */
  public static Failure wrapping(String summary, PerpwireException cause) {
    return new Failure(
        summary,
        cause.code().orElse(null),
        cause.venueMessage().orElse(null),
        cause.httpStatus().isPresent() ? cause.httpStatus().getAsInt() : null,
        cause.traceId().orElse(null),
        cause instanceof OutcomeUnknownException ? cause.getCause() : cause);
  }

  /** Whether the reply had none of the venue's codes, as a gateway's page has not. */
  public static boolean isBareStatus(PerpwireException failure) {
    return failure.httpStatus().isPresent() && failure.code().isEmpty();
  }

  /** Whether the venue or the client itself refuses the key. A gateway's 401 does neither. */
  public static boolean refusesKey(PerpwireException failure) {
    return failure instanceof AuthenticationException && !isBareStatus(failure);
  }
}
