package dev.perpwire.internal.session;

import dev.perpwire.AuthenticationException;
import dev.perpwire.ClockSkewException;
import dev.perpwire.InvalidRequestException;
import dev.perpwire.PerpwireException;
import dev.perpwire.RejectedException;
import dev.perpwire.internal.call.Futures;
import dev.perpwire.internal.platform.MonotonicClock;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Whether market data names the account, for requests and sockets alike. A venue may show an
 * account another book than it shows a stranger. Thread-safe.
 */
public final class MarketIdentity {

  /** A refusal may pass, as when a key is put on the venue's list. */
  private static final Duration RETRY_AFTER = Duration.ofMinutes(10);

  private final boolean wanted;
  private final MonotonicClock timer;
  private final Consumer<String> warnings;
  private final AtomicReference<@Nullable Long> refusedAtNanos = new AtomicReference<>();

  MarketIdentity(boolean wanted, MonotonicClock timer) {
    this(wanted, timer, LoggerFactory.getLogger(MarketIdentity.class)::warn);
  }

  MarketIdentity(boolean wanted, MonotonicClock timer, Consumer<String> warnings) {
    this.warnings = warnings;
    this.wanted = wanted;
    this.timer = timer;
  }

  /**
   * False without credentials, if the user has switched it off, and for a while after a refusal.
   */
  public boolean isOn() {
    Long refusedAt = refusedAtNanos.get();
    return wanted && (refusedAt == null || timer.nanoTime() - refusedAt >= RETRY_AFTER.toNanos());
  }

  /** Notes that the venue refused the identity. The reason must hold no secret. */
  public void refused(String reason) {
    if (refusedAtNanos.getAndSet(timer.nanoTime()) == null) {
      warnings.accept(
          "Market data is read anonymously, and may differ from the book that the account trades on, because the venue refused the account's identity: "
              + reason);
    }
  }

  /** The identity is to blame only if the same read then succeeds without it. */
  <R> CompletableFuture<R> orElse(
      CompletableFuture<R> named, Supplier<CompletableFuture<R>> anonymous) {
    return Futures.catching(
        named,
        PerpwireException.class,
        failure ->
            !mayBeAboutIdentity(failure)
                ? named
                : anonymous
                    .get()
                    .thenApply(reply -> {
                      refused(String.valueOf(failure.getMessage()));
                      return reply;
                    }));
  }

  /** The venue's answer to a bad identity is not known, so an unlisted code counts too. */
  public static boolean mayBeAboutIdentity(PerpwireException failure) {
    return failure instanceof AuthenticationException
        || failure instanceof ClockSkewException
        || failure instanceof RejectedException
        || (failure instanceof InvalidRequestException
            && failure.venueMessage().orElse("").contains("accountId"));
  }
}
