package dev.perpwire;

import dev.perpwire.internal.Failure;
import dev.perpwire.internal.wire.Internal;
import dev.perpwire.internal.wire.Printable;
import java.util.Optional;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * The root of all failures that a call can end in.
 *
 * <p>When a write fails with anything but {@link OutcomeUnknownException}, it had no effect. If an
 * earlier step of the call did, such as a change of leverage, the message says so. No message or
 * cause holds a key, secret, passphrase or signature.
 */
public abstract class PerpwireException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final @Nullable String code;
  private final @Nullable String venueMessage;
  private final @Nullable Integer httpStatus;
  private final @Nullable String traceId;
  private volatile String notes = "";

  PerpwireException(Failure failure) {
    super(failure.summary(), failure.cause());
    code = failure.code();
    venueMessage = failure.venueMessage();
    httpStatus = failure.httpStatus();
    traceId = failure.traceId();
  }

  /** The venue's error code, such as {@code -1131} or {@code INVALID_API_KEY}. */
  public final Optional<String> code() {
    return Optional.ofNullable(code);
  }

  /** The venue's own words. They differ between venues: match on {@link #code()} instead. */
  public final Optional<String> venueMessage() {
    return Optional.ofNullable(venueMessage);
  }

  /** The HTTP status, if there was a reply. */
  public final OptionalInt httpStatus() {
    return httpStatus == null ? OptionalInt.empty() : OptionalInt.of(httpStatus);
  }

  /** The id to quote to the venue's support, if it sent one. */
  public final Optional<String> traceId() {
    return Optional.ofNullable(traceId);
  }

  @Override
  public String getMessage() {
    return Printable.of(super.getMessage() + notes);
  }

  /** Not API: for Perpwire's own use. */
  @Internal
  public final void addNote(String sentence) {
    synchronized (this) {
      notes = notes + ". " + sentence;
    }
  }
}
